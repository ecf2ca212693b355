import { invalidInput } from '@shared/failure';

/** Reads a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, label = 'The file'): string {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw invalidInput(`${label} is not UTF-8 or UTF-16 text.`, { hint: 'Save it as UTF-8.' });
  }
}

// Every format we read starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
