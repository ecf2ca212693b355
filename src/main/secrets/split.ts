import { type SecretValues, withheldMarker } from '@shared/withheld';
import { replaceSecrets } from './replace';

/** Takes the secrets out of an auth, a draft or other plain data. `joinSecrets` puts them back. */
export function splitSecrets<T>(data: T, known: readonly string[] = []): { open: T; secrets: SecretValues } {
  const secrets: SecretValues = {};
  const open = replaceSecrets(
    data,
    ({ path, value }) => {
      secrets[path] = value;
      return withheldMarker(path);
    },
    known,
  );
  return { open, secrets };
}
