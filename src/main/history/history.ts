import { randomUUID } from 'node:crypto';
import { WorkbenchError } from '@shared/failure';
import type { HistoryEntry, HistorySummary } from '@shared/history';
import { joinSecrets } from '@shared/withheld';
import { takingTurns } from '../files/turns';
import { percentDecode } from '../oauth/percent';
import type { Vault } from '../secrets/vault';
import { dropUnused, unlessRefused } from '../secrets/withheld-store';
import { type Card, entryFiles } from './entry-files';
import { type Credentials, type SentRequest, searchedText, summarize, toRecord } from './record';

export interface OpenedEntry extends HistoryEntry {
  summary: HistorySummary;
  /** Null when the vault no longer has them. */
  credentials: Credentials | null;
}

const VAULT_PREFIX = 'history/';
const MAX_BYTES = 256 * 1024 * 1024;
const NO_CREDENTIALS = JSON.stringify({ draft: {}, sent: [] } satisfies Credentials);

/** The requests that were sent, bounded in number and size. The folder is first read when it is needed. */
export class History {
  private readonly files: ReturnType<typeof entryFiles>;
  private readonly inTurn = takingTurns();
  /** Requests that use the same secrets share one copy, so most sends leave the vault alone. */
  private readonly credentialIds = new Map<string, string>();
  private cards: Card[] | undefined;

  constructor(
    folder: string,
    private readonly vault: Vault,
    private readonly maxBytes = MAX_BYTES,
  ) {
    this.files = entryFiles(folder);
  }

  record(sent: SentRequest, limit: number): Promise<void> {
    return this.withCards(async (cards) => {
      const { entry, credentials } = toRecord(sent);
      const card: Card = {
        summary: summarize(randomUUID(), entry),
        searched: searchedText(entry),
        bytes: Buffer.byteLength(JSON.stringify(entry)),
        credentialsId: await this.keep(credentials),
      };
      await this.files.write(card, entry);
      this.cards = [card, ...cards].sort((a, b) => b.summary.sentAt - a.summary.sentAt);
      await this.remove(this.excess(this.cards, limit));
    });
  }

  search(query: string): Promise<HistorySummary[]> {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = ({ summary: { name, method, url, status, trouble }, searched }: Card) => {
      const text = [name, method, url, percentDecode(url), status, trouble, searched]
        .join('\n')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    };
    return this.withCards((cards) =>
      (words.length ? cards.filter(matches) : cards).map(({ summary }) => summary),
    );
  }

  open(id: string): Promise<OpenedEntry> {
    return this.withCards(async (cards) => {
      const card = cards.find(({ summary }) => summary.id === id);
      const entry = card && (await this.files.readEntry(id));
      if (!entry)
        throw new WorkbenchError({ code: 'not-found', message: 'That request is no longer in history.' });
      const credentials = await this.recall(card);
      const draft = joinSecrets(entry.draft, credentials?.draft ?? {});
      return { ...entry, draft, summary: card.summary, credentials };
    });
  }

  delete(id: string): Promise<void> {
    return this.withCards((cards) => this.remove(cards.filter(({ summary }) => summary.id === id)));
  }

  trim(limit: number): Promise<void> {
    return this.withCards((cards) => this.remove(this.excess(cards, limit)));
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      this.cards = undefined;
      await this.files.deleteAll();
      await dropUnused(this.vault, VAULT_PREFIX, []);
    });
  }

  private withCards<T>(task: (cards: Card[]) => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      this.cards ??= await this.files.readCards();
      return task(this.cards);
    });
  }

  private excess(cards: Card[], limit: number): Card[] {
    let bytes = 0;
    return cards.filter((card, index) => {
      bytes += card.bytes;
      return index >= limit || (index > 0 && bytes > this.maxBytes);
    });
  }

  private async remove(unwanted: Card[]): Promise<void> {
    if (unwanted.length === 0) return;
    for (const card of unwanted) {
      await this.files.delete(card.summary.id);
      this.cards = this.cards?.filter((other) => other !== card);
    }
    await dropUnused(this.vault, VAULT_PREFIX, this.cards?.map((card) => card.credentialsId ?? '') ?? []);
  }

  /** A locked vault costs the entry its secrets, but it is still recorded. */
  private async keep(credentials: Credentials): Promise<string | null> {
    const text = JSON.stringify(credentials);
    if (text === NO_CREDENTIALS) return null;
    const id = this.credentialIds.get(text) ?? randomUUID();
    this.credentialIds.set(text, id);
    await this.vault.set(VAULT_PREFIX + id, text).catch(unlessRefused);
    return id;
  }

  private async recall({ credentialsId }: Card): Promise<Credentials | null> {
    const text =
      credentialsId === null
        ? NO_CREDENTIALS
        : await this.vault.get(VAULT_PREFIX + credentialsId).catch(unlessRefused);
    return text === undefined ? null : JSON.parse(text);
  }
}
