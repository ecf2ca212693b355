import { stat } from 'node:fs/promises';
import { invalidInput } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { diskError, readBytes } from '../files/disk';
import { recentResults } from '../http/recent';
import type { ReadFile } from './context';

const files = recentResults<{ bytes?: Buffer }>();

/** Reads a body or key file once for as long as it is unchanged: a preview asks at every keystroke. */
export const readRequestFile: ReadFile = async (path) => {
  const stats = await stat(path).catch((error: unknown) => {
    throw diskError('read', path, error);
  });
  // A pipe or a device may never end.
  if (!stats.isFile()) {
    throw invalidInput(`${path} is ${stats.isDirectory() ? 'a folder' : 'not an ordinary file'}.`);
  }
  const file = files(path, [stats.ino, stats.size, stats.ctimeMs], () => ({}));
  file.bytes ??= await readBytes(path, LIMITS.requestBodyBytes);
  return file.bytes;
};
