import { setImmediate as nextTurn } from 'node:timers/promises';

const BYTES_PER_TURN = 1024 * 1024;

/** The same memory, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Keys, certificates and PKCS#12 bundles all open with a SEQUENCE whose length takes the long form. */
export function isDer([tag, length = 0]: Uint8Array): boolean {
  return tag === 0x30 && length >= 0x80;
}

/** `Buffer.concat` in turns: copying 50 MB at one go would hold up the window's input. */
export async function joinChunks(chunks: readonly Buffer[]): Promise<Buffer> {
  const joined = Buffer.allocUnsafe(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  let turnStart = 0;
  for (const chunk of chunks) {
    offset += chunk.copy(joined, offset);
    if (offset - turnStart < BYTES_PER_TURN) continue;
    turnStart = offset;
    await nextTurn();
  }
  return joined;
}
