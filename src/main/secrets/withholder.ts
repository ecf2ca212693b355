import { randomBytes } from 'node:crypto';
import { WorkbenchError } from '@shared/failure';
import { joinSecrets, type SecretValues, withheldKeys, withheldMarker } from '@shared/withheld';
import { replaceSecrets } from './replace';
import type { Vault } from './vault';

/** For `catch`: goes on without a vault that is locked, but not past any other failure. */
export function unlessLocked(error: unknown): undefined {
  if (!(error instanceof WorkbenchError && error.failure.code === 'secrets-locked')) throw error;
}

/** Those of the secrets that can be read. The others keep their markers, which the window reports. */
export async function recallSecrets(vault: Vault, keys: readonly string[]): Promise<SecretValues> {
  const secrets: SecretValues = {};
  for (const key of keys) {
    const value = await vault.get(key).catch(() => undefined);
    if (value !== undefined) secrets[key] = value;
  }
  return secrets;
}

/**
 * Keeps the secrets of one of the app's files in the vault, and markers in the file. A key never changes its
 * value, so the order store, write the file, `keepOnly` leaves a matching pair whenever the process dies.
 */
export class Withholder {
  private readonly keys = new Map<string, string>();
  private readonly values = new Map<string, string>();

  constructor(
    private readonly vault: Vault,
    private readonly owner: 'session' | 'history' | 'settings',
  ) {}

  /** Equal secrets get the same marker. */
  withhold(secret: string): string {
    const key = this.keys.get(secret) ?? `${this.owner}/${randomBytes(6).toString('hex')}`;
    this.remember(key, secret);
    return withheldMarker(key);
  }

  /** Copies a draft or other plain data with a marker for each secret. */
  split<T>(data: T, known: readonly string[] = []): T {
    return replaceSecrets(data, ({ value }) => this.withhold(value), known);
  }

  /** Writes the secrets behind these keys to the vault. */
  async store(keys: readonly string[]): Promise<void> {
    const secrets = keys.flatMap((key) => (this.values.has(key) ? [[key, this.values.get(key)]] : []));
    if (secrets.length > 0) await this.vault.update(Object.fromEntries(secrets));
  }

  /** As `recallSecrets`, and with those that a locked vault would not take. */
  async recall(keys: readonly string[]): Promise<SecretValues> {
    const secrets = await recallSecrets(this.vault, keys);
    for (const key of keys) {
      const value = secrets[key] ?? this.values.get(key);
      if (value === undefined) continue;
      secrets[key] = value;
      if (key.startsWith(this.owner)) this.remember(key, value);
    }
    return secrets;
  }

  async join<T>(open: T): Promise<T> {
    return joinSecrets(open, await this.recall(withheldKeys(open)));
  }

  /** Forgets this owner's other secrets. A vault that is locked is tidied at a later call. */
  async keepOnly(keys: Iterable<string>): Promise<void> {
    const kept = new Set(keys);
    for (const [key, secret] of this.values) {
      if (kept.has(key)) continue;
      this.values.delete(key);
      this.keys.delete(secret);
    }
    const unused = (await this.vault.keys(`${this.owner}/`)).filter((key) => !kept.has(key));
    await this.vault.update(Object.fromEntries(unused.map((key) => [key, null]))).catch(unlessLocked);
  }

  private remember(key: string, secret: string): void {
    this.keys.set(secret, key);
    this.values.set(key, secret);
  }
}
