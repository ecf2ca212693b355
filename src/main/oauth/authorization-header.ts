import type { Pair } from '@shared/wire';
import { percentEncode } from './percent';

const OAUTH_SCHEME = /^\s*OAuth(?:\s+|$)/i;
// The lookbehind starts a match only at the start of a name, which keeps the scan linear.
const FIELD = /(?<![^\s,])([^\s=,"]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g;

export function isOAuthHeader(value: string): boolean {
  return OAUTH_SCHEME.test(value);
}

/** RFC 5849 §3.5.1. The fields of an `OAuth` header, unquoted but still percent-encoded. */
export function parseAuthorizationHeader(value: string): Pair[] {
  const scheme = OAUTH_SCHEME.exec(value);
  if (!scheme) return [];
  return Array.from(value.slice(scheme[0].length).matchAll(FIELD), ([, name = '', quoted, bare = '']) => [
    name,
    quoted === undefined ? bare : unescapeQuoted(quoted),
  ]);
}

/** The realm is an RFC 2617 quoted string, so it alone is not percent-encoded. */
export function formatAuthorizationHeader(parameters: readonly Pair[], realm: string): string {
  const fields = parameters.map(([name, value]) => `${percentEncode(name)}="${percentEncode(value)}"`);
  if (realm) fields.unshift(`realm="${realm.replace(/["\\]/g, '\\$&')}"`);
  return `OAuth ${fields.join(', ')}`;
}

function unescapeQuoted(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text;
}
