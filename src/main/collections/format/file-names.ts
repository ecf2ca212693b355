import { posix } from 'node:path';

export const COLLECTION_FILE = 'collection.yaml';
export const FOLDER_FILE = 'folder.yaml';
export const ENVIRONMENTS_FOLDER = 'environments';
export const REQUEST_SUFFIX = '.request.yaml';
export const ENVIRONMENT_SUFFIX = '.environment.yaml';

/** At four bytes a letter, this leaves room for a suffix and a temporary name within 255 bytes. */
const MAX_LETTERS = 48;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** The file that holds the settings of the folder at `path`, which is empty for the collection itself. */
export function groupFileOf(path: string): string {
  return path ? posix.join(path, FOLDER_FILE) : COLLECTION_FILE;
}

export function isRequestFile(name: string): boolean {
  return /\.request\.ya?ml$/i.test(name);
}

export function isEnvironmentFile(name: string): boolean {
  return /\.environment\.ya?ml$/i.test(name);
}

/** What to call a file that gives no name of its own. */
export function stemOf(path: string): string {
  return posix.basename(path).replace(/\.(request|environment)\.ya?ml$/i, '');
}

/** A stem that means the same, and nothing special, on Windows, macOS and Linux. */
export function safeStem(name: string): string {
  const words =
    name
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const stem = Array.from(words.join('-')).slice(0, MAX_LETTERS).join('').replace(/-$/, '') || 'untitled';
  return WINDOWS_DEVICES.test(stem) ? `${stem}_` : stem;
}

/** Hands out names that no file system would take for one of `taken`, or for each other. */
export function fileNamer(taken: Iterable<string> = []): (name: string, suffix?: string) => string {
  const fold = (name: string) => name.normalize('NFKC').toUpperCase().toLowerCase();
  const used = new Set([ENVIRONMENTS_FOLDER, ...taken].map(fold));
  const counts = new Map<string, number>();
  return (name, suffix = '') => {
    const stem = safeStem(name);
    let count = counts.get(stem + suffix) ?? 1;
    const candidate = () => (count === 1 ? stem : `${stem}-${count}`) + suffix;
    while (used.has(fold(candidate()))) count++;
    counts.set(stem + suffix, count);
    used.add(fold(candidate()));
    return candidate();
  };
}

/** Hands out names for people: "Staging", then "Staging 2". */
export function distinctNamer(taken: Iterable<string> = []): (name: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (name) => {
    let count = counts.get(name) ?? 1;
    const candidate = () => (count === 1 ? name : `${name} ${count}`);
    while (used.has(candidate())) count++;
    counts.set(name, count);
    used.add(candidate());
    return candidate();
  };
}
