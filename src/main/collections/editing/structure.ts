import { cp, rename } from 'node:fs/promises';
import { posix } from 'node:path';
import { isWithin, parentOf } from '@shared/collection-paths';
import { invalidInput, limitExceeded } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { diskError } from '../../files/disk';
import { ownPath } from '../confinement';
import { requestCodec } from '../format/codecs';
import { distinctNamer, groupFileOf, REQUEST_SUFFIX, stemOf } from '../format/file-names';
import { assertReadable, findGroup, findItem, type StoredItem } from '../stored';
import { amendGroup, type Editing, freePath, reorder } from './contents';
import { openModelFile } from './model-file';

const suffixOf = ({ kind }: StoredItem) => (kind === 'request' ? REQUEST_SUFFIX : '');

function heightOf(item: StoredItem): number {
  return item.kind === 'folder'
    ? 1 + item.items.reduce((most, child) => Math.max(most, heightOf(child)), 0)
    : 0;
}

function assertRoom(folder: string, height: number): void {
  if ((folder ? folder.split('/').length : 0) + height <= LIMITS.nesting) return;
  throw limitExceeded(`Folders cannot be nested more than ${LIMITS.nesting} deep.`);
}

export async function moveOnDisk(dir: string, from: string, to: string): Promise<void> {
  if (from === to) return;
  await rename(await ownPath(dir, from), await ownPath(dir, to)).catch((error: unknown) => {
    throw diskError('move', from, error);
  });
}

async function setName(dir: string, { kind }: StoredItem, path: string, name: string): Promise<void> {
  if (kind === 'folder') return amendGroup(dir, path, { name });
  const file = await openModelFile(dir, path, requestCodec);
  if (file.model) await file.write({ ...file.model, name });
}

export async function addFolder(editing: Editing, parent: string, name: string): Promise<string> {
  const { dir } = editing.collection;
  assertRoom(findGroup(editing.collection, parent).path, 1);
  const path = await freePath(dir, parent, name, '');
  await reorder(editing, parent, (paths) => [...paths, path]);
  await amendGroup(dir, path, { name });
  return path;
}

/** The file follows the name. Returns the new path. */
export async function renameItem(editing: Editing, path: string, name: string): Promise<string> {
  const { dir } = editing.collection;
  if (!path) {
    await amendGroup(dir, path, { name });
    return path;
  }
  const item = findItem(editing.collection, path);
  const renamed = await freePath(dir, parentOf(path), name, suffixOf(item), path);
  await setName(dir, item, path, name);
  await reorder(editing, parentOf(path), (paths) => paths.map((other) => (other === path ? renamed : other)));
  await moveOnDisk(dir, path, renamed);
  return renamed;
}

/** Copies the files as they are, comments and all, to stand just below the original. */
export async function duplicateItem(editing: Editing, path: string): Promise<string> {
  const { collection } = editing;
  const item = findItem(collection, path);
  if (item.kind === 'folder') assertReadable(collection, groupFileOf(path));
  const folder = findGroup(collection, parentOf(path));
  const name = distinctNamer(folder.items.map((other) => other.name))(`${item.name} copy`);
  const copy = await freePath(collection.dir, folder.path, name, suffixOf(item));
  const [source, target] = [await ownPath(collection.dir, path), await ownPath(collection.dir, copy)];
  // A link stays a link, so that what lies outside is never copied in. The request's own link leads inside.
  const links = item.kind === 'folder' ? { verbatimSymlinks: true } : { dereference: true };
  await cp(source, target, { recursive: true, force: false, ...links }).catch((error: unknown) => {
    throw diskError('copy', path, error);
  });
  await setName(collection.dir, item, copy, name);
  await reorder(editing, folder.path, (paths) => paths.toSpliced(paths.indexOf(path) + 1, 0, copy));
  return copy;
}

/** Puts an item in `folder`, above the item `before` or else last. Returns its new path. */
export async function moveItem(editing: Editing, path: string, folder: string, before: string | null) {
  const { collection } = editing;
  const item = findItem(collection, path);
  if (isWithin(folder, path)) throw invalidInput('A folder cannot be moved into itself.');
  assertRoom(findGroup(collection, folder).path, heightOf(item));
  assertReadable(collection, groupFileOf(folder));
  const staysInFolder = folder === parentOf(path);
  const moved = staysInFolder ? path : await freePath(collection.dir, folder, stemOf(path), suffixOf(item));
  await reorder(editing, folder, (paths) => {
    const others = paths.filter((other) => other !== path);
    const place = before === null ? -1 : others.indexOf(before);
    return others.toSpliced(place < 0 ? others.length : place, 0, moved);
  });
  if (staysInFolder) return path;
  // With no name in its file, an item goes by its file's.
  if (posix.basename(moved) !== posix.basename(path)) await setName(collection.dir, item, path, item.name);
  await reorder(editing, parentOf(path), (paths) => paths.filter((other) => other !== path));
  await moveOnDisk(collection.dir, path, moved);
  return moved;
}
