// An entry is two files: a small card that lists and searches read, and the exchange in full.
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Exchange } from '@shared/exchange';
import { type HistoryEntry, historySummarySchema } from '@shared/history';
import { requestDraftSchema, requestScopeSchema } from '@shared/request';
import { z } from 'zod';
import { diskError, errorCode } from '../files/disk';
import { versionedFile } from '../files/versioned-file';

const cardSchema = z.object({
  summary: historySummarySchema,
  searched: z.string(),
  bytes: z.int(),
  /** The entry's keys in the vault. */
  secretKeys: z.array(z.string()),
});
export type Card = z.infer<typeof cardSchema>;

const exchangeOutline = z.object({
  sentAt: z.number(),
  hops: z.array(z.object({ request: z.object({ raw: z.string() }), response: z.object({}).nullable() })),
});

const entrySchema: z.ZodType<HistoryEntry> = z.object({
  name: z.string(),
  draft: requestDraftSchema,
  scope: requestScopeSchema.nullable(),
  exchange: z.custom<Exchange>((value) => exchangeOutline.safeParse(value).success),
});

const READS_AT_ONCE = 16;
const CARD = '.card.json';
const ENTRY = '.entry.json';

export function entryFiles(folder: string) {
  const card = (id: string) => versionedFile(join(folder, id + CARD), 1, cardSchema);
  const entry = (id: string) => versionedFile(join(folder, id + ENTRY), 1, entrySchema);

  async function remove(name: string): Promise<void> {
    const path = join(folder, name);
    await rm(path, { force: true, recursive: true }).catch((error: unknown) => {
      throw diskError('delete', path, error);
    });
  }

  async function names(): Promise<string[]> {
    return readdir(folder).catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') return [];
      throw diskError('read', folder, error);
    });
  }

  return {
    /** Newest first. A card that cannot be read is passed over and left alone. */
    async readCards(): Promise<Card[]> {
      const all = await names();
      const ids = new Set(
        all.filter((name) => name.endsWith(CARD)).map((name) => name.slice(0, -CARD.length)),
      );
      const cards: Card[] = [];
      const unread = ids.values();
      const readOn = async () => {
        for (const id of unread) {
          const found = await card(id)
            .read()
            .catch(() => undefined);
          if (found?.summary.id === id) cards.push(found);
        }
      };
      await Promise.all(Array.from({ length: READS_AT_ONCE }, readOn));
      // A crash between the two writes leaves an entry that no card lists, and no limit would count.
      const strays = all.filter(
        (name) => name.includes(ENTRY) && !ids.has(name.slice(0, name.indexOf(ENTRY))),
      );
      await Promise.allSettled(strays.map(remove));
      return cards.sort((a, b) => b.summary.sentAt - a.summary.sentAt);
    },

    readEntry: (id: string) => entry(id).read(),

    async write(newCard: Card, newEntry: HistoryEntry): Promise<void> {
      await entry(newCard.summary.id).write(newEntry);
      await card(newCard.summary.id).write(newCard);
    },

    async delete(id: string): Promise<void> {
      await remove(id + CARD);
      await remove(id + ENTRY);
    },

    deleteAll: () => remove(''),
  };
}
