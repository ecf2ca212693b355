import { readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Deletes the copies of a file that a kill in mid-write left beside it. No write of it may be under way. */
export async function removeLeftovers(path: string): Promise<void> {
  const [folder, prefix] = [dirname(path), `${basename(path)}.`];
  const names = await readdir(folder).catch(() => []);
  const leftovers = names.filter(
    (name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)),
  );
  await Promise.allSettled(leftovers.map((name) => rm(join(folder, name))));
}
