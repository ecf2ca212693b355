import type { Placement } from '@shared/request';
import type { Digest, SignatureMethod } from '@shared/signature-methods';
import type { Pair } from '@shared/wire';

/** How a language spells the few expressions that a snippet is put together from. */
export interface Language {
  quote(text: string): string;
  concatenate(parts: string[]): string;
  environment(name: string): string;
  concatenateBytes(parts: string[]): string;
  textToBytes(text: string): string;
  fromBase64(text: string): string;
  toBase64(text: string): string;
  nonce: string;
  timestamp: string;
  bodyHash(digest: Digest): string;
  /** A program that defines `encode`, for RFC 5849 §3.6, when it signs or `plan.encodes` is set. */
  render(plan: Plan): string;
}

/** A request in which every string is an expression of the language. */
export interface Plan {
  method: string;
  /** Without the query. */
  url: string;
  query: string;
  headers: Pair[];
  /** Bytes. */
  body: string;
  secure: boolean;
  verifyTls: boolean;
  encodes: boolean;
  signing: Signing | null;
}

export interface Signing {
  method: SignatureMethod;
  placement: Placement;
  parameters: Pair[];
  /** Null when the URL itself is signed. A Host header changes that. */
  baseUri: string | null;
  signsBody: boolean;
  /** The start of the Authorization header, up to the first parameter. */
  headerStart: string;
  /** The shared secrets as one key, or the path of the private key. */
  key: string;
  passphrase: string | null;
}
