import type { Pair } from '@shared/wire';
import { percentEncode } from './percent';

const OAUTH_SCHEME = /^\s*OAuth(?:\s+|$)/i;
// The lookbehind starts a match only at the start of a name, which keeps the scan linear.
// A value with escapes ends at the first quote after an even run of backslashes. Sought lazily, that needs no stack.
const FIELD = /(?<![^\s,])([^\s=,"]+)\s*=\s*(?:"([^"\\]*|.*?(?<!\\)(?:\\\\)*)"|([^\s,]*))/gs;

export function isOAuthHeader(value: string): boolean {
  return OAUTH_SCHEME.test(value);
}

/** RFC 5849 §3.5.1. The fields of an `OAuth` header, unquoted but still percent-encoded. */
export function parseAuthorizationHeader(value: string): Pair[] {
  const scheme = OAUTH_SCHEME.exec(value);
  if (!scheme) return [];
  const fields: Pair[] = [];
  // Every signature reads its own header back, and this loop is several times faster than `matchAll`.
  FIELD.lastIndex = scheme[0].length;
  for (let match = FIELD.exec(value); match; match = FIELD.exec(value)) {
    const quoted = match[2];
    fields.push([match[1] ?? '', quoted === undefined ? (match[3] ?? '') : unescapeQuoted(quoted)]);
  }
  return fields;
}

/** The realm is an RFC 2617 quoted string, so it alone is not percent-encoded. */
export function formatAuthorizationHeader(parameters: readonly Pair[], realm: string): string {
  const fields = parameters.map(formatField);
  if (realm) fields.unshift(`realm="${realm.replace(/["\\]/g, '\\$&')}"`);
  return `OAuth ${fields.join(', ')}`;
}

export function formatField([name, value]: Pair): string {
  return `${percentEncode(name)}="${percentEncode(value)}"`;
}

function unescapeQuoted(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text;
}
