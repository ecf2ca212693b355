import { z } from 'zod';
import type { HistoryEntry, HistorySummary } from '../history';
import { accepts } from './define';
import type { SecretEvents } from './secrets';

export const historyCalls = {
  /** The entries that hold every word of the query, newest first. */
  'history.search': accepts(z.object({ query: z.string() })).returns<HistorySummary[]>(),
  'history.open': accepts(z.object({ id: z.string() })).returns<HistoryEntry>(),
  'history.delete': accepts(z.object({ id: z.string() })).returns(),
  'history.clear': accepts(z.void()).returns(),
};

export interface HistoryEvents extends SecretEvents {
  'history.changed': null;
}
