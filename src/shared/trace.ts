import type { SignatureMethod } from './signature-methods';

export type ParameterOrigin = 'query' | 'body' | 'oauth';

/** A decoded request parameter. A byte that is not UTF-8 is held as U+DC80 to U+DCFF. */
export interface Parameter {
  /** Follows the parameter through every step. */
  id: number;
  origin: ParameterOrigin;
  /** The part of the request that carries it. */
  source: 'query' | 'body' | 'header';
  name: string;
  value: string;
  /** As spelt on the wire. `rawValue` is null when there was no `=`. */
  rawName: string;
  rawValue: string | null;
}

export interface EncodedParameter {
  parameter: Parameter;
  name: string;
  value: string;
}

/** Something in the request that the signature does not cover. */
export interface Omission {
  name: string;
  reason: string;
}

export const STEP_IDS = ['uri', 'collect', 'encode', 'sort', 'base', 'key', 'signature', 'wire'] as const;
export type StepId = (typeof STEP_IDS)[number];

/** A point at which a provider's dialect leaves RFC 5849 for this request. */
export interface Departure {
  step: StepId;
  note: string;
}

/** Every intermediate value on the way to a signature base string (RFC 5849 §3.4.1). */
export interface BaseStringTrace {
  url: string;
  method: string;
  baseUri: string;
  parameters: Parameter[];
  omissions: Omission[];
  encoded: EncodedParameter[];
  sorted: EncodedParameter[];
  normalized: string;
  baseString: string;
}

export type KeyMaterial =
  | {
      kind: 'secrets';
      /** The consumer secret, or the accessor secret under an Accessor method. */
      clientSecret: string;
      tokenSecret: string;
      key: string;
    }
  | { kind: 'rsa'; bits: number; fingerprint: string };

/** How a signature came about. It holds secrets: redact it before it is stored or logged. */
export interface SignatureTrace extends BaseStringTrace {
  signatureMethod: SignatureMethod;
  key: KeyMaterial;
  /** The signature's bytes in hex; empty for PLAINTEXT. */
  digestHex: string;
  signature: string;
  departures: Departure[];
}
