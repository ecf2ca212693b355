import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { newFolder } from '@shared/collection';
import type { FileProblem } from '@shared/collection-outline';
import { limitExceeded } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { diskError } from '../files/disk';
import { givingWay } from '../files/turns';
import { isInside, realLocation } from './confinement';
import { type ReadingCache, readModel } from './file-reader';
import { type Codec, environmentCodec, groupCodec, requestCodec } from './format/codecs';
import {
  COLLECTION_FILE,
  ENVIRONMENTS_FOLDER,
  FOLDER_FILE,
  isEnvironmentFile,
  isRequestFile,
  stemOf,
} from './format/file-names';
import type { StoredCollection, StoredEnvironment, StoredFolder, StoredItem } from './stored';

/** Refuses a home folder, opened by mistake, quickly. */
const MAX_FOLDERS = 20_000;

interface Entry {
  name: string;
  path: string;
  dirent: Dirent;
}

/** Reads the collection in a folder. A file that cannot be read is listed in `problems`, and the rest opens. */
export async function loadCollection(folder: string, cache?: ReadingCache): Promise<StoredCollection> {
  const dir = openFolder(folder);
  const index = new Map<string, StoredItem>();
  const environments: StoredEnvironment[] = [];
  const problems: FileProblem[] = [];
  const searched: string[] = [];
  const giveWay = givingWay();

  const report = (file: string, message: string) => void problems.push({ file, line: null, message });

  function list(path: string): Entry[] {
    if (searched.push(path) > MAX_FOLDERS) {
      const message = `${dir} holds more than ${MAX_FOLDERS.toLocaleString('en')} folders.`;
      throw limitExceeded(message, { hint: "Open the collection's own folder." });
    }
    try {
      return readdirSync(join(dir, path), { withFileTypes: true })
        .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
        .map((dirent) => ({
          name: dirent.name,
          path: path ? `${path}/${dirent.name}` : dirent.name,
          dirent,
        }));
    } catch (error) {
      if (!path) throw diskError('open', folder, error);
      report(path, diskError('read', 'it', error).message);
      return [];
    }
  }

  async function read<Model>({ path, dirent }: Entry, codec: Codec<Model>): Promise<Model | undefined> {
    await giveWay();
    const location = `${dir}/${path}`;
    if (dirent.isSymbolicLink() && !isInside(dir, await realLocation(location).catch(() => location))) {
      return report(path, "It is a link that leads outside the collection's folder, so it was not read.");
    }
    const reading = await readModel(location, codec, cache);
    if ('model' in reading) return reading.model;
    problems.push({ file: path, ...reading.problem });
    return undefined;
  }

  async function readItem(entry: Entry, depth: number): Promise<StoredItem | undefined> {
    const { name, path, dirent } = entry;
    if (dirent.isDirectory()) {
      if (depth >= LIMITS.nesting) return report(path, `It is more than ${LIMITS.nesting} folders deep.`);
      const entries = list(path);
      const child = await readFolder(path, entries, FOLDER_FILE, depth + 1);
      return child.items.length > 0 || entries.some((file) => file.name === FOLDER_FILE) ? child : undefined;
    }
    if (isRequestFile(name)) {
      const file = await read(entry, requestCodec);
      return file && { kind: 'request', ...file, name: file.name || stemOf(name), path };
    }
    if (isEnvironmentFile(name) && path === `${ENVIRONMENTS_FOLDER}/${name}`) {
      const file = await read(entry, environmentCodec);
      if (file) environments.push({ ...file, name: file.name || stemOf(name), path });
    }
    return undefined;
  }

  async function readFolder(path: string, entries: Entry[], ownFile: string, depth: number) {
    const own = entries.find(({ name }) => name === ownFile);
    const { order = [], ...settings } = { ...(own && (await read(own, groupCodec))) };
    const items: StoredItem[] = [];
    for (const entry of inOrder(entries, order)) {
      const item = await readItem(entry, depth);
      if (item && index.set(item.path, item)) items.push(item);
    }
    const name = settings.name || basename(path || dir);
    return { ...newFolder(name, settings), name, path, items } satisfies StoredFolder;
  }

  const { kind, ...root } = await readFolder('', list(''), COLLECTION_FILE, 0);
  const named = distinctlyNamed(environments, report);
  return { ...root, path: '', dir, index, environments: named, problems, searched };
}

function openFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch (error) {
    throw diskError('open', folder, error);
  }
}

/** The listed names in their order, then the rest by name, with 2 before 10. */
function inOrder(entries: Entry[], order: string[]): Entry[] {
  // macOS may hand back a name with its accents taken apart.
  const ranks = new Map(order.map((name, rank) => [name.normalize(), rank]));
  return entries
    .map((entry) => ({
      entry,
      rank: ranks.get(entry.name.normalize()) ?? order.length,
      label: stemOf(entry.name)
        .toLowerCase()
        .replace(/\d+/g, (digits) => digits.padStart(16, '0')),
    }))
    .sort((a, b) => a.rank - b.rank || Number(a.label > b.label) - Number(a.label < b.label))
    .map(({ entry }) => entry);
}

/** An environment is chosen by its name, so two cannot share one. */
function distinctlyNamed(all: StoredEnvironment[], report: (file: string, message: string) => void) {
  const byName = new Map<string, StoredEnvironment>();
  for (const environment of all) {
    const first = byName.get(environment.name);
    if (first) report(environment.path, `Its name, "${first.name}", is already that of ${first.path}.`);
    else byName.set(environment.name, environment);
  }
  return [...byName.values()];
}
