import type { LookupFunction } from 'node:net';
import type { Exchange } from '@shared/exchange';
import type { NetworkSettings } from '@shared/network';
import type { RequestDraft } from '@shared/request';
import type { SignatureTrace } from '@shared/trace';
import type { TextResponse, WireRequest } from '@shared/wire';

/** Reads a body or key file that a request names, or refuses to. */
export type ReadFile = (path: string) => Promise<Uint8Array>;

/** A request with its variables filled in and its inherited credentials in place. */
export interface ResolvedRequest {
  request: RequestDraft;
  readFile: ReadFile;
  /** The values of the secret variables that went into it, to be kept out of history. */
  secrets: string[];
}

export interface AuthorizedRequest {
  request: WireRequest;
  /** Null unless the request is signed with OAuth. */
  trace: SignatureTrace | null;
}

export interface SendOptions {
  id?: string;
  network?: NetworkSettings;
  /** Seconds to add to this machine's clock for a host (`name` or `name:port`). */
  clockOffset?: (host: string) => number;
  signal?: AbortSignal;
  /** An origin that is never reached through a proxy: that of the built-in sandbox. */
  directOrigin?: string;
  /** Replaces the system's name resolution. */
  lookup?: LookupFunction;
}

export interface SendResult {
  exchange: Exchange;
  /** The first request in full. */
  sent: AuthorizedRequest;
  /** The last response in full; null when none came. */
  response: (TextResponse & { bytes: Uint8Array }) | null;
}
