import type { Transform } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { type Failure, WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { headerValues, type Pair } from '@shared/wire';
import { errorCode } from '../files/disk';
import { joinChunks } from './bytes';
import { responseTooLarge } from './failures';

interface Unpacked {
  bytes: Buffer;
  note?: string;
  failure?: Failure;
}

const MAX_LAYERS = 4;
const OPTIONS = { chunkSize: 128 * 1024 };

const DECODERS = new Map<string, (packed: Buffer) => Transform>([
  ['gzip', () => createGunzip(OPTIONS)],
  ['x-gzip', () => createGunzip(OPTIONS)],
  // Servers send "deflate" both with and without the zlib wrapper of RFC 1950.
  ['deflate', (packed) => (hasZlibHeader(packed) ? createInflate(OPTIONS) : createInflateRaw(OPTIONS))],
  ['br', () => createBrotliDecompress(OPTIONS)],
]);

/** Undoes Content-Encoding, off the main thread. What cannot be unpacked is kept as it came, with the reason. */
export async function unpackBody(received: Buffer, headers: readonly Pair[]): Promise<Unpacked> {
  const codings = headerValues(headers, 'content-encoding')
    .flatMap((value) => value.toLowerCase().split(','))
    .map((coding) => coding.trim())
    .filter((coding) => coding !== '' && coding !== 'identity');
  const asReceived = (reason: string) => ({
    bytes: received,
    note: `${reason}, so it is shown as received.`,
  });
  if (received.length === 0) return { bytes: received };
  if (codings.length > MAX_LAYERS) return asReceived(`The body is packed ${codings.length} times over`);

  let unpacked: Unpacked = { bytes: received };
  for (const coding of codings.reverse()) {
    const decoder = DECODERS.get(coding)?.(unpacked.bytes);
    if (!decoder) return asReceived(`The body’s encoding, ${coding}, is not supported`);
    try {
      unpacked = { ...unpacked, ...(await unpackLayer(unpacked.bytes, coding, decoder)) };
    } catch (error) {
      if (error instanceof WorkbenchError) return { bytes: received, failure: error.failure };
      return asReceived(`The body is not valid ${coding}`);
    }
  }
  return unpacked;
}

async function unpackLayer(packed: Buffer, coding: string, decoder: Transform): Promise<Unpacked> {
  const chunks: Buffer[] = [];
  let size = 0;
  decoder.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size > LIMITS.responseBytes) decoder.destroy(responseTooLarge('once unpacked'));
    else chunks.push(chunk);
  });
  try {
    await finished(decoder.end(packed), { writable: false });
    return { bytes: await joinChunks(chunks) };
  } catch (error) {
    if (errorCode(error) !== 'Z_BUF_ERROR' || size === 0) throw error;
    return {
      bytes: await joinChunks(chunks),
      note: `The ${coding} stream stops short; this is what it held.`,
    };
  }
}

function hasZlibHeader([first = 0, second = 0]: Buffer): boolean {
  return (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;
}
