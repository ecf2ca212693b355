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

export interface Escapes {
  pattern: RegExp;
  decode(sequence: string): string;
}

export function passageAt(offset: number, raw: string, path: string[], escapes?: Escapes): Passage {
  const toBodyOffset = (index: number) => {
    let shift = 0;
    for (const match of escapes ? raw.matchAll(escapes.pattern) : []) {
      if (match.index - shift >= index) break;
      shift += match[0].length - (escapes?.decode(match[0]).length ?? 0);
    }
    return offset + index + shift;
  };
  return {
    text: escapes ? raw.replace(escapes.pattern, (sequence) => escapes.decode(sequence)) : raw,
    path,
    locate: (start, end) => ({ in: 'body', start: toBodyOffset(start), end: toBodyOffset(end) }),
  };
}

export function keyOf({ path }: Passage): string {
  return path.at(-1) ?? '';
}
