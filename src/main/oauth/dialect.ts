import type { Digest } from '@shared/signature-methods';
import type { EncodedParameter, Parameter } from '@shared/trace';
import { FORM_CONTENT_TYPE, mediaType, type WireRequest } from '@shared/wire';
import { type RawPair, splitForm } from './form';
import { bytesToText, formDecode, percentDecode, percentEncode } from './percent';
import { defaultPort, type UrlParts } from './url';

/** The rule for each step of signing. A provider's quirk or a signer's mistake replaces a few of them. */
export interface Dialect {
  method(method: string): string;
  baseUri(url: UrlParts): string;

  splitQuery(query: string): RawPair[];
  /** Null when the body is not signed. */
  splitBody(request: WireRequest): RawPair[] | null;
  decode(text: string, source: Parameter['source']): string;
  /** Chooses what is signed from all that the request carries. */
  select(parameters: Parameter[]): Parameter[];

  /** The first pass of encoding. */
  encodeName(name: string, parameter: Parameter): string;
  encodeValue(value: string, parameter: Parameter): string;
  sort(parameters: readonly EncodedParameter[]): EncodedParameter[];
  join(parameters: readonly EncodedParameter[]): string;
  /** The second pass, over the method, the base URI and the joined parameters. */
  encodePart(part: string): string;

  key(clientSecret: string, tokenSecret: string): string;
  digest(declared: Digest): Digest;
  encodeSignature(bytes: Buffer): string;
}

export function compareBytes(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export const RFC_5849: Dialect = {
  method: (method) => method.toUpperCase(),
  baseUri: ({ scheme, host, port, path }) => {
    const authority = !port || port === defaultPort(scheme) ? host : `${host}:${port}`;
    return `${scheme}://${authority}`.toLowerCase() + (path || '/');
  },

  splitQuery: splitForm,
  splitBody: ({ headers, body }) =>
    body.length > 0 && mediaType(headers) === FORM_CONTENT_TYPE ? splitForm(bytesToText(body)) : null,
  decode: (text, source) => (source === 'header' ? percentDecode(text) : formDecode(text)),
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

  key: (clientSecret, tokenSecret) => `${percentEncode(clientSecret)}&${percentEncode(tokenSecret)}`,
  digest: (declared) => declared,
  encodeSignature: (bytes) => bytes.toString('base64'),
};
