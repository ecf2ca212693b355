import type { Auth } from '@shared/request';
import { REDACTED } from '@shared/secrets';
import { listSecrets, replaceSecrets } from './replace';

/** Copies a text or plain data for a log or a report, with `known` and all other secrets masked for good. */
export function redact<T>(data: T, known: readonly string[] = []): T {
  return replaceSecrets(data, () => REDACTED, known);
}

export function authSecrets(auth: Auth): string[] {
  return listSecrets(auth).map(({ value }) => value);
}
