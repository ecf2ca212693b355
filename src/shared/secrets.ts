import type { Failure } from './failure';

/** Stands where a secret was. No encoding changes it, so a redacted base string still reads as one. */
export const REDACTED = 'REDACTED';

export const MIN_PASSPHRASE_LENGTH = 8;

/** What precedes the password in a proxy URL, and the password. People type it unescaped, and omit the scheme. */
export const PROXY_PASSWORD = /^(\s*(?:\w+:\/\/)?[^:/]*:)(?!\/\/)(.+)(?=@)/s;

export type VaultMode = 'keychain' | 'passphrase' | 'memory';

export interface VaultStatus {
  mode: VaultMode;
  /** Stored secrets can be neither read nor changed. */
  locked: boolean;
  /** Why it is locked, when a passphrase is not all that is missing. */
  failure: Failure | null;
  keychainAvailable: boolean;
  /** How many secrets it holds. */
  count: number;
}
