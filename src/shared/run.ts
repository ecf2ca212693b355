import type { Failure } from './failure';
import type { Problem } from './problem';

/** What came of one request in a run. Its texts hold no secrets. */
export interface RunResult {
  /** Its file in the collection. */
  path: string;
  name: string;
  /** The names of the folders round it. */
  folders: string[];
  method: string;
  /** Null when no response came. */
  status: number | null;
  problem: Problem | null;
  /** Why it could not be sent, or got no whole answer. */
  failure: Failure | null;
  /** Why it did not pass, in a line. Null when it did. */
  reason: string | null;
  milliseconds: number;
}

/** A run that was stopped has fewer results than its total. */
export interface RunProgress {
  total: number;
  results: RunResult[];
}
