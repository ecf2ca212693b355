import { type FSWatcher, watch } from 'node:fs';
import { basename, join } from 'node:path';

/** Lets a `git pull` finish before the collection is read again. */
const SETTLE_MS = 100;

/** Watches folders, not files, so that 5,000 requests cost a handful of watches. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly dir: string,
    private readonly onChange: () => void,
  ) {}

  /** Watches these folders and no others. */
  cover(folders: string[]): void {
    const wanted = new Set(folders);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    for (const folder of folders) if (!this.#watchers.has(folder)) this.#add(folder);
  }

  close(): void {
    this.cover([]);
    clearTimeout(this.#timer);
  }

  #add(folder: string): void {
    const path = join(this.dir, folder);
    try {
      const watcher = watch(path, { persistent: false }, (event, name) => {
        // A repository may hold other files that are written to all the time.
        if (event === 'change' && name && !/\.ya?ml$|^\.env$/i.test(name)) return;
        // The folder itself may be gone, and one made in its place needs a watch of its own.
        if (name === basename(path)) this.#drop(folder);
        this.#schedule();
      });
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop(folder)),
      );
    } catch {
      // Where watching fails, changes are still found whenever the window gains the focus.
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #schedule(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.onChange();
    }, SETTLE_MS).unref();
  }
}
