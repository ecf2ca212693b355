import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { FileVault } from '../file-vault';
import type { Keychain } from '../protection';

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'oauth-workbench-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A keychain that opens only what the same account stored. With no account there is none. */
function fakeKeychain(account?: string): Keychain {
  return {
    isAvailable: () => account !== undefined,
    encrypt: (text) => Buffer.from(`${account}:${text}`),
    decrypt(bytes) {
      const [owner, text = ''] = bytes.toString().split(':');
      if (owner !== account) throw new Error('Error while decrypting the ciphertext');
      return text;
    },
  };
}

/** The vault in a folder, as at a start of the app. With no keychain account it starts in memory mode. */
export function openVault(folder = temporaryFolder(), account?: string): FileVault {
  return new FileVault(join(folder, 'secrets.json'), fakeKeychain(account));
}
