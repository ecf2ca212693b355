import { chown, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { WorkbenchError } from '@shared/failure';
import { diskError, writeAtomically } from '../files/disk';
import { ownPath, realLocation } from './confinement';

/** Beside its file, what a kill left could not be told from a backup of the user's, and git would offer it. */
const STAGING_FOLDER = '.oauth-workbench-saving';

/**
 * Replaces one of a collection's files in one step, by way of a folder that git ignores and that each save
 * clears away. A collection's saves must take turns.
 */
export async function saveFile(dir: string, file: string, content: string, mode?: number): Promise<void> {
  const path = await realLocation(await ownPath(dir, file));
  const staging = join(dir, STAGING_FOLDER);
  const staged = join(staging, `new-${basename(path)}`);
  const clear = () => rm(staging, { recursive: true, force: true });
  try {
    const old = await stat(path).catch(() => undefined);
    await clear();
    await mkdir(staging);
    await writeFile(join(staging, '.gitignore'), '*\n');
    await writeAtomically(staged, content, mode ?? old?.mode);
    // Only root may give a file away, and only root needs to.
    if (old) await chown(staged, old.uid, old.gid).catch(() => undefined);
    await mkdir(dirname(path), { recursive: true });
    await rename(staged, path);
  } catch (error) {
    throw diskError('save', path, error instanceof WorkbenchError ? error.cause : error);
  } finally {
    await clear().catch(() => undefined);
  }
}
