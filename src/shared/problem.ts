import type { BaseStringComparison } from './comparison';
import type { Pair } from './wire';

/** Every value of `oauth_problem` that the Problem Reporting extension defines. */
export const PROBLEM_CODES = [
  'version_rejected',
  'parameter_absent',
  'parameter_rejected',
  'timestamp_refused',
  'nonce_used',
  'signature_method_rejected',
  'signature_invalid',
  'consumer_key_unknown',
  'consumer_key_rejected',
  'consumer_key_refused',
  'token_used',
  'token_expired',
  'token_revoked',
  'token_rejected',
  'verifier_invalid',
  'additional_authorization_required',
  'permission_unknown',
  'permission_denied',
  'user_refused',
] as const;
export type ProblemCode = (typeof PROBLEM_CODES)[number];

/** The 2007 draft sent numbers, and had only these ten. */
export const DRAFT_2007_NUMBERS: Partial<Record<ProblemCode, number>> = {
  version_rejected: 1,
  consumer_key_unknown: 2,
  consumer_key_rejected: 3,
  consumer_key_refused: 4,
  token_rejected: 5,
  token_used: 6,
  token_expired: 7,
  signature_method_rejected: 8,
  timestamp_refused: 9,
  nonce_used: 10,
};

export function isProblemCode(code: string): code is ProblemCode {
  return PROBLEM_CODES.some((known) => known === code);
}

/** A stretch of a response, as string offsets into the value of `headers[index]` or into the body text. */
export type Place =
  { in: 'header'; index: number; start: number; end: number } | { in: 'body'; start: number; end: number };

/** One thing that the server said, decoded, and where it said it. */
export interface ReportField {
  name: string;
  value: string;
  place: Place;
}

/** What the companion parameters of a report hold, fully decoded. */
export interface ProblemDetails {
  advice?: string;
  acceptableVersions?: [lowest: string, highest: string];
  acceptableTimestamps?: [earliest: number, latest: number];
  parametersAbsent?: string[];
  parametersRejected?: Pair[];
  errorCode?: number;
  errorText?: string;
  serverBaseString?: string;
}

/** How a problem was worked out when the server did not name one. */
export interface Inference {
  /** Whose wording it is, or "the Date header". */
  from: string;
  /** The server's own words. */
  message: string;
  /** Why the code may not be the whole story. */
  caveat?: string;
}

/** Our time against the server's, in seconds. */
export interface ClockReading {
  /** How far the timestamp that was sent is ahead of the server. */
  error: number;
  /** What to add to this machine's clock to match the server. */
  offset: number;
}

/** Why a server says that it rejected a request. */
export interface Problem extends ProblemDetails {
  /** A `ProblemCode`, or an unknown value as it came. */
  code: string;
  fields: ReportField[];
  /** Remarks on the report itself: a 2007 number, a missing companion, a header and body that disagree. */
  notes: string[];
  inferred?: Inference;
  /** Known only when the request is at hand, as is `comparison`. */
  clock?: ClockReading;
  /** Our base string on the left, the server's on the right. */
  comparison?: BaseStringComparison;
}
