import type { VaultStatus } from '@shared/secrets';
import { deferred } from '../../lib/deferred';
import { openDialog } from '../../ui/dialogs';

export type SettingsPage = 'general' | 'secrets' | 'network';

const SettingsDialog = deferred(() => import('./SettingsDialog'));
const UnlockDialog = deferred(() => import('./secrets/UnlockDialog'));

export function openSettings(page: SettingsPage = 'general'): Promise<void> {
  return openDialog(<SettingsDialog firstPage={page} />);
}

/** Asks for the passphrase or, when no passphrase would help, shows what is wrong. */
export function openUnlock({ failure }: VaultStatus): Promise<void> {
  return failure ? openSettings('secrets') : openDialog(<UnlockDialog />);
}
