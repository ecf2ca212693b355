// Stored drafts hold a marker where each secret stood. It is shaped like a variable that nothing defines,
// so a secret that has not come back stops a send rather than going out empty.
import { mapStrings } from './map-strings';

/** Secrets by the path at which they stood. */
export type SecretValues = Record<string, string>;

const MARKER = /\{\{\$withheld:([\w.]*)\}\}/g;

export const withheldMarker = (path: string): string => `{{$withheld:${path}}}`;

/** Undoes `splitSecrets`. A secret that is not given keeps its marker. */
export function joinSecrets<T>(open: T, secrets: SecretValues): T {
  return mapStrings(open, (text) => text.replace(MARKER, (marker, path: string) => secrets[path] ?? marker));
}

/** The paths of the secrets that have not been put back. */
export function withheldPaths(data: unknown): string[] {
  return Array.from(JSON.stringify(data).matchAll(MARKER), ([, path = '']) => path);
}
