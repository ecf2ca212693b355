// Secrets that are known, wherever they turn up.
import type { Span } from './by-name';
import { layersOf } from './layers';

/** Anything shorter would be found all over, and masking it would spoil the text and betray the secret. */
export const SHORTEST_SECRET = 4;
/** From this length a match is no coincidence, even inside a word. */
export const DISTINCTIVE_LENGTH = 8;
/** Long enough to tell a line of a key's body from the armour around it. */
const KEY_LINE = /^[\w+/=]{32,1024}$/;

const WORD_CHARACTER = /\w/;

/** A form spells a space as `+`, and a careless reader takes `+` for a space. */
const foldSpaces = (text: string) => text.replaceAll('+', ' ');

/** What base64 makes of the bytes at each of its three alignments, less the ends that neighbours affect. */
function base64Cores(bytes: Buffer): string[] {
  return [0, 1, 2].flatMap((shift) => {
    const padded = Buffer.concat([Buffer.alloc(shift), bytes]);
    const core = [Math.ceil((shift * 4) / 3), Math.floor((padded.length * 4) / 3)];
    return [padded.toString('base64').slice(...core), padded.toString('base64url').slice(...core)];
  });
}

function spellings(secret: string): string[] {
  const decoded = layersOf(secret.trim()).map(({ text }) => text);
  if (secret.length < DISTINCTIVE_LENGTH) return decoded;
  const bytes = Buffer.from(secret);
  const hex = bytes.toString('hex');
  const lines = secret.split(/\r?\n/).filter((line) => KEY_LINE.test(line));
  return [...decoded, ...lines, ...base64Cores(bytes), hex, hex.toUpperCase()];
}

export function valueFinder(secrets: readonly string[]): (text: string) => Span[] {
  const needles = [...new Set(secrets.flatMap(spellings).map(foldSpaces))].filter(
    (needle) => needle.length >= SHORTEST_SECRET,
  );
  return (original) => {
    const text = foldSpaces(original);
    const spans: Span[] = [];
    for (const needle of needles) {
      for (
        let start = text.indexOf(needle);
        start >= 0;
        start = text.indexOf(needle, start + needle.length)
      ) {
        const end = start + needle.length;
        const insideWord = WORD_CHARACTER.test(text.charAt(start - 1) + text.charAt(end));
        if (needle.length >= DISTINCTIVE_LENGTH || !insideWord) spans.push({ start, end });
      }
    }
    return spans;
  };
}
