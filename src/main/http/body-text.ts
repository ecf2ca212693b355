import { isUtf8 } from 'node:buffer';
import type { ResponseView } from '@shared/exchange';
import { LIMITS } from '@shared/limits';
import { headerValue, mediaType, type Pair } from '@shared/wire';

const UTF_8 = new TextDecoder();
const SNIFFED_BYTES = 1024;
const HEX_DUMP_BYTES = 16 * 1024;
const HEX_ROW_BYTES = 16;
const TEXT_TYPE = /^text\/|json|xml|javascript|urlencoded/;
const BINARY_TYPE = /^(?:image|audio|video|font)\/|^application\/(?:pdf|zip|gzip)$/;
const CHARSET = /(?:charset|encoding)=["']?([\w.:-]+)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tells binary from text
const BINARY_CHARACTER = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;

/** The start of a body as the inspector shows it: text, or a hex dump. */
export function previewBody(
  bytes: Buffer,
  headers: readonly Pair[],
): Pick<ResponseView, 'body' | 'binary' | 'truncated'> {
  const truncated = bytes.length > LIMITS.responsePreviewBytes;
  const body = decodeBody(bytes.subarray(0, LIMITS.responsePreviewBytes), headers, truncated);
  if (!looksBinary(body.slice(0, SNIFFED_BYTES), mediaType(headers)))
    return { body, binary: false, truncated };
  return {
    body: hexDump(bytes.subarray(0, HEX_DUMP_BYTES)),
    binary: true,
    truncated: bytes.length > HEX_DUMP_BYTES,
  };
}

/**
 * Decodes by the byte-order mark, else the declared charset, else as UTF-8 or, failing that, Windows-1252.
 * With `cutShort`, a character that is split at the end is left out.
 */
export function decodeBody(bytes: Buffer, headers: readonly Pair[], cutShort = false): string {
  const decode = (charset: string) =>
    // Node's shortcut for whole Windows-1252 input reads it as Latin-1, which has no euro sign or curly quotes.
    new TextDecoder(charset).decode(bytes, { stream: cutShort || !/^utf/i.test(charset) });
  const declared = declaredCharset(bytes, headers);
  const utf8 = !declared || /^utf-8$/i.test(declared) ? validUtf8(bytes, cutShort) : undefined;
  if (utf8) return UTF_8.decode(utf8);
  try {
    return decode(declared ?? 'windows-1252');
  } catch {
    return decode('utf-8');
  }
}

/** Leaves off a split character by hand, because a decoder that is told to expect more is several times slower. */
function validUtf8(bytes: Buffer, cutShort: boolean): Buffer | undefined {
  const spares = cutShort ? [0, 1, 2, 3] : [0];
  return spares.map((spare) => bytes.subarray(0, bytes.length - spare)).find(isUtf8);
}

function declaredCharset(bytes: Buffer, headers: readonly Pair[]): string | undefined {
  const declared = markedCharset(bytes) ?? CHARSET.exec(headerValue(headers, 'content-type') ?? '')?.[1];
  if (declared || !/html|xml/.test(mediaType(headers))) return declared;
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  return CHARSET.exec(bytes.toString('latin1', 0, SNIFFED_BYTES))?.[1]?.replace(/^utf-16.*/i, 'utf-8');
}

function markedCharset(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

function looksBinary(start: string, type: string): boolean {
  if (TEXT_TYPE.test(type)) return start.includes('\0');
  return start !== '' && (BINARY_TYPE.test(type) || BINARY_CHARACTER.test(start));
}

function hexDump(bytes: Buffer): string {
  const rows: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += HEX_ROW_BYTES) {
    const row = bytes.subarray(offset, offset + HEX_ROW_BYTES);
    const hex = row.toString('hex').replace(/../g, '$& ');
    const text = row.toString('latin1').replace(/[^ -~]/g, '.');
    rows.push(`${offset.toString(16).padStart(8, '0')}  ${hex.padEnd(HEX_ROW_BYTES * 3)} ${text}`);
  }
  return rows.join('\n');
}
