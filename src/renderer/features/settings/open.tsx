import type { VaultStatus } from '@shared/secrets';
import { lazy } from 'react';
import { openDialog } from '../../ui/dialogs';

export type SettingsPage = 'general' | 'secrets' | 'network';

const SettingsDialog = lazy(() => import('./SettingsDialog'));
const UnlockDialog = lazy(() => import('./secrets/UnlockDialog'));

export function openSettings(page: SettingsPage = 'general'): Promise<void> {
  return openDialog(<SettingsDialog firstPage={page} />);
}

/** Asks for the passphrase or, when no passphrase would help, shows what is wrong. */
export function openUnlock({ failure }: VaultStatus): Promise<void> {
  return failure ? openSettings('secrets') : openDialog(<UnlockDialog />);
}
