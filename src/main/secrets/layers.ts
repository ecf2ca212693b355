// A secret comes back in many spellings: percent-encoded twice in a base string, then escaped for JSON or
// HTML. Rather than list the spellings, take the escapes off one layer at a time and look at each layer.
import { percentDecode } from '../oauth/percent';

export interface Layer {
  text: string;
  /** Where a position in this layer lies in the original text. */
  origin(position: number): number;
}

const MAX_LAYERS = 6;

const ESCAPE = new RegExp(
  [
    '%[cd][0-9a-f]%[89ab][0-9a-f]',
    '%e[0-9a-f](?:%[89ab][0-9a-f]){2}',
    '%f[0-4](?:%[89ab][0-9a-f]){3}',
    '%[0-9a-f]{2}',
    '\\\\u[0-9a-f]{4}',
    '\\\\["\'/\\\\nrt]',
    '&(?:amp|quot|apos|lt|gt|#\\d{1,6}|#x[0-9a-f]{1,5});',
  ].join('|'),
  'gi',
);

const NAMED: Record<string, string> = {
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '&amp;': '&',
  '&quot;': '"',
  '&apos;': "'",
  '&lt;': '<',
  '&gt;': '>',
};

function decodeEscape(spelling: string): string {
  if (spelling.startsWith('%')) return percentDecode(spelling);
  if (/^\\u/i.test(spelling)) return String.fromCharCode(Number.parseInt(spelling.slice(2), 16));
  if (spelling.startsWith('&#')) return String.fromCodePoint(Number(`0${spelling.slice(2, -1)}`));
  return NAMED[spelling] ?? spelling.slice(1);
}

function peel(layer: Layer): Layer | null {
  if (layer.text.search(ESCAPE) < 0) return null;
  const positions = new Uint32Array(layer.text.length + 1);
  let [read, written] = [0, 0];
  const copyUpTo = (end: number) => {
    while (read < end) positions[written++] = read++;
  };
  const text = layer.text.replace(ESCAPE, (spelling: string, start: number) => {
    const decoded = decodeEscape(spelling);
    copyUpTo(start);
    positions.fill(start, written, written + decoded.length);
    written += decoded.length;
    read += spelling.length;
    return decoded;
  });
  copyUpTo(layer.text.length + 1);
  return { text, origin: (position) => layer.origin(positions[position] ?? 0) };
}

/** The text itself, then the text with each further layer of percent, JSON and HTML escapes undone. */
export function layersOf(text: string): Layer[] {
  const layers: Layer[] = [];
  let layer: Layer | null = { text, origin: (position) => position };
  while (layer && layers.push(layer) < MAX_LAYERS) layer = peel(layer);
  return layers;
}
