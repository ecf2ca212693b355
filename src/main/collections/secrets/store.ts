import type { Vault } from '../../secrets/vault';
import { dotenvSource, readDotenv } from './dotenv';
import { firstValue, type SecretSource } from './keys';

/** One collection's secrets in the window: those in the vault, then those in its `.env`. */
export interface SecretStore {
  get: SecretSource;
  keys(): Promise<string[]>;
  /** Changes the vault alone. Null deletes. */
  update(changes: Iterable<[string, string | null]>): Promise<void>;
}

/** Secrets are filed under the folder's path. An id in its files could be copied by someone else's collection. */
export function secretStore(dir: string, vault: Vault): SecretStore {
  const prefix = `collections/${encodeURIComponent(dir)}/`;
  const sources = [(key: string) => vault.get(prefix + key), dotenvSource(dir)];
  return {
    get: (key) => firstValue(sources, [key]),
    async keys() {
      const inDotenv = await readDotenv(dir).catch(() => new Map<string, string>());
      return [...(await vault.keys(prefix)).map((key) => key.slice(prefix.length)), ...inDotenv.keys()];
    },
    async update(changes) {
      const entries = Array.from(changes, ([key, value]) => [prefix + key, value]);
      if (entries.length > 0) await vault.update(Object.fromEntries(entries));
    },
  };
}
