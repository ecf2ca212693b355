// What the window knows of an open collection. Paths run from its folder, with `/` between names.
import type { Failure } from './failure';
import type { Auth } from './request';

export interface FileProblem {
  file: string;
  line: number | null;
  message: string;
}

export interface RequestOutline {
  kind: 'request';
  path: string;
  name: string;
  method: string;
  url: string;
}

export interface FolderOutline {
  kind: 'folder';
  path: string;
  name: string;
  items: ItemOutline[];
}

export type ItemOutline = RequestOutline | FolderOutline;

export interface CollectionOutline {
  dir: string;
  name: string;
  /** Grows whenever anything in the collection may have changed. */
  revision: number;
  items: ItemOutline[];
  environments: { path: string; name: string }[];
  /** The name of the environment in use. */
  environment: string | null;
  problems: FileProblem[];
  /** Why the folder itself cannot be opened. */
  failure: Failure | null;
}

export interface KnownVariable {
  name: string;
  /** With any variables in it filled in. Empty for a secret, and when there is an `error`. */
  value: string;
  secret: boolean;
  /** The environment, folder or collection that defines it. */
  source: string;
  error: string | null;
}

/** Credentials that a collection or one of its folders hands down. */
export interface InheritedAuth {
  auth: Auth;
  /** The folder, or empty for the collection itself. */
  path: string;
  name: string;
}

/** What a request in some folder can draw on. */
export interface ScopeContext {
  variables: KnownVariable[];
  inherited: InheritedAuth | null;
}

/** What it takes to undo a deletion. */
export interface Deletion {
  path: string;
  /** Its name among the deleted. */
  trashed: string;
  /** Where it stood in its folder. Null for an environment. */
  position: number | null;
}

/** OAuth 1 credentials saved with the collection, folder or request at `path`. */
export interface SavedCredentials {
  label: string;
  dir: string;
  path: string;
}
