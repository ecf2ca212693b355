import { basename } from 'node:path';
import type { CollectionOutline, ItemOutline } from '@shared/collection-outline';
import { type Failure, toFailure, WorkbenchError } from '@shared/failure';
import { takingTurns } from '../../files/turns';
import type { Vault } from '../../secrets/vault';
import { confinedReader } from '../confinement';
import type { Editing } from '../editing/contents';
import type { ReadingCache } from '../file-reader';
import { loadCollection } from '../load';
import type { Lookup } from '../resolve/expand';
import { Scope } from '../resolve/scope';
import { secretStore } from '../secrets/store';
import type { StoredItem } from '../stored';
import { FolderWatcher } from './watcher';

/** What the app remembers of a collection. None of it is in the folder, where its author could set it. */
export interface Preferences {
  dir: string;
  environment: string | null;
  /** Files outside the folder that the user has let it read. */
  allowedFiles: string[];
}

export interface Host {
  vault: Vault;
  builtIn: Lookup;
  onChange(outline: CollectionOutline): void;
}

let lastRevision = 0;

function outlineOf(item: StoredItem): ItemOutline {
  const { path, name } = item;
  if (item.kind === 'folder') return { kind: 'folder', path, name, items: item.items.map(outlineOf) };
  return { kind: 'request', path, name, method: item.request.method, url: item.request.url };
}

/** A collection in the window, kept in step with its folder. */
export class OpenCollection {
  readonly #inTurn = takingTurns();
  readonly #cache: ReadingCache = new Map();
  readonly #watcher: FolderWatcher;
  #state: Editing | Failure | undefined;
  #revision = 0;
  #queuedRefresh: Promise<void> | undefined;
  #closed = false;

  constructor(
    readonly preferences: Preferences,
    private readonly host: Host,
  ) {
    this.#watcher = new FolderWatcher(preferences.dir, () => void this.refresh());
  }

  /** The collection as last read. It reads the disk only the first time, since every keystroke asks. */
  async current(): Promise<Editing> {
    if (!this.#state) await this.#inTurn(() => (this.#state ? undefined : this.#load()));
    return this.#loaded();
  }

  refresh(): Promise<void> {
    this.#queuedRefresh ??= this.#inTurn(async () => {
      this.#queuedRefresh = undefined;
      await this.#load();
      this.announce();
    });
    return this.#queuedRefresh;
  }

  /** Runs one change at a time, each on what is on disk at that moment. */
  edit<Result>(task: (editing: Editing) => Promise<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      try {
        await this.#load();
        return await task(this.#loaded());
      } finally {
        await this.#load();
        this.announce();
      }
    });
  }

  async scope(folder: string, environment: string | null): Promise<Scope> {
    const { collection, secrets } = await this.current();
    return new Scope(collection, folder, environment, {
      stored: secrets.get,
      builtIn: this.host.builtIn,
      readFile: confinedReader(collection.dir, {
        allows: (path) => this.preferences.allowedFiles.includes(path),
        hint: 'Allow it from the notice above the request, or copy the file into the collection.',
      }),
      supplyHint: (key) => `Type it in, or add ${key}=… to the .env file in the collection's folder.`,
    });
  }

  outline(): CollectionOutline {
    const { dir, environment } = this.preferences;
    const state = this.#state;
    const collection = state && 'collection' in state ? state.collection : undefined;
    return {
      dir,
      name: collection?.name ?? basename(dir),
      revision: this.#revision,
      items: collection?.items.map(outlineOf) ?? [],
      environments: collection?.environments.map(({ path, name }) => ({ path, name })) ?? [],
      environment,
      problems: collection?.problems ?? [],
      failure: state && 'code' in state ? state : null,
    };
  }

  announce(): void {
    this.#revision = ++lastRevision;
    if (!this.#closed) this.host.onChange(this.outline());
  }

  close(): void {
    this.#closed = true;
    this.#watcher.close();
  }

  #loaded(): Editing {
    if (this.#state && 'collection' in this.#state) return this.#state;
    throw new WorkbenchError(this.#state as Failure);
  }

  async #load(): Promise<void> {
    const { dir } = this.preferences;
    try {
      const collection = await loadCollection(dir, this.#cache);
      this.#state = { collection, secrets: secretStore(dir, this.host.vault) };
      if (!this.#closed) this.#watcher.cover(collection.searched);
    } catch (error) {
      this.#state = toFailure(error);
    }
  }
}
