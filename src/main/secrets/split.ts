import { type SecretValues, withheldMarker, withheldPaths } from '@shared/withheld';
import { replaceSecrets } from './replace';

export interface Split<T> {
  open: T;
  secrets: SecretValues;
}

/** Takes the secrets out of an auth, a draft or other plain data. `joinSecrets` puts them back. */
export function splitSecrets<T>(data: T, known: readonly string[] = []): Split<T> {
  const secrets: SecretValues = {};
  const stillWithheld = new Set(withheldPaths(data));
  const withhold = (path: string, value: string): string => {
    if (stillWithheld.has(path)) return withhold(`${path}.new`, value);
    secrets[path] = value;
    return withheldMarker(path);
  };
  return { open: replaceSecrets(data, ({ path, value }) => withhold(path, value), known), secrets };
}
