import { stat } from 'node:fs/promises';
import { LIMITS } from '@shared/limits';
import { diskError, readBytes } from '../files/disk';
import { recentResults } from '../http/recent';
import type { ReadFile } from './context';

const files = recentResults<{ bytes?: Buffer }>();

/** Reads a body or key file once for as long as it is unchanged: a preview asks at every keystroke. */
export const readRequestFile: ReadFile = async (path) => {
  const { ino, size, ctimeMs } = await stat(path).catch((error: unknown) => {
    throw diskError('read', path, error);
  });
  const file = files(path, [ino, size, ctimeMs], () => ({}));
  file.bytes ??= await readBytes(path, LIMITS.requestBodyBytes);
  return file.bytes;
};
