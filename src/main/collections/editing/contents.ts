import { readdir } from 'node:fs/promises';
import { posix } from 'node:path';
import { type Environment, type GroupSettings, newFolder } from '@shared/collection';
import { parentOf } from '@shared/collection-paths';
import { deepEqual } from '@shared/equal';
import { invalidInput, WorkbenchError } from '@shared/failure';
import { mapStrings } from '@shared/map-strings';
import type { RequestDraft } from '@shared/request';
import { replaceVariables, secretKeyOf } from '@shared/variables';
import { replaceWithheld } from '@shared/withheld';
import { replaceSecrets } from '../../secrets/replace';
import { ownPath } from '../confinement';
import { type Codec, environmentCodec, groupCodec, requestCodec } from '../format/codecs';
import {
  ENVIRONMENT_SUFFIX,
  ENVIRONMENTS_FOLDER,
  fileNamer,
  groupFileOf,
  isEnvironmentFile,
  isRequestFile,
  REQUEST_SUFFIX,
} from '../format/file-names';
import { withNewSecretsMarked } from '../secrets/declare';
import { type FileModel, modelsIn, withoutProse } from '../secrets/file-model';
import { keysIn } from '../secrets/keys';
import { SecretLedger } from '../secrets/ledger';
import { revealSecrets, secretValues } from '../secrets/reveal';
import type { SecretStore } from '../secrets/store';
import { findGroup, type StoredCollection } from '../stored';
import { openModelFile } from './model-file';

/** A collection, freshly read, and its secrets. */
export interface Editing {
  collection: StoredCollection;
  secrets: SecretStore;
}

/** Secrets come and go with the vault's lock, so they say nothing of whether a file has changed. */
export function sameApartFromSecrets<Data>(a: Data, b: Data): boolean {
  const nothing = () => '';
  const blanked = (data: Data) =>
    mapStrings(replaceWithheld(replaceSecrets(data, nothing), nothing), (text, { key, parent }) => {
      if (key === 'value' && parent.secret === true) return '';
      return replaceVariables(text, (name, written) => (secretKeyOf(name) ? '' : written));
    });
  return deepEqual(a, b) || deepEqual(blanked(a), blanked(b));
}

interface Save<Model> {
  file: string;
  codec: Codec<Model>;
  /** Starts the names of new secrets. */
  owner: string;
  /** What the user began from. If the file no longer says that, nothing is saved. Null saves regardless. */
  base: Omit<FileModel, 'name'> | null;
  change(current: Model | undefined): Model;
}

async function saveModel<Model extends FileModel>({ collection, secrets }: Editing, save: Save<Model>) {
  const file = await openModelFile(collection.dir, save.file, save.codec);
  const current = file.model;
  if (current && save.base) {
    const onDisk = withoutProse(await revealSecrets(current, secrets.get));
    if (!sameApartFromSecrets(onDisk, save.base)) {
      throw new WorkbenchError({ code: 'conflict', message: `${save.file} has changed on disk.` });
    }
  }
  const users = new Map<string, number>();
  for (const model of modelsIn(collection)) {
    for (const key of new Set(keysIn(model))) users.set(key, (users.get(key) ?? 0) + 1);
  }
  const ledger = new SecretLedger([...users.keys(), ...(await secrets.keys())]);
  const previous = current && {
    model: current,
    values: await secretValues(current, secrets.get),
    isShared: (key: string) => (users.get(key) ?? 0) > 1,
  };
  const model = withNewSecretsMarked(save.change(current), current, collection);
  const write = await file.prepare(ledger.withhold(model, save.owner, previous));
  // In this order, a crash never leaves the file with a reference to nothing.
  const changes = [...ledger.changes];
  await secrets.update(changes.filter(([, value]) => value !== null));
  await write();
  // A secret that lingers in a locked vault is no reason to call the save a failure.
  await secrets.update(changes.filter(([, value]) => value === null)).catch(() => undefined);
}

/** A path in `folder` that nothing has yet, `except` aside. */
export async function freePath(dir: string, folder: string, name: string, suffix: string, except?: string) {
  const names = await readdir(await ownPath(dir, folder)).catch((): string[] => []);
  const taken = names.filter((other) => posix.join(folder, other) !== except);
  return posix.join(folder, fileNamer(taken)(name, suffix));
}

/** Changes a folder's name or order, which leaves its secrets as they are. */
export async function amendGroup(dir: string, path: string, changes: { name?: string; order?: string[] }) {
  const file = await openModelFile(dir, groupFileOf(path), groupCodec);
  await file.write({ ...(file.model ?? { ...newFolder(''), order: [] }), ...changes });
}

/** Rewrites a folder's order, given as paths. Files that are broken for now keep their places in it. */
export async function reorder(
  { collection }: Editing,
  folder: string,
  change: (paths: string[]) => string[],
): Promise<void> {
  const broken = new Set(collection.problems.map(({ file }) => file));
  if (broken.has(groupFileOf(folder))) return;
  const paths = findGroup(collection, folder).items.map(({ path }) => path);
  const { model } = await openModelFile(collection.dir, groupFileOf(folder), groupCodec);
  model?.order.forEach((name, index) => {
    const path = posix.join(folder, name);
    if (broken.has(path)) paths.splice(index, 0, path);
  });
  await amendGroup(collection.dir, folder, { order: change(paths).map((path) => posix.basename(path)) });
}

export async function addRequest(editing: Editing, folder: string, name: string, request: RequestDraft) {
  findGroup(editing.collection, folder);
  const file = await freePath(editing.collection.dir, folder, name, REQUEST_SUFFIX);
  // A name in the order with no file is harmless, whereas a failure after the file is written would mislead.
  await reorder(editing, folder, (paths) => [...paths, file]);
  await saveRequest(editing, file, name, request, null);
  return file;
}

/** A file that has been deleted meanwhile is made again, under `name`. */
export function saveRequest(
  editing: Editing,
  file: string,
  name: string,
  request: RequestDraft,
  base: RequestDraft | null,
): Promise<void> {
  if (!isRequestFile(file)) throw invalidInput(`${file} is not a request file.`);
  return saveModel(editing, {
    file,
    codec: requestCodec,
    owner: name,
    base: base && { request: base },
    change: (current) => ({ name, description: '', ...current, request }),
  });
}

export function saveGroup(
  editing: Editing,
  path: string,
  settings: GroupSettings,
  base: GroupSettings | null,
) {
  findGroup(editing.collection, path);
  return saveModel(editing, {
    file: groupFileOf(path),
    codec: groupCodec,
    owner: path && settings.name,
    base: base && withoutProse(base),
    change: (current) => ({ order: current?.order ?? [], ...settings }),
  });
}

/** With a null path, adds an environment. Returns its path. */
export async function saveEnvironment(
  editing: Editing,
  path: string | null,
  environment: Environment,
  base: Environment | null,
): Promise<string> {
  const { dir, environments } = editing.collection;
  const { name } = environment;
  if (environments.some((other) => other.name === name && other.path !== path)) {
    throw invalidInput(`There is already an environment named "${name}".`, { field: 'name' });
  }
  const file = path ?? (await freePath(dir, ENVIRONMENTS_FOLDER, name, ENVIRONMENT_SUFFIX));
  if (!isEnvironmentFile(file) || parentOf(file) !== ENVIRONMENTS_FOLDER) {
    throw invalidInput(`${file} is not an environment file.`);
  }
  const save = { file, codec: environmentCodec, owner: name, base: base && withoutProse(base) };
  await saveModel(editing, { ...save, change: () => environment });
  return file;
}
