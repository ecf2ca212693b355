import type { DiagnoseSecrets } from '../diagnosis';
import type { ProblemCode } from '../problem';
import type { BaseStringTrace, Departure } from '../trace';

/** What the provider checks, each worded as it reads when it passes. */
export const CHECKS = {
  unique: 'No protocol parameter is repeated',
  present: 'The required parameters are present',
  expected: 'No parameter is unwelcome',
  version: 'The version is supported',
  consumer: 'The consumer is known and in good standing',
  timestamp: 'The timestamp is within the window',
  token: 'The token was issued to this consumer',
  method: 'The signature method is accepted',
  signature: 'The signature matches',
  bodyHash: 'The body hash matches',
  nonce: 'The nonce is new',
  callback: 'The callback is a URL or oob',
  user: 'The user is accepted',
  tokenStatus: 'The token can be used',
  verifier: 'The verifier matches',
  sessionHandle: 'The session handle matches',
} as const;
export type CheckId = keyof typeof CHECKS;

export interface CheckResult {
  id: CheckId;
  passed: boolean;
}

/** One request to the sandbox. Like the detail, it holds no secret. */
export interface LogLine {
  id: number;
  /** Epoch milliseconds by this machine's clock. */
  at: number;
  /** Both are empty when what arrived could not be read as a request. */
  method: string;
  target: string;
  status: number;
  problem: ProblemCode | null;
  /** Why it was turned down; empty when it was not. */
  reason: string;
}

export interface LogDetail {
  /** In the order that they ran. The first failure ends them. */
  checks: CheckResult[];
  /** The server's way to the base string. Null for an unsigned request, or one too large to show. */
  trace: (BaseStringTrace & { departures: Departure[] }) | null;
  request: string;
  response: string;
}

/** A logged request as it came, with the secrets that the sandbox holds for it: the input of Diagnose. */
export interface LogCapture {
  request: string;
  response: string;
  secrets: DiagnoseSecrets;
  dialect: string;
}
