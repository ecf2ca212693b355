// The window never encodes anything. It lines up what the pipeline was given with what it gave back.

/** A stretch of text that a step either changed or left alone. */
export interface Run {
  text: string;
  changed: boolean;
}

const utf8 = new TextEncoder();
const STRAY_BYTE = /^[\udc80-\udcff]$/u;

function append(runs: Run[], text: string, changed: boolean): void {
  const last = runs.at(-1);
  if (last?.changed === changed) last.text += text;
  else if (text) runs.push({ text, changed });
}

/** The length of what stands for `character` at `offset` in encoded text; zero when nothing there does. */
function escapeLength(character: string, encoded: string, offset: number): number {
  if (character === ' ' && encoded[offset] === '+') return 1;
  const code = character.charCodeAt(0);
  if (code < 0x80)
    return Number.parseInt(encoded.slice(offset + 1, offset + 3), 16) === code && encoded[offset] === '%'
      ? 3
      : 0;
  const bytes = STRAY_BYTE.test(character) ? [code & 0xff] : [...utf8.encode(character)];
  const escapes = bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return encoded.slice(offset, offset + escapes.length).toLowerCase() === escapes ? escapes.length : 0;
}

export interface Alignment {
  plain: Run[];
  encoded: Run[];
  /** Where the encoded form of the text ends. */
  end: number;
}

/** Follows `plain` through `encoded` from `start`. Null when the one is not an encoding of the other. */
export function followEncoding(plain: string, encoded: string, start = 0): Alignment | null {
  const alignment: Alignment = { plain: [], encoded: [], end: start };
  for (const character of plain) {
    const { end } = alignment;
    const escaped = encoded[end] === '%' || character === ' ' ? escapeLength(character, encoded, end) : 0;
    if (!escaped && !encoded.startsWith(character, end)) return null;
    alignment.end += escaped || character.length;
    append(alignment.plain, character, escaped > 0);
    append(alignment.encoded, encoded.slice(end, alignment.end), escaped > 0);
  }
  return alignment;
}

/** As `followEncoding` for two whole texts. Where they do not line up, all of each counts as changed. */
export function alignEncoding(plain: string, encoded: string): Omit<Alignment, 'end'> {
  const alignment = plain === encoded ? null : followEncoding(plain, encoded);
  if (alignment?.end === encoded.length) return alignment;
  const changed = plain !== encoded;
  return { plain: [{ text: plain, changed }], encoded: [{ text: encoded, changed }] };
}

/** Marks what a URL loses or has lower-cased on its way to the base URI, and what that gains. */
export function alignBaseUri(url: string, baseUri: string): { url: Run[]; baseUri: Run[] } {
  const runs = { url: [] as Run[], baseUri: [] as Run[] };
  const [address = ''] = url.split('?', 1);
  let kept = 0;
  for (const character of address) {
    const counterpart = baseUri.slice(kept, kept + character.length);
    append(runs.url, character, counterpart !== character);
    if (counterpart.toLowerCase() !== character.toLowerCase()) continue;
    append(runs.baseUri, counterpart, counterpart !== character);
    kept += character.length;
  }
  append(runs.url, url.slice(address.length), true);
  append(runs.baseUri, baseUri.slice(kept), true);
  return runs;
}
