import type { Failure } from './failure';
import type { Problem } from './problem';
import type { SignatureTrace } from './trace';
import type { Pair } from './wire';

/** Something legal that tends to get a request rejected. */
export interface Warning {
  /** The input concerned, as in `Failure.field`. */
  field: string;
  message: string;
}

/** A request ready for the socket, with the working of its signature. */
export interface SignedView {
  method: string;
  url: string;
  headers: Pair[];
  /** The request line, headers and body as they go on the socket. A long or binary body is abridged. */
  raw: string;
  /** Null when the request is not signed with OAuth. */
  trace: SignatureTrace | null;
  /** The values of the secret variables that it carries, in each spelling that the steps show. */
  secrets?: string[];
}

export interface Preview {
  request: SignedView;
  warnings: Warning[];
}

/** Milliseconds spent in each phase; null for one that did not happen. */
export interface Timing {
  dns: number | null;
  connect: number | null;
  tls: number | null;
  wait: number;
  download: number;
  total: number;
}

export interface ResponseView {
  httpVersion: string;
  status: number;
  statusText: string;
  headers: Pair[];
  /** The start of the unpacked body: decoded text, or a hex dump when `binary`. */
  body: string;
  binary: boolean;
  /** Whether `body` stops short of the whole. */
  truncated: boolean;
  /** Bytes received, and bytes after any Content-Encoding is undone. */
  wireSize: number;
  size: number;
  timing: Timing;
  /** Remarks on this response: a damaged gzip stream, a redirect that was not followed. */
  notes: string[];
}

/** One request and its answer. Each redirect adds a hop. */
export interface Hop {
  request: SignedView;
  response: ResponseView | null;
}

/** What came of pressing Send. */
export interface Exchange {
  id: string;
  /** Epoch milliseconds by this machine's clock. */
  sentAt: number;
  hops: Hop[];
  /** Why the last hop has no response, or only part of one. */
  failure: Failure | null;
  problem: Problem | null;
}
