// Bruno's own parser takes seconds and hundreds of MiB for a file with a large body; this one reads by lines.
import { invalidInput } from '@shared/failure';

interface BruPair {
  name: string;
  value: string;
  disabled: boolean;
  /** Not empty when the pair has annotations. */
  description: string;
}

export interface BruFile {
  names: string[];
  text(block: string): string;
  pairs(block: string): BruPair[];
  fields(block: string): Record<string, string>;
  list(block: string): Pick<BruPair, 'name' | 'disabled'>[];
}

interface Block {
  firstLine: number;
  lines: string[];
}

const BLOCK_START = /^([\w:-]+)[ \t]*([{[])(.*)$/;
const TOP_LEVEL_FIELD = /^(color|extends):/;
const PAIR = /^(~?)(?:"((?:\\"|[^"]){0,65536})"[ \t]*|([^:]*)):(.*)$/s;
const ANNOTATION = /^@[^\s(:]+(?:\(|$)/;
const FENCE = "'''";

const outdent = (line: string, width: number) => line.slice(Math.min(width, line.search(/[^ ]|$/)));

export function parseBru(text: string): BruFile {
  const blocks = splitBlocks(text.split(/\r\n|\r|\n/));
  const linesOf = (name: string) => blocks.get(name)?.lines ?? [];
  const pairs = (name: string) => readPairs(blocks.get(name) ?? { firstLine: 0, lines: [] });
  return {
    names: [...blocks.keys()],
    text: (name) =>
      linesOf(name)
        .map((line) => outdent(line, 2))
        .join('\n'),
    pairs,
    fields: (name) =>
      Object.fromEntries(
        pairs(name)
          .filter(({ disabled }) => !disabled)
          .map((pair) => [pair.name, pair.value]),
      ),
    list: (name) =>
      linesOf(name)
        .filter((line) => !ANNOTATION.test(line.trim()))
        .flatMap((line) => line.match(/[^\s,]+/g) ?? [])
        .map((entry) => ({ name: entry.replace(/^~/, ''), disabled: entry.startsWith('~') })),
  };
}

function splitBlocks(lines: string[]): Map<string, Block> {
  const blocks = new Map<string, Block>();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trim() ?? '';
    const [, name, opening, rest = ''] = BLOCK_START.exec(line) ?? [];
    if (!name) {
      const field = TOP_LEVEL_FIELD.exec(line)?.[1];
      if (field) blocks.set(field, { firstLine: index + 1, lines: [] });
      else if (line) throw invalidInput(`Line ${index + 1} is outside any block.`);
      continue;
    }
    const closing = opening === '{' ? '}' : ']';
    const firstLine = index + 2;
    if (rest.endsWith(closing)) {
      blocks.set(name, { firstLine, lines: [rest.slice(0, -1)] });
      continue;
    }
    // A block's content is indented, so only its own bracket stands at the start of a line.
    const start = ++index;
    while (index < lines.length && lines[index]?.trimEnd() !== closing) index++;
    if (index === lines.length) throw invalidInput(`The block "${name}" at line ${start} is never closed.`);
    blocks.set(name, { firstLine, lines: lines.slice(start, index) });
  }
  return blocks;
}

function readPairs({ firstLine, lines }: Block): BruPair[] {
  const pairs: BruPair[] = [];
  let description = '';
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trim() ?? '';
    const lineNumber = firstLine + index;
    /** The lines up to the one that starts with `mark`, and what follows the mark there. */
    const readUntil = (mark: string) => {
      const start = ++index;
      while (index < lines.length && !lines[index]?.trim().startsWith(mark)) index++;
      if (index === lines.length) throw invalidInput(`The value at line ${lineNumber} is never closed.`);
      const content = lines.slice(start, index).map((inner) => outdent(inner, 4));
      return content.join('\n') + lines[index]?.trim().slice(mark.length);
    };
    if (!line) continue;
    if (ANNOTATION.test(line)) {
      if (line.startsWith('@description')) description = line;
      if (line.endsWith(`(${FENCE}`)) readUntil(FENCE);
      continue;
    }
    const [, tilde, quotedName, name = '', written] = PAIR.exec(line) ?? [];
    if (written === undefined) throw invalidInput(`Line ${lineNumber} is not of the form "name: value".`);
    let value = written.trim();
    if (value === FENCE) value = readUntil(FENCE);
    else if (value === '[' && name === 'tags') value = readUntil(']');
    else if (value.length >= 6 && value.startsWith(FENCE) && value.endsWith(FENCE))
      value = value.slice(3, -3);
    pairs.push({
      name: quotedName?.replaceAll('\\"', '"') ?? name.trim(),
      value,
      disabled: tilde === '~',
      description,
    });
    description = '';
  }
  return pairs;
}
