import type { Collection, CollectionFolder, CollectionRequest, Environment } from '@shared/collection';
import type { FileProblem } from '@shared/collection-outline';
import { parentOf } from '@shared/collection-paths';
import { WorkbenchError } from '@shared/failure';

/** Paths run from the collection's folder, with `/` between names. */
export interface StoredRequest extends CollectionRequest {
  path: string;
}

export interface StoredFolder extends CollectionFolder {
  path: string;
  items: StoredItem[];
}

export type StoredItem = StoredRequest | StoredFolder;

export interface StoredEnvironment extends Environment {
  path: string;
}

/** A collection as it stood on disk when it was read. Its secrets are references, not values. */
export interface StoredCollection extends Collection {
  /** Absolute, with no links in it. */
  dir: string;
  path: '';
  items: StoredItem[];
  environments: StoredEnvironment[];
  /** Every request and folder, by path. */
  index: Map<string, StoredItem>;
  /** The files that could not be read. */
  problems: FileProblem[];
  /** Every folder that was searched, whether or not it held anything. */
  searched: string[];
}

export type StoredGroup = StoredCollection | StoredFolder;

/** The collection and each folder down to `path`, as far as they exist. */
export function groupsDownTo(collection: StoredCollection, path: string): StoredGroup[] {
  if (!path) return [collection];
  const folder = collection.index.get(path);
  return [...groupsDownTo(collection, parentOf(path)), ...(folder?.kind === 'folder' ? [folder] : [])];
}

export function findItem(collection: StoredCollection, path: string): StoredItem {
  const item = collection.index.get(path);
  if (item) return item;
  assertReadable(collection, path);
  throw new WorkbenchError({ code: 'not-found', message: `${path} is not in ${collection.name}.` });
}

export function findGroup(collection: StoredCollection, path: string): StoredGroup {
  const group = path ? collection.index.get(path) : collection;
  if (group && 'items' in group) return group;
  throw new WorkbenchError({ code: 'not-found', message: `${collection.name} has no folder ${path}.` });
}

export function assertReadable(collection: StoredCollection, file: string): void {
  const problem = collection.problems.find((candidate) => candidate.file === file);
  if (problem) throw unreadableFile(problem);
}

export function unreadableFile({ file, line, message }: FileProblem): WorkbenchError {
  return new WorkbenchError({
    code: 'invalid-input',
    message: `${file}${line === null ? '' : `, line ${line}`}: ${message}`,
  });
}
