import { z } from 'zod';
import type { VaultStatus } from '../secrets';
import { accepts } from './define';

export const secretCalls = {
  'secrets.status': accepts(z.void()).returns<VaultStatus>(),
  'secrets.unlock': accepts(z.object({ passphrase: z.string() })).returns(),
  'secrets.protect': accepts(
    z.object({ mode: z.enum(['keychain', 'passphrase', 'memory']), passphrase: z.string().optional() }),
  ).returns(),
  /** Gives up on secrets that cannot be unlocked. Resolves to where their file is kept. */
  'secrets.reset': accepts(z.void()).returns<string>(),
};

export interface SecretEvents {
  'secrets.changed': VaultStatus;
}
