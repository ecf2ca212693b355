import type { BaseStringComparison } from './comparison';

// In every sentence below, text between backticks is code.

export interface DiagnoseSecrets {
  consumerSecret?: string;
  tokenSecret?: string;
  accessorSecret?: string;
  /** A public key or certificate. A private key also does, and gives the right signature too. */
  publicKey?: string;
  /** Opens an encrypted private key. */
  passphrase?: string;
}

export interface DiagnoseInput {
  /** Raw HTTP, cURL, HAR, a signed URL, or an Authorization header with a URL. */
  request: string;
  response?: string;
  /** From the log of either side. */
  baseString?: string;
  secrets: DiagnoseSecrets;
  /** The rules to judge by: the name of a dialect or a preset. RFC 5849 when empty. */
  dialect?: string;
}

/** One mistake, as it shows in this request. */
export interface Finding {
  id: string;
  title: string;
  where: string;
  fix: string;
  /** Library calls that give exactly this result here. */
  likelyCalls: string[];
}

/** A signing key, and the same with the letters and digits of its secrets hidden. */
export interface ShownKey {
  text: string;
  masked: string;
}

/** A set of mistakes that reproduces the captured signature exactly. */
export interface Explanation {
  mistakes: Finding[];
  baseString: string;
  /** Null for RSA. */
  key: ShownKey | null;
  /** Theirs on the left, the right one on the right. */
  comparison: BaseStringComparison;
}

/** A base string that the server echoed or the user pasted, set against the right one. */
export interface LoggedBaseString {
  /** `unknown` is a pasted one that does not give the captured signature. */
  side: 'server' | 'signer' | 'unknown';
  baseString: string;
  summary: string;
  /** Each of these sets reproduces it exactly. */
  departures: Finding[][];
  comparison: BaseStringComparison;
}

/** Something besides the signature that gets requests rejected. */
export interface Check {
  topic: string;
  /** `unknown` cannot be told from the input. */
  status: 'pass' | 'warn' | 'unknown';
  message: string;
}

export interface SearchProgress {
  /** How many mistakes are being combined. */
  depth: number;
  /** Candidates signed and compared so far. */
  tried: number;
}

export interface SearchReport extends SearchProgress {
  /** False when time ran out part of the way through `depth`. */
  complete: boolean;
  elapsedMs: number;
}

export interface Diagnosis {
  verdict: 'valid' | 'explained' | 'unexplained';
  /** The signature is valid, and yet the server's response disagrees. */
  disputed: boolean;
  headline: string;
  summary: string;
  captured: { method: string; url: string; signatureMethod: string; signature: string };
  /** The signature is null when no secret or private key was given to compute it with. */
  expected: { baseString: string; key: ShownKey | null; signature: string | null };
  /** The likeliest first. More than one is a tie. */
  explanations: Explanation[];
  logged: LoggedBaseString[];
  /** Empty unless the verdict is `unexplained`, as is `nextSteps`. */
  ruledOut: string[];
  nextSteps: string[];
  checks: Check[];
  /** What had to be assumed in reading the input. */
  notes: string[];
  search: SearchReport;
}

export const LOGGED_TITLES: Record<LoggedBaseString['side'], string> = {
  server: 'The server’s base string',
  signer: 'The signer’s base string',
  unknown: 'The logged base string',
};
