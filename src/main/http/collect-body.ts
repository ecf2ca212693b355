import type { Readable } from 'node:stream';
import { LIMITS } from '@shared/limits';

/** From a fast server Node would read megabytes at one go, and hold up the window's input. */
const BYTES_PER_TURN = 512 * 1024;

/** Gathers a response body as it arrives. Returns the function that stops, and gives all that has come. */
export function collectBody(incoming: Readable, onTooLarge: () => void): () => Buffer[] {
  const chunks: Buffer[] = [];
  let size = 0;
  let sizeAtPause = 0;

  function take(chunk: Buffer): void {
    size += chunk.length;
    if (size > LIMITS.responseBytes) onTooLarge();
    else chunks.push(chunk);
    if (size - sizeAtPause < BYTES_PER_TURN) return;
    sizeAtPause = size;
    incoming.pause();
    setImmediate(() => incoming.resume());
  }
  incoming.on('data', take);

  return () => {
    incoming.off('data', take);
    const cameInPause: Buffer | null = incoming.isPaused() ? incoming.read() : null;
    return cameInPause ? [...chunks, cameInPause] : chunks;
  };
}
