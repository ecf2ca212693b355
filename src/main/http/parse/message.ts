// What raw requests and responses have in common (RFC 9112), read as leniently as people paste it.

import { invalidInput } from '@shared/failure';
import { FORM_CONTENT_TYPE, headerValue, mediaType, type Pair } from '@shared/wire';
import { shortened } from '@shared/words';
import { textToBytes } from '../../oauth/percent';

export const STATUS_LINE = /^HTTP\/\d(?:\.\d)?[ \t]+(\d{3})(?!\S)/i;
const HEADER_LINE = /^(:?[\w!#$%&'*+.^`|~-]+)[ \t]*:(.*)$/s;
const CHUNK_SIZE = /^([\da-f]{1,8})[ \t]*(?:;.*)?\r?$/i;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export interface Message {
  /** The lines before the first blank one. */
  head: string[];
  /** All that follows the blank line. */
  rest: string;
}

/** Skips leading blank lines, and takes off an indent that the whole message has, as in a quotation. */
export function splitMessage(text: string): Message {
  const start = Math.max(text.search(/\S/), 0);
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const outdent = (line: string) => (line.startsWith(indent) ? line.slice(indent.length) : line);
  const message = text.slice(start);
  const blank = /\n[ \t\r]*(?:\n|$)/.exec(message);
  const head = message.slice(0, blank?.index).split('\n');
  const rest = blank ? message.slice(blank.index + blank[0].length) : '';
  return {
    head: head.map((line) => outdent(line).trimEnd()),
    rest: indent ? rest.split('\n').map(outdent).join('\n') : rest,
  };
}

export function parseHeaders(lines: readonly string[]): Pair[] {
  const headers: Pair[] = [];
  let previousLine = '';
  for (const line of lines) {
    const last = headers.at(-1);
    const [, name, value = ''] = HEADER_LINE.exec(line) ?? [];
    // Browser tools put a value on the line after its name, and a long header gets wrapped at a comma.
    const isValue = last?.[1] === '' && (name === undefined || value.startsWith('//'));
    const isWrapped = name === undefined && previousLine.endsWith(',');
    if (last && (/^[ \t]/.test(line) || isValue || isWrapped)) last[1] += (last[1] && ' ') + line.trim();
    else if (name !== undefined) headers.push([name, value.trim()]);
    else {
      throw invalidInput(`"${shortened(line, 40)}" is not a header.`, {
        hint: 'Write each header as "Name: value", and leave a blank line before the body.',
      });
    }
    previousLine = line;
  }
  return headers;
}

/** Leaves out HTTP/2's `:method`, `:path` and the like. */
export function withoutPseudoHeaders(headers: readonly Pair[]): Pair[] {
  return headers.filter(([name]) => !name.startsWith(':'));
}

export function declaredLength(headers: readonly Pair[]): number | undefined {
  const value = headerValue(headers, 'content-length') ?? '';
  return /^\d+$/.test(value) ? Number(value) : undefined;
}

export function isChunked(headers: readonly Pair[]): boolean {
  return /chunked/i.test(headerValue(headers, 'transfer-encoding') ?? '');
}

/** The body in the text after the headers. A line break that an editor added at the end is not part of it. */
export function readBody(rest: string, headers: readonly Pair[]): Buffer {
  // Pasting changes line endings. The framing shows which ones were sent.
  const spellings = [rest, rest.replace(/\r?\n/g, '\r\n'), rest.replaceAll('\r\n', '\n')];
  for (const spelling of new Set(spellings)) {
    const bytes = textToBytes(spelling);
    const body = isChunked(headers) ? unchunk(bytes) : cutToLength(bytes, declaredLength(headers));
    if (body) return body;
  }
  const content = rest.trimEnd();
  // Spaces that end the last line may belong to a body, but never to a form, which encodes them.
  const spaces =
    mediaType(headers) === FORM_CONTENT_TYPE || !content
      ? ''
      : rest.slice(content.length).replace(/[\r\n].*/s, '');
  return textToBytes(content + spaces);
}

function cutToLength(bytes: Buffer, length: number | undefined): Buffer | undefined {
  if (length === undefined || length > bytes.length) return undefined;
  const splitsLineBreak = bytes[length - 1] === CARRIAGE_RETURN && bytes[length] === LINE_FEED;
  const surplus = bytes.subarray(length).toString().trim();
  return splitsLineBreak || surplus ? undefined : bytes.subarray(0, length);
}

/** Undefined when the bytes are not chunks: most tools keep the header but print the joined body. */
export function unchunk(bytes: Buffer): Buffer | undefined {
  const chunks: Buffer[] = [];
  for (let offset = 0; offset < bytes.length; ) {
    const lineFeed = bytes.indexOf(LINE_FEED, offset);
    const lineEnd = lineFeed < 0 ? bytes.length : lineFeed;
    const digits = CHUNK_SIZE.exec(bytes.toString('latin1', offset, lineEnd))?.[1];
    if (digits === undefined) return undefined;
    const size = Number.parseInt(digits, 16);
    if (size === 0) return Buffer.concat(chunks);
    offset = lineEnd + 1 + size;
    chunks.push(bytes.subarray(lineEnd + 1, offset));
    if (bytes[offset] === CARRIAGE_RETURN) offset++;
    if (bytes[offset++] !== LINE_FEED) return undefined;
  }
  return undefined;
}
