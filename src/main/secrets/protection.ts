// Secrets are sealed with one random key. The protection says how that key is kept.
import { invalidInput, WorkbenchError } from '@shared/failure';
import { MIN_PASSPHRASE_LENGTH, type VaultMode } from '@shared/secrets';
import { z } from 'zod';
import { newScryptParameters, scryptSchema, seal, stretchPassphrase, unseal } from './cipher';

/** The operating system's store of keys. */
export interface Keychain {
  isAvailable(): boolean;
  encrypt(text: string): Buffer;
  decrypt(bytes: Buffer): string;
}

export const protectionSchema = z.discriminatedUnion('mode', [
  z.object({ mode: z.literal('keychain'), key: z.string() }),
  z.object({ mode: z.literal('passphrase'), key: z.string(), scrypt: scryptSchema }),
  z.object({ mode: z.literal('memory') }),
]);
export type Protection = z.infer<typeof protectionSchema>;
type ProtectionBy<Mode extends VaultMode> = Extract<Protection, { mode: Mode }>;

const KEY_LABEL = 'vault key';

export function protectWithKeychain(key: Buffer, keychain: Keychain): Protection {
  if (!keychain.isAvailable()) {
    throw invalidInput('This system has no keychain to keep secrets in.', { hint: 'Use a passphrase.' });
  }
  return { mode: 'keychain', key: keychain.encrypt(key.toString('base64')).toString('base64') };
}

export function keyFromKeychain({ key }: ProtectionBy<'keychain'>, keychain: Keychain): Buffer {
  const locked = (message: string, hint: string) =>
    new WorkbenchError({ code: 'secrets-locked', message, hint });
  if (!keychain.isAvailable()) {
    throw locked(
      'Your secrets were saved with the system keychain, which is not available now.',
      'Start or unlock the keychain, then restart OAuth Workbench.',
    );
  }
  try {
    return Buffer.from(keychain.decrypt(Buffer.from(key, 'base64')), 'base64');
  } catch {
    throw locked(
      'The system keychain cannot decrypt your saved secrets.',
      'They were saved by another account or machine, or the keychain was reset.',
    );
  }
}

export async function protectWithPassphrase(key: Buffer, passphrase: string): Promise<Protection> {
  if (passphrase.length < MIN_PASSPHRASE_LENGTH) {
    throw invalidInput(`A passphrase needs at least ${MIN_PASSPHRASE_LENGTH} characters.`);
  }
  const scrypt = newScryptParameters();
  const stretched = await stretchPassphrase(passphrase, scrypt);
  return { mode: 'passphrase', key: seal(stretched, KEY_LABEL, key.toString('base64')), scrypt };
}

export async function keyFromPassphrase(
  { key, scrypt }: ProtectionBy<'passphrase'>,
  passphrase: string,
): Promise<Buffer> {
  const opened = unseal(await stretchPassphrase(passphrase, scrypt), KEY_LABEL, key);
  if (opened === null) throw invalidInput('That is not the passphrase.');
  return Buffer.from(opened, 'base64');
}
