import type { Auth, RequestDraft } from './request';

export interface Variable {
  name: string;
  value: string;
  /** A secret's value is kept out of the collection's files. Empty means that it is yet to be supplied. */
  secret: boolean;
  /** A secret's name in the vault and in `.env`, when that is not its own name. Saving sets it. */
  key?: string;
  enabled: boolean;
}

export interface Environment {
  name: string;
  variables: Variable[];
}

/** What a collection or a folder hands down to the requests in it. */
export interface GroupSettings {
  name: string;
  description: string;
  /** `inherit` takes the nearest credentials further up, and `none` stops that. */
  auth: Auth;
  variables: Variable[];
}

export interface CollectionRequest {
  kind: 'request';
  name: string;
  description: string;
  request: RequestDraft;
}

export interface CollectionFolder extends GroupSettings {
  kind: 'folder';
  items: CollectionItem[];
}

export type CollectionItem = CollectionRequest | CollectionFolder;

/** A collection in memory, as importers make it and exporters read it. */
export interface Collection extends GroupSettings {
  items: CollectionItem[];
  environments: Environment[];
}

export function newVariable(name: string, value: string, fields: Partial<Variable> = {}): Variable {
  return { name, value, secret: false, enabled: true, ...fields };
}

export function newFolder(name: string, fields: Partial<CollectionFolder> = {}): CollectionFolder {
  const auth: Auth = { kind: 'inherit' };
  return { kind: 'folder', name, description: '', auth, variables: [], items: [], ...fields };
}

export function newCollection(name: string, fields: Partial<Collection> = {}): Collection {
  const auth: Auth = { kind: 'inherit' };
  return { name, description: '', auth, variables: [], items: [], environments: [], ...fields };
}

/** The credentials in force under `groups`, which run from the collection inwards. */
export function effectiveAuth(own: Auth, groups: readonly Pick<GroupSettings, 'auth'>[]): Auth {
  if (own.kind !== 'inherit') return own;
  return groups.findLast(({ auth }) => auth.kind !== 'inherit')?.auth ?? { kind: 'none' };
}

/** Every request in running order, each with the groups round it from the collection inwards. */
export function* requestsIn(
  group: Collection | CollectionFolder,
  outer: readonly GroupSettings[] = [],
): Generator<{ item: CollectionRequest; groups: readonly GroupSettings[] }> {
  const groups = [...outer, group];
  for (const item of group.items) {
    if (item.kind === 'folder') yield* requestsIn(item, groups);
    else yield { item, groups };
  }
}
