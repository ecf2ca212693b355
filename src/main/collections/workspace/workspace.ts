import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Collection, newCollection } from '@shared/collection';
import type { CollectionOutline } from '@shared/collection-outline';
import { WorkbenchError } from '@shared/failure';
import { z } from 'zod';
import { type VersionedFile, versionedFile } from '../../files/versioned-file';
import { realLocation } from '../confinement';
import { fileNamer } from '../format/file-names';
import { secretStore } from '../secrets/store';
import { type Host, OpenCollection, type Preferences } from './open-collection';

const listSchema = z.array(
  z.object({ dir: z.string(), environment: z.string().nullable(), allowedFiles: z.array(z.string()) }),
);

/** The collections that are open in the window, remembered from one start to the next. */
export class Workspace {
  /** Where collections are made unless the user chooses elsewhere. */
  readonly defaultFolder: string;
  readonly #list: VersionedFile<Preferences[]>;
  readonly #open = new Map<string, OpenCollection>();

  private constructor(
    dataFolder: string,
    private readonly host: Host,
  ) {
    this.defaultFolder = join(dataFolder, 'collections');
    this.#list = versionedFile(join(dataFolder, 'collections.json'), 1, listSchema);
  }

  static async start(dataFolder: string, host: Host): Promise<Workspace> {
    const workspace = new Workspace(dataFolder, host);
    const remembered = await workspace.#list.read();
    for (const preferences of remembered ?? []) {
      workspace.#open.set(preferences.dir, new OpenCollection(preferences, host));
    }
    if (!remembered) await workspace.#furnish();
    return workspace;
  }

  get collections(): OpenCollection[] {
    return [...this.#open.values()];
  }

  get(dir: string): OpenCollection {
    const collection = this.#open.get(dir);
    if (collection) return collection;
    const hint = 'Open its folder again to use its variables and credentials.';
    throw new WorkbenchError({ code: 'not-found', message: `The collection in ${dir} is closed.`, hint });
  }

  async outlines(): Promise<CollectionOutline[]> {
    // A collection that cannot be opened says so in its outline.
    await Promise.allSettled(this.collections.map((collection) => collection.current()));
    return this.collections.map((collection) => collection.outline());
  }

  async refresh(): Promise<void> {
    await Promise.all(this.collections.map((collection) => collection.refresh()));
  }

  /** Returns the folder's real path, by which the collection goes from then on. */
  async open(folder: string): Promise<string> {
    const dir = await realLocation(folder);
    if (this.#open.has(dir)) return dir;
    const collection = new OpenCollection({ dir, environment: null, allowedFiles: [] }, this.host);
    const { environments } = (await collection.current()).collection;
    // With several to choose from, guessing could send a request to production.
    if (environments.length === 1) collection.preferences.environment = environments[0]?.name ?? null;
    this.#open.set(dir, collection);
    collection.announce();
    await this.#remember();
    return dir;
  }

  /** Writes a collection into a new folder under `parent`, with its secrets in the vault, and opens it. */
  async add(collection: Collection, parent = this.defaultFolder): Promise<string> {
    const { createCollection } = await import('../create');
    const folder = join(parent, fileNamer(await readdir(parent).catch(() => []))(collection.name));
    const toVault = (dir: string, secrets: Record<string, string>) =>
      secretStore(dir, this.host.vault).update(Object.entries(secrets));
    return this.open(await createCollection(folder, collection, toVault));
  }

  /** Leaves the folder, and its secrets, as they are. */
  async close(dir: string): Promise<void> {
    this.get(dir).close();
    this.#open.delete(dir);
    await this.#remember();
  }

  async prefer(dir: string, changes: Partial<Omit<Preferences, 'dir'>>): Promise<void> {
    Object.assign(this.get(dir).preferences, changes);
    this.get(dir).announce();
    await this.#remember();
  }

  #remember(): Promise<void> {
    return this.#list.write(this.collections.map(({ preferences }) => preferences));
  }

  /** The first start makes two collections. If only the list of them was lost, they are found again. */
  async #furnish(): Promise<void> {
    const existing = await readdir(this.defaultFolder, { withFileTypes: true }).catch(() => []);
    const folders = existing.filter((entry) => entry.isDirectory());
    for (const { name } of folders) await this.open(join(this.defaultFolder, name));
    if (folders.length > 0) return;
    const { exampleCollection } = await import('./examples');
    await this.add(newCollection('My requests'));
    await this.prefer(await this.add(exampleCollection()), { environment: 'Sandbox' });
  }
}
