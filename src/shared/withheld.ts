// Stored drafts hold a marker where each secret stood. It is shaped like a variable that nothing defines,
// so a secret that has not come back stops a send rather than going out empty.
import { mapStrings } from './map-strings';

/** Secrets by their keys in the vault. */
export type SecretValues = Record<string, string>;

const MARKER = /\{\{\$withheld:((?:session|history|settings)\/\w+)\}\}/g;

export const withheldMarker = (key: string): string => `{{$withheld:${key}}}`;

export interface Withheld {
  key: string;
  /** Where it stands: `auth.consumerSecret`. A second one in the same text gets `.2`. */
  path: string;
}

/** Copies plain data with each marker replaced. */
export function replaceWithheld<T>(data: T, replace: (withheld: Withheld) => string): T {
  return mapStrings(data, (text, { path }) => {
    let count = 0;
    return text.replace(MARKER, (_, key: string) =>
      replace({ key, path: ++count > 1 ? `${path}.${count}` : path }),
    );
  });
}

export function findWithheld(data: unknown): Withheld[] {
  const found: Withheld[] = [];
  replaceWithheld(data, (withheld) => {
    found.push(withheld);
    return '';
  });
  return found;
}

export const withheldKeys = (data: unknown): string[] => [
  ...new Set(findWithheld(data).map(({ key }) => key)),
];

/** Puts secrets in the place of their markers. One that is not given keeps its marker. */
export function joinSecrets<T>(open: T, secrets: SecretValues): T {
  return replaceWithheld(open, ({ key }) => secrets[key] ?? withheldMarker(key));
}
