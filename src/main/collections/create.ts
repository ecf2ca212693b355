import { mkdir, readdir, realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import type { Collection, CollectionFolder } from '@shared/collection';
import { WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { diskError } from '../files/disk';
import { type Codec, environmentCodec, groupCodec, requestCodec } from './format/codecs';
import {
  distinctNamer,
  ENVIRONMENT_SUFFIX,
  ENVIRONMENTS_FOLDER,
  fileNamer,
  groupFileOf,
  REQUEST_SUFFIX,
} from './format/file-names';
import { toYaml } from './format/yaml-text';
import { markSecret, namesUsedAsSecrets, undeclaredSecrets } from './secrets/declare';
import { ignoreDotenv, readDotenv, writeDotenv } from './secrets/dotenv';
import { type FileModel, modelsIn, withoutProse } from './secrets/file-model';
import { referencesIn } from './secrets/keys';
import { SecretLedger } from './secrets/ledger';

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
  const referred = modelsIn(collection).flatMap((model) => [...referencesIn(withoutProse(model)).values()]);
  const ledger = new SecretLedger([...(await readDotenv(dir)).keys(), ...referred]);
  const files = layOut(collection, ledger);
  try {
    for (const [path, text] of files) await writeNew(join(dir, path), text);
    await ignoreDotenv(dir);
    const secrets = [...ledger.changes].filter((change): change is [string, string] => change[1] !== null);
    await sink(dir, Object.fromEntries(secrets));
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

/** The text of every file, by its path. */
function layOut(collection: Collection, ledger: SecretLedger): Map<string, string> {
  const files = new Map<string, string>();
  const secretNames = namesUsedAsSecrets(collection);

  function add<Model extends FileModel>(path: string, codec: Codec<Model>, model: Model, owner = model.name) {
    const variables = model.variables && markSecret(model.variables, secretNames);
    files.set(path, toYaml(codec.encode(ledger.withhold({ ...model, variables }, owner))));
  }

  function addGroup(path: string, group: Collection | CollectionFolder, depth: number): void {
    if (depth > LIMITS.nesting) {
      const message = `The folder "${group.name}" is more than ${LIMITS.nesting} folders deep.`;
      throw new WorkbenchError({ code: 'limit-exceeded', message });
    }
    const fileName = fileNamer();
    const order = group.items.map(({ kind, name }) =>
      fileName(name, kind === 'request' ? REQUEST_SUFFIX : ''),
    );
    add(groupFileOf(path), groupCodec, { ...group, order }, path && group.name);
    group.items.forEach((item, index) => {
      const itemPath = posix.join(path, order[index] ?? '');
      if (item.kind === 'folder') addGroup(itemPath, item, depth + 1);
      else add(itemPath, requestCodec, item);
    });
  }

  const variables = [...collection.variables, ...undeclaredSecrets(collection, secretNames)];
  addGroup('', { ...collection, variables }, 0);
  const fileName = fileNamer();
  const environmentName = distinctNamer();
  for (const { name, variables } of collection.environments) {
    const path = `${ENVIRONMENTS_FOLDER}/${fileName(name, ENVIRONMENT_SUFFIX)}`;
    add(path, environmentCodec, { name: environmentName(name), variables });
  }
  return files;
}
