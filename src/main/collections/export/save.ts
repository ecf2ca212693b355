import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../../files/disk';
import { fileNamer } from '../format/file-names';
import type { PostmanExport } from './postman';

/** Writes the collection to `path` and its environments beside it, under names that replace nothing. */
export async function saveExport(
  path: string,
  exported: PostmanExport,
  withSecrets: boolean,
): Promise<string[]> {
  const mode = withSecrets ? 0o600 : undefined;
  await writeAtomically(path, exported.collection, mode);
  const freeName = fileNamer(await readdir(dirname(path)));
  const paths = [path];
  for (const { name, text } of exported.environments) {
    const environmentPath = join(dirname(path), freeName(name, '.postman_environment.json'));
    await writeAtomically(environmentPath, text, mode);
    paths.push(environmentPath);
  }
  return paths;
}
