import type { Collection, CollectionItem, Variable } from '@shared/collection';
import type { Auth, RequestDraft } from '@shared/request';

/** The model of any one file. */
export interface FileModel {
  name: string;
  request?: RequestDraft;
  auth?: Auth;
  variables?: Variable[];
}

/** Names and descriptions are prose, where "password=example" is no secret. */
export function withoutProse({ request, auth, variables }: FileModel): Omit<FileModel, 'name'> {
  return { ...(request && { request }), ...(auth && { auth }), ...(variables && { variables }) };
}

/** The collection, its environments, and every folder and request in it. */
export function modelsIn(collection: Collection): FileModel[] {
  const below = (item: CollectionItem): FileModel[] =>
    item.kind === 'folder' ? [item, ...item.items.flatMap(below)] : [item];
  return [collection, ...collection.environments, ...collection.items.flatMap(below)];
}
