import type { VaultStatus } from '@shared/secrets';

/**
 * Secrets by key. Keys are stored in the clear, and start with their user's name: `history/…`.
 *
 * - In memory mode every call works, and the secrets are gone at the next start.
 * - While locked, `get` of a stored key and any change throw `secrets-locked`. A key that is not stored
 *   still reads as undefined, so work that needs no secret goes on.
 * - A value that cannot be decrypted throws. It never reads as empty or missing.
 */
export interface Vault {
  get(key: string): Promise<string | undefined>;
  keys(prefix: string): Promise<string[]>;
  /** Makes all of the changes or none, in one write, and resolves once they are on disk. Null deletes. */
  update(changes: Record<string, string | null>): Promise<void>;
  status(): Promise<VaultStatus>;
  /** Calls back when stored secrets become readable. Returns the function that unsubscribes. */
  onUnlock(listener: () => void): () => void;
}
