import type { Pair } from '@shared/wire';
import { formDecode, percentEncode } from './percent';

/** A name and value still encoded. The value is null when there was no `=`. */
export type RawPair = [name: string, value: string | null];

/** Stops after `most` pairs. */
export function splitForm(text: string, most = Number.POSITIVE_INFINITY): RawPair[] {
  const pairs: RawPair[] = [];
  for (let start = 0; start < text.length && pairs.length < most; ) {
    const end = text.indexOf('&', start);
    const piece = text.slice(start, end < 0 ? text.length : end);
    start += piece.length + 1;
    const equals = piece.indexOf('=');
    if (equals >= 0) pairs.push([piece.slice(0, equals), piece.slice(equals + 1)]);
    else if (piece) pairs.push([piece, null]);
  }
  return pairs;
}

/** Reads a query or an `application/x-www-form-urlencoded` body. */
export function parseForm(text: string): Pair[] {
  return splitForm(text).map(([name, value]) => [formDecode(name), formDecode(value ?? '')]);
}

/** Spaces become `%20`, which every server reads the same way; `+` is not. */
export function formatForm(pairs: readonly Pair[]): string {
  return pairs.map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`).join('&');
}
