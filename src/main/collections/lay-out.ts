import { posix } from 'node:path';
import type { Collection, CollectionFolder } from '@shared/collection';
import { limitExceeded } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { givingWay } from '../files/turns';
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
import {
  markSecret,
  namesUsedAsSecrets,
  undeclaredSecrets,
  variablesInSecretPlaces,
} from './secrets/declare';
import { type FileModel, modelsIn, withoutProse } from './secrets/file-model';
import { referencesIn } from './secrets/keys';
import { SecretLedger } from './secrets/ledger';

interface Layout {
  /** The text of every file, by its path. */
  files: Map<string, string>;
  /** What was taken out of them, under keys that are new. */
  secrets: Record<string, string>;
}

/** Works out the files of a whole collection, and writes nothing. */
export async function layOut(collection: Collection, takenKeys: Iterable<string>): Promise<Layout> {
  const { referredKeys, secretNames } = await survey(modelsIn(collection));
  const ledger = new SecretLedger([...takenKeys, ...referredKeys]);
  const files = new Map<string, string>();
  const giveWay = givingWay();

  async function add<Model extends FileModel>(
    path: string,
    codec: Codec<Model>,
    model: Model,
    owner = model.name,
  ) {
    await giveWay();
    const variables = model.variables && markSecret(model.variables, secretNames);
    files.set(path, toYaml(codec.encode(ledger.withhold({ ...model, variables }, owner))));
  }

  async function addGroup(path: string, group: Collection | CollectionFolder, depth: number): Promise<void> {
    if (depth > LIMITS.nesting) {
      throw limitExceeded(`The folder "${group.name}" is more than ${LIMITS.nesting} folders deep.`);
    }
    const fileName = fileNamer();
    const order = group.items.map(({ kind, name }) =>
      fileName(name, kind === 'request' ? REQUEST_SUFFIX : ''),
    );
    await add(groupFileOf(path), groupCodec, { ...group, order }, path && group.name);
    for (const [index, item] of group.items.entries()) {
      const itemPath = posix.join(path, order[index] ?? '');
      if (item.kind === 'folder') await addGroup(itemPath, item, depth + 1);
      else await add(itemPath, requestCodec, item);
    }
  }

  const variables = [...collection.variables, ...undeclaredSecrets(collection, secretNames)];
  await addGroup('', { ...collection, variables }, 0);
  const fileName = fileNamer();
  const environmentName = distinctNamer();
  for (const { name, variables } of collection.environments) {
    const path = `${ENVIRONMENTS_FOLDER}/${fileName(name, ENVIRONMENT_SUFFIX)}`;
    await add(path, environmentCodec, { name: environmentName(name), variables });
  }
  const secrets = [...ledger.changes].filter((change): change is [string, string] => change[1] !== null);
  return { files, secrets: Object.fromEntries(secrets) };
}

/** What must be known of every file before the first one is laid out. */
async function survey(models: FileModel[]) {
  const giveWay = givingWay();
  const keys: string[][] = [];
  const names: string[][] = [];
  for (const model of models) {
    await giveWay();
    keys.push([...referencesIn(withoutProse(model)).values()]);
    names.push(variablesInSecretPlaces(model));
  }
  return { referredKeys: keys.flat(), secretNames: namesUsedAsSecrets(models, names.flat()) };
}
