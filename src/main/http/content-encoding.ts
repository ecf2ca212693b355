import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Failure } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { headerValues, type Pair } from '@shared/wire';
import { errorCode } from '../files/disk';
import { responseTooLarge } from './failures';

export interface Unpacked {
  bytes: Buffer;
  note?: string;
  failure?: Failure;
}

/** With `partial`, a stream that stops short gives what it holds instead of failing. */
type Decoder = (bytes: Buffer, partial: boolean) => Promise<Buffer>;

const MAX_LAYERS = 4;
const BOUNDS = { maxOutputLength: LIMITS.responseBytes, chunkSize: 128 * 1024 };
const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;

function decoder(decode: typeof zlib.gunzip, flush: number): Decoder {
  return (bytes, partial) => promisify(decode)(bytes, { ...BOUNDS, ...(partial && { finishFlush: flush }) });
}

const gunzip = decoder(zlib.gunzip, Z_SYNC_FLUSH);
// Servers send "deflate" both with and without the zlib wrapper of RFC 1950.
const inflate: Decoder = (bytes, partial) =>
  decoder(hasZlibHeader(bytes) ? zlib.inflate : zlib.inflateRaw, Z_SYNC_FLUSH)(bytes, partial);

const DECODERS = new Map<string, Decoder>([
  ['gzip', gunzip],
  ['x-gzip', gunzip],
  ['deflate', inflate],
  ['br', decoder(zlib.brotliDecompress, BROTLI_OPERATION_FLUSH)],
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
    const decode = DECODERS.get(coding);
    if (!decode) return asReceived(`The body’s encoding, ${coding}, is not supported`);
    try {
      unpacked = { ...unpacked, ...(await unpackLayer(unpacked.bytes, coding, decode)) };
    } catch (error) {
      if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE') return asReceived(`The body is not valid ${coding}`);
      return { bytes: received, failure: responseTooLarge('once unpacked').failure };
    }
  }
  return unpacked;
}

async function unpackLayer(bytes: Buffer, coding: string, decode: Decoder): Promise<Unpacked> {
  try {
    return { bytes: await decode(bytes, false) };
  } catch (error) {
    if (errorCode(error) !== 'Z_BUF_ERROR') throw error;
    const start = await decode(bytes, true);
    if (start.length === 0) throw error;
    return { bytes: start, note: `The ${coding} stream stops short; this is what it held.` };
  }
}

function hasZlibHeader([first = 0, second = 0]: Buffer): boolean {
  return (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;
}
