import { z } from 'zod';
import type { VaultStatus } from '../secrets';
import type { SecretValues } from '../withheld';
import { accepts } from './define';

export const secretCalls = {
  'secrets.status': accepts(z.void()).returns<VaultStatus>(),
  /** The secrets behind the `withheld` markers in some text, as far as the vault has them. */
  'secrets.recall': accepts(z.object({ markers: z.string() })).returns<SecretValues>(),
  'secrets.unlock': accepts(z.object({ passphrase: z.string() })).returns(),
  'secrets.protect': accepts(
    z.object({ mode: z.enum(['keychain', 'passphrase', 'memory']), passphrase: z.string().optional() }),
  ).returns(),
  /** Gives up on secrets that cannot be unlocked. Resolves to where their file is kept. */
  'secrets.reset': accepts(z.void()).returns<string>(),
};

export interface SecretEvents {
  'secrets.changed': VaultStatus;
  'secrets.unlocked': null;
}
