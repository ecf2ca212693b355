import { LIMITS } from '@shared/limits';
import type { Digest, SignatureMethod } from '@shared/signature-methods';
import type { EncodedParameter, Parameter } from '@shared/trace';
import { FORM_CONTENT_TYPE, mediaType, type Pair, type WireRequest } from '@shared/wire';
import { type RawPair, splitForm } from './form';
import { bytesToText, formDecode, percentDecode, percentEncode } from './percent';
import { defaultPort, type UrlParts } from './url';

export type BaseStringPart = 'method' | 'uri' | 'parameters';
export type SecretPair = [clientSecret: string, tokenSecret: string];

/** The rule for each step of signing. A provider's quirk or a signer's mistake replaces a few of them. */
export interface Dialect {
  method(method: string): string;
  /** The base URI is these two, joined. */
  origin(url: UrlParts): string;
  path(url: UrlParts): string;

  splitQuery(query: string): RawPair[];
  /** Null when the body is not signed. */
  splitBody(request: WireRequest): RawPair[] | null;
  decode(pair: RawPair, source: Parameter['source']): Pair;
  /** Chooses what is signed from all that the request carries. */
  select(parameters: Parameter[]): Parameter[];

  /** The first pass of encoding. */
  encodeName(name: string, parameter: Parameter): string;
  encodeValue(value: string, parameter: Parameter): string;
  sort(parameters: readonly EncodedParameter[]): EncodedParameter[];
  join(parameters: readonly EncodedParameter[]): string;
  /** The second pass. */
  encodePart(text: string, part: BaseStringPart): string;

  secrets(given: SecretPair): SecretPair;
  encodeSecret(secret: string): string;
  joinKey(encoded: SecretPair): string;
  digest(declared: Digest): Digest;
  /** What PLAINTEXT sends in place of a digest. */
  plaintext(key: string, baseString: string): string;
  encodeSignature(bytes: Buffer, family: SignatureMethod['family']): string;
}

/** Replaces some rules of a dialect. The new rules may build on the ones that they replace. */
export type Change = (dialect: Dialect) => Partial<Dialect>;

export function withChange(dialect: Dialect, change: Change): Dialect {
  return { ...dialect, ...change(dialect) };
}

export function compareBytes(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** One pair past the limit is enough to refuse a request, however many follow. */
const splitToLimit = (text: string) => splitForm(text, LIMITS.parameters + 1);

export const RFC_5849: Dialect = {
  method: (method) => method.toUpperCase(),
  origin: ({ scheme, host, port }) => {
    const authority = !port || port === defaultPort(scheme) ? host : `${host}:${port}`;
    return `${scheme}://${authority}`.toLowerCase();
  },
  path: ({ path }) => path || '/',

  splitQuery: splitToLimit,
  splitBody: ({ headers, body }) =>
    body.length > 0 && mediaType(headers) === FORM_CONTENT_TYPE ? splitToLimit(bytesToText(body)) : null,
  decode: ([name, value], source) => {
    const decode = source === 'header' ? percentDecode : formDecode;
    return [decode(name), decode(value ?? '')];
  },
  select: (parameters) =>
    parameters.filter(
      ({ name, source }) => name !== 'oauth_signature' && !(source === 'header' && name === 'realm'),
    ),

  encodeName: percentEncode,
  encodeValue: percentEncode,
  sort: (parameters) =>
    parameters.toSorted((a, b) => compareBytes(a.name, b.name) || compareBytes(a.value, b.value)),
  join: (parameters) => parameters.map(({ name, value }) => `${name}=${value}`).join('&'),
  encodePart: percentEncode,

  secrets: (given) => given,
  encodeSecret: percentEncode,
  joinKey: ([clientSecret, tokenSecret]) => `${clientSecret}&${tokenSecret}`,
  digest: (declared) => declared,
  plaintext: (key) => key,
  encodeSignature: (bytes, family) => bytes.toString(family === 'plaintext' ? 'utf8' : 'base64'),
};
