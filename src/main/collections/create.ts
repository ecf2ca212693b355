import { mkdir, readdir, realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Collection } from '@shared/collection';
import { WorkbenchError } from '@shared/failure';
import { diskError } from '../files/disk';
import { layOut } from './lay-out';
import { ignoreDotenv, readDotenv, writeDotenv } from './secrets/dotenv';

/** Stores secrets by key for the collection in `dir`. */
export type SecretSink = (dir: string, secrets: Record<string, string>) => Promise<void>;

/**
 * Writes a whole collection into a new or empty folder and returns that folder's real path. Its secrets go
 * to `sink`, which by default is a git-ignored `.env`. A failure leaves none of its files behind.
 */
export async function createCollection(
  folder: string,
  collection: Collection,
  sink: SecretSink = writeDotenv,
): Promise<string> {
  const dir = await emptyFolder(folder);
  const { files, secrets } = await layOut(collection, (await readDotenv(dir)).keys());
  try {
    for (const [path, text] of files) await writeNew(join(dir, path), text);
    await ignoreDotenv(dir);
    await sink(dir, secrets);
  } catch (error) {
    const made = new Set(Array.from(files.keys(), (path) => path.split('/')[0] ?? path));
    await Promise.allSettled(Array.from(made, (name) => rm(join(dir, name), { recursive: true })));
    throw error;
  }
  return dir;
}

async function emptyFolder(folder: string): Promise<string> {
  try {
    await mkdir(folder, { recursive: true });
    // A fresh clone, with its .git, counts as empty.
    if ((await readdir(folder)).every((name) => name.startsWith('.'))) return await realpath(folder);
  } catch (error) {
    throw diskError('create', folder, error);
  }
  throw new WorkbenchError({
    code: 'conflict',
    message: `${folder} is not empty.`,
    hint: 'Choose a new or empty folder.',
  });
}

async function writeNew(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag: 'wx' });
  } catch (error) {
    throw diskError('save', path, error);
  }
}
