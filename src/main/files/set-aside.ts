import { rename } from 'node:fs/promises';
import { diskError } from './disk';

/** Renames a file that cannot be used, so that a new one can start and nothing is lost. Returns its new path. */
export async function setAside(path: string): Promise<string> {
  const keptAt = `${path}.${new Date().toISOString().replaceAll(':', '-')}.bak`;
  try {
    await rename(path, keptAt);
    return keptAt;
  } catch (error) {
    throw diskError('move', path, error);
  }
}
