import { randomUUID } from 'node:crypto';
import { lstat, mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Deletion } from '@shared/collection-outline';
import { parentOf } from '@shared/collection-paths';
import { ownPath } from '../confinement';
import {
  ENVIRONMENT_SUFFIX,
  isEnvironmentFile,
  isRequestFile,
  REQUEST_SUFFIX,
  stemOf,
} from '../format/file-names';
import { saveFile } from '../save-file';
import { findGroup, findItem } from '../stored';
import { type Editing, freePath, reorder } from './contents';
import { moveOnDisk } from './structure';

/** Inside the collection, so that deleting is one rename and cannot stop half-way. */
const TRASH_FOLDER = '.deleted';
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const TRASHED_NAME = /^(\d{13})-[\da-f]{8}-/;

async function prepareTrash(dir: string): Promise<void> {
  const trash = await ownPath(dir, TRASH_FOLDER);
  await saveFile(dir, `${TRASH_FOLDER}/.gitignore`, '*\n');
  for (const name of await readdir(trash)) {
    const deletedAt = Number(TRASHED_NAME.exec(name)?.[1]);
    if (Date.now() - deletedAt > KEPT_MS) await rm(join(trash, name), { recursive: true, force: true });
  }
}

/** Deletes a request, a folder or an environment, and returns what `restoreItem` needs to undo that. */
export async function deleteItem(editing: Editing, path: string): Promise<Deletion> {
  const { collection } = editing;
  const isEnvironment = collection.environments.some((environment) => environment.path === path);
  const siblings = isEnvironment ? [] : findGroup(collection, parentOf(path)).items;
  const position = isEnvironment ? null : siblings.indexOf(findItem(collection, path));
  const trashed = `${Date.now()}-${randomUUID().slice(0, 8)}-${Array.from(stemOf(path)).slice(0, 40).join('')}`;
  await prepareTrash(collection.dir);
  if (!isEnvironment)
    await reorder(editing, parentOf(path), (paths) => paths.filter((other) => other !== path));
  await moveOnDisk(collection.dir, path, `${TRASH_FOLDER}/${trashed}`);
  return { path, trashed, position };
}

/** Returns the path, which is a new one if the old has been taken meanwhile. */
export async function restoreItem(editing: Editing, { path, trashed, position }: Deletion): Promise<string> {
  const { dir } = editing.collection;
  const folder = parentOf(path);
  const suffix =
    (isRequestFile(path) && REQUEST_SUFFIX) || (isEnvironmentFile(path) && ENVIRONMENT_SUFFIX) || '';
  const isTaken = await lstat(await ownPath(dir, path)).then(Boolean, () => false);
  const restored = isTaken ? await freePath(dir, folder, stemOf(path), suffix) : path;
  if (position === null) await mkdir(await ownPath(dir, folder), { recursive: true });
  else await reorder(editing, folder, (paths) => paths.toSpliced(position, 0, restored));
  await moveOnDisk(dir, `${TRASH_FOLDER}/${trashed}`, restored);
  return restored;
}
