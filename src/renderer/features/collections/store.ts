import type { CollectionOutline, ItemOutline } from '@shared/collection-outline';
import { afterMove, isWithin, parentOf } from '@shared/collection-paths';
import type { Failure } from '@shared/failure';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';
import { updateTab, useTabs } from '../tabs/store';

/** A request, folder or collection. `path` is empty for the collection itself. */
export interface ItemRef {
  dir: string;
  path: string;
}

export const useCollections = create(() => ({
  collections: [] as CollectionOutline[],
  loaded: false,
  failure: null as Failure | null,
}));

export const findCollection = (dir: string | undefined) =>
  useCollections.getState().collections.find((collection) => collection.dir === dir);

export function useCollection(dir: string | undefined): CollectionOutline | undefined {
  return useCollections(({ collections }) => collections.find((collection) => collection.dir === dir));
}

export function findItem({ dir, path }: ItemRef): ItemOutline | undefined {
  const search = (items: ItemOutline[]): ItemOutline | undefined => {
    const item = items.find((candidate) => isWithin(path, candidate.path));
    return item?.kind === 'folder' && item.path !== path ? search(item.items) : item;
  };
  return search(findCollection(dir)?.items ?? []);
}

let loading: Promise<void> | undefined;

/** Resolves once the list has arrived. From then on it is kept up to date. */
export function loadCollections(): Promise<void> {
  if (loading) return loading;
  on('collections.changed', receive);
  on('collections.moved', followMove);
  // Network drives send no word of their changes.
  window.addEventListener('focus', () => void call('collections.refresh', undefined));
  loading = listCollections();
  return loading;
}

export async function listCollections(): Promise<void> {
  const result = await call('collections.list', undefined);
  if (!result.ok) return useCollections.setState({ loaded: true, failure: result.failure });
  const collections = result.value.map((listed) => newer(listed, findCollection(listed.dir)));
  useCollections.setState({ collections, loaded: true, failure: null });
}

const newer = (a: CollectionOutline, b: CollectionOutline | undefined) =>
  b && b.revision > a.revision ? b : a;

function receive(outline: CollectionOutline): void {
  useCollections.setState(({ collections }) => ({
    collections: findCollection(outline.dir)
      ? collections.map((other) => (other.dir === outline.dir ? newer(outline, other) : other))
      : [...collections, outline],
  }));
}

function followMove({ dir, from, to }: { dir: string; from: string; to: string }): void {
  for (const { id, location } of useTabs.getState().tabs) {
    if (location?.collection !== dir) continue;
    const file = location.file && afterMove(location.file, from, to);
    const folder = file ? parentOf(file) : afterMove(location.folder, from, to);
    if (file !== location.file || folder !== location.folder) {
      updateTab(id, { location: { ...location, folder, file } });
    }
  }
}
