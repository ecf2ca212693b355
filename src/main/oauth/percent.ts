// Escapes that are not UTF-8 (`%E9`) must survive decoding and encoding, or the signature changes.
// As in Python's "surrogateescape", such a byte is held in a string as the lone surrogate U+DC00 + byte.
import { isUtf8 } from 'node:buffer';

const STRAY_BYTE_BASE = 0xdc00;
const ONLY_UNRESERVED = /^[\w.~-]*$/;
const RESERVED_CHARACTER = /[^\w.~-]/gu;
const KEPT_BY_ENCODE_URI_COMPONENT = /[!'()*]/;
const EVERY_KEPT = new RegExp(KEPT_BY_ENCODE_URI_COMPONENT, 'g');
const ESCAPE_RUN = /(?:%[0-9a-f]{2})+/gi;

const escapeByte = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;

/** Percent-encodes every byte of one character. */
export function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x80) return escapeByte(code);
  const strayByte = code - STRAY_BYTE_BASE;
  if (strayByte >= 0x80 && strayByte <= 0xff) return escapeByte(strayByte);
  return Array.from(Buffer.from(character), escapeByte).join('');
}

/** RFC 5849 §3.6. */
export function percentEncode(text: string): string {
  if (ONLY_UNRESERVED.test(text)) return text;
  try {
    const encoded = encodeURIComponent(text);
    // Testing first is much cheaper than a replacement that finds nothing.
    return KEPT_BY_ENCODE_URI_COMPONENT.test(text) ? encoded.replace(EVERY_KEPT, escapeCharacter) : encoded;
  } catch {
    // It refuses a lone surrogate, which here is a stray byte.
    return text.replace(RESERVED_CHARACTER, escapeCharacter);
  }
}

/** Undoes percent-encoding without ever failing: a `%` that starts no escape stays as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(ESCAPE_RUN, (run) => bytesToText(Buffer.from(run.replaceAll('%', ''), 'hex')));
  }
}

/** As in a query or form body, where `+` is a space. */
export function formDecode(text: string): string {
  return percentDecode(text.includes('+') ? text.replaceAll('+', ' ') : text);
}

/** Reads UTF-8, keeping any byte that is not part of it. */
export function bytesToText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isUtf8(buffer)) return buffer.toString();
  let text = '';
  for (let offset = 0; offset < buffer.length; ) {
    const lead = buffer.readUInt8(offset);
    const sequence = buffer.subarray(offset, offset + utf8Length(lead));
    const valid = isUtf8(sequence);
    text += valid ? sequence.toString() : String.fromCharCode(STRAY_BYTE_BASE + lead);
    offset += valid ? sequence.length : 1;
  }
  return text;
}

/** The inverse of `bytesToText`. */
export function textToBytes(text: string): Buffer {
  const pieces = text.split(/([\udc80-\udcff]+)/u);
  return Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 ? 'latin1' : 'utf8')));
}

function utf8Length(leadByte: number): number {
  if (leadByte >= 0xf0) return 4;
  if (leadByte >= 0xe0) return 3;
  return leadByte >= 0xc0 ? 2 : 1;
}
