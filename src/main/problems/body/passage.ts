import type { Place } from '@shared/problem';

/** A run of text in a body: a JSON value, the text of an element, or the whole of a plain body. */
export interface Passage {
  /** With JSON escapes or character references undone. */
  text: string;
  /** The keys or element names that lead to it, in lower case. */
  path: string[];
  /** Where a stretch of `text` stands in the body as it was received. */
  locate(start: number, end: number): Place;
}

/** An error says its piece long before this many. */
export const MOST_PASSAGES = 5000;

export interface Escapes {
  pattern: RegExp;
  decode(sequence: string): string;
}

export function passageAt(offset: number, raw: string, path: string[], escapes?: Escapes): Passage {
  const toBodyOffset = (index: number) => offset + (escapes ? rawIndex(index, raw, escapes) : index);
  return {
    text: escapes ? raw.replace(escapes.pattern, (sequence) => escapes.decode(sequence)) : raw,
    path,
    locate: (start, end) => ({ in: 'body', start: toBodyOffset(start), end: toBodyOffset(end) }),
  };
}

function rawIndex(index: number, raw: string, { pattern, decode }: Escapes): number {
  let shift = 0;
  for (const { 0: sequence, index: at } of raw.matchAll(pattern)) {
    const inside = index + shift - at;
    if (inside <= 0) break;
    const decoded = decode(sequence);
    // Only a CDATA section is long enough to have a position within it.
    if (inside < decoded.length) return at + Math.max(sequence.lastIndexOf(decoded), 0) + inside;
    shift += sequence.length - decoded.length;
  }
  return index + shift;
}

export function keyOf({ path }: Passage): string {
  return path.at(-1) ?? '';
}
