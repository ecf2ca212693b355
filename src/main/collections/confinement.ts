import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { invalidInput, WorkbenchError } from '@shared/failure';
import { diskError, errorCode } from '../files/disk';
import type { ReadFile } from '../requests/context';
import { readRequestFile } from '../requests/file-cache';

export function isInside(dir: string, path: string): boolean {
  const route = relative(dir, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Where a path leads once every link in it is followed, whether or not its end exists yet. */
export async function realLocation(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path) throw diskError('reach', path, error);
    return join(await realLocation(dirname(path)), basename(path));
  }
}

/** The place on disk of one of the collection's own files. `dir` holds no links. */
export async function ownPath(dir: string, path: string): Promise<string> {
  const location = resolve(dir, path);
  if (isInside(dir, location) && isInside(dir, await realLocation(location))) return location;
  throw invalidInput(`${path} leads outside the collection's folder, so it was left alone.`);
}

/** Refuses a pipe or a device, which might never finish being read. */
export async function regularFile(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined);
  if (stats && !stats.isFile() && !stats.isDirectory()) throw invalidInput(`${path} is not a regular file.`);
  return path;
}

export interface FilePermissions {
  /** Whether the user has agreed to this file outside the collection. */
  allows(path: string): boolean | Promise<boolean>;
  /** How to agree. */
  hint: string;
}

/** The file outside `dir` that `path` names, or undefined when it stays inside. */
export async function outsideFile(dir: string, path: string): Promise<string | undefined> {
  const location = resolve(dir, path);
  // Merely looking at a Windows network path would sign in to its host.
  if (!isInside(dir, location)) return location;
  const real = await realLocation(location);
  return isInside(dir, real) ? undefined : real;
}

/** Reads the body and key files that a collection names, taking relative paths from its folder. */
export function confinedReader(dir: string, { allows, hint }: FilePermissions): ReadFile {
  return async (path) => {
    const outside = await outsideFile(dir, path);
    if (outside !== undefined && !(await allows(outside))) {
      const message = `This request reads ${outside}, which is outside its collection's folder.`;
      throw new WorkbenchError({ code: 'needs-permission', message, hint });
    }
    return readRequestFile(await regularFile(outside ?? resolve(dir, path)));
  };
}
