// What the window asks about an open collection.
import type { Collection, CollectionItem } from '@shared/collection';
import type { SavedCredentials, ScopeContext } from '@shared/collection-outline';
import { parentOf } from '@shared/collection-paths';
import { invalidInput } from '@shared/failure';
import type { Auth, OAuth1Auth, RequestScope } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { keyFileText } from '../../requests/private-key';
import { outsideFile } from '../confinement';
import type { Editing } from '../editing/contents';
import { type FileModel, modelsIn } from '../secrets/file-model';
import { keysIn } from '../secrets/keys';
import { revealSecrets } from '../secrets/reveal';
import { findItem, groupsDownTo, type StoredCollection } from '../stored';
import type { OpenCollection } from './open-collection';

const authOf = (owner: CollectionItem | Collection): Auth =>
  'request' in owner ? owner.request.auth : owner.auth;

export async function scopeContext(open: OpenCollection, { folder, environment }: RequestScope) {
  const { collection, secrets } = await open.current();
  const owner = groupsDownTo(collection, folder).findLast(({ auth }) => auth.kind !== 'inherit');
  const inherited =
    owner && (await revealSecrets({ name: owner.name, auth: owner.auth, path: owner.path }, secrets.get));
  const variables = await (await open.scope(folder, environment)).describeVariables();
  return { variables, inherited: inherited ?? null } satisfies ScopeContext;
}

/** Those of `paths` that lead outside the collection and have not been allowed. */
export async function filesToAllow(
  open: OpenCollection,
  { folder, environment }: RequestScope,
  paths: string[],
) {
  const { collection } = await open.current();
  const scope = await open.scope(folder, environment);
  const found = await Promise.allSettled(
    paths.map(async (path) => outsideFile(collection.dir, await scope.expand(path))),
  );
  const outside = found.flatMap((result) => (result.status === 'fulfilled' && result.value) || []);
  return [...new Set(outside)].filter((path) => !open.preferences.allowedFiles.includes(path));
}

export function savedCredentials(collection: StoredCollection, dir: string): SavedCredentials[] {
  const owners = [collection, ...collection.index.values()].filter(
    (owner) => authOf(owner).kind === 'oauth1',
  );
  return owners.map(({ name, path }) => {
    const above = path ? groupsDownTo(collection, parentOf(path)).map((group) => group.name) : [];
    return { label: [...above, name].join(' › '), dir, path };
  });
}

/** With variables, secrets and the key file's text filled in. */
export async function resolveCredentials(open: OpenCollection, path: string): Promise<OAuth1Auth> {
  const { collection } = await open.current();
  const owner = path ? findItem(collection, path) : collection;
  const scope = await open.scope(path, open.preferences.environment);
  const { request, readFile } = await scope.resolve(newRequest({ auth: authOf(owner) }));
  const { auth } = request;
  if (auth.kind !== 'oauth1') throw invalidInput(`${owner.name} has no OAuth 1 credentials.`);
  if (auth.privateKey || !auth.privateKeyFile) return auth;
  return { ...auth, privateKey: keyFileText(await readFile(auth.privateKeyFile)), privateKeyFile: '' };
}

/** The value of every secret that the collection uses and this machine has. A locked vault is an error. */
export async function allSecrets({ collection, secrets }: Editing): Promise<Map<string, string>> {
  const values = new Map<string, string>();
  for (const key of new Set(modelsIn(collection).flatMap((model) => keysIn(model)))) {
    const value = await secrets.get(key);
    if (value !== undefined) values.set(key, value);
  }
  return values;
}

/** The whole collection with its secrets in their fields, for a user who has asked to export them. */
export async function withAllSecrets(editing: Editing): Promise<Collection> {
  const values = await allSecrets(editing);
  const reveal = <Model extends FileModel>(model: Model) =>
    revealSecrets(model, async (key) => values.get(key));
  const revealItems = (items: CollectionItem[]): Promise<CollectionItem[]> =>
    Promise.all(
      items.map(async (item) =>
        reveal(item.kind === 'folder' ? { ...item, items: await revealItems(item.items) } : item),
      ),
    );
  const { collection } = editing;
  const environments = await Promise.all(collection.environments.map(reveal));
  return reveal({ ...collection, environments, items: await revealItems(collection.items) });
}
