import { z } from 'zod';
import type { BaseStringComparison } from './comparison';
import type { Exchange } from './exchange';
import type { RequestDraft, RequestScope } from './request';

export const historySummarySchema = z.object({
  id: z.string(),
  sentAt: z.number(),
  name: z.string(),
  method: z.string(),
  url: z.string(),
  /** Null when no response came. */
  status: z.int().nullable(),
  /** The problem's code or the failure's message; empty when there was neither. */
  trouble: z.string(),
});
export type HistorySummary = z.infer<typeof historySummarySchema>;

export interface HistoryEntry {
  name: string;
  draft: RequestDraft;
  scope: RequestScope | null;
  /** Secrets in its responses are redacted. */
  exchange: Exchange;
}

/** One thing that two requests did differently. Null when a side lacks it. */
export interface Difference {
  label: string;
  left: string | null;
  right: string | null;
}

export interface HistoryComparison {
  left: HistorySummary;
  right: HistorySummary;
  /** The differences that can decide whether a request is accepted, in words, likeliest cause first. */
  findings: string[];
  /** Secrets that could not be compared, because the vault no longer has them. */
  unchecked: string[];
  /** Null unless both were signed. */
  baseStrings: BaseStringComparison | null;
  request: Difference[];
  response: Difference[];
}
