import { z } from 'zod';
import type { Failure } from '../failure';
import type { HistoryComparison, HistoryEntry, HistorySummary } from '../history';
import { accepts } from './define';

export const historyCalls = {
  /** The entries that hold every word of the query, newest first. */
  'history.search': accepts(z.object({ query: z.string() })).returns<HistorySummary[]>(),
  'history.open': accepts(z.object({ id: z.string() })).returns<HistoryEntry>(),
  'history.compare': accepts(z.object({ left: z.string(), right: z.string() })).returns<HistoryComparison>(),
  'history.delete': accepts(z.object({ id: z.string() })).returns(),
  'history.clear': accepts(z.void()).returns(),
};

export interface HistoryEvents {
  /** Carries the reason when a request could not be recorded. */
  'history.changed': Failure | null;
}
