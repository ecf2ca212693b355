import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { WorkbenchError } from '@shared/failure';
import type { HistorySummary } from '@shared/history';
import { withheldKeys } from '@shared/withheld';
import { takingTurns } from '../files/turns';
import { percentDecode } from '../oauth/percent';
import type { Vault } from '../secrets/vault';
import { unlessLocked, Withholder } from '../secrets/withholder';
import { type Card, entryFiles } from './entry-files';
import { type Recalled, type SentRequest, searchedText, summarize, toStored } from './record';

const MAX_BYTES = 256 * 1024 * 1024;

/** The requests that were sent, bounded in number and size. The folder is first read when it is needed. */
export class History {
  private readonly files: ReturnType<typeof entryFiles>;
  private readonly inTurn = takingTurns();
  private readonly withholder: Withholder;
  private cards: Card[] | undefined;

  constructor(
    folder: string,
    vault: Vault,
    private readonly maxBytes = MAX_BYTES,
  ) {
    this.files = entryFiles(folder);
    this.withholder = new Withholder(vault, 'history');
  }

  record(sent: SentRequest, limit: number): Promise<void> {
    return this.withCards(async (cards) => {
      const entry = toStored(sent, this.withholder);
      // Redacting a long body takes a while, and so does writing it out. The window gets a turn between.
      await delay();
      const card: Card = {
        summary: summarize(randomUUID(), entry),
        searched: searchedText(entry),
        bytes: Buffer.byteLength(JSON.stringify(entry)),
        secretKeys: withheldKeys([entry.draft, entry.exchange.hops.map(({ request }) => request)]),
      };
      await this.withholder.store(card.secretKeys).catch(unlessLocked);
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

  recall(id: string): Promise<Recalled> {
    return this.withCards(async (cards) => {
      const card = cards.find(({ summary }) => summary.id === id);
      const entry = card && (await this.files.readEntry(id));
      if (!entry)
        throw new WorkbenchError({ code: 'not-found', message: 'That request is no longer in history.' });
      return { summary: card.summary, stored: entry, secrets: await this.withholder.recall(card.secretKeys) };
    });
  }

  delete(id: string): Promise<void> {
    return this.withCards((cards) => this.remove(cards.filter(({ summary }) => summary.id === id)));
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      this.cards = undefined;
      await this.files.deleteAll();
      await this.withholder.keepOnly([]);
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
    await this.withholder.keepOnly(this.cards?.flatMap(({ secretKeys }) => secretKeys) ?? []);
  }
}
