import type { VaultMode, VaultStatus } from '@shared/secrets';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';

export const MODE_NAMES: Record<VaultMode, string> = {
  keychain: 'System keychain',
  passphrase: 'Passphrase',
  memory: 'Memory only',
};

const useStore = create<{ status?: VaultStatus }>(() => ({}));

/** Undefined until the main process has answered. */
export const useVaultStatus = () => useStore((state) => state.status);

/** Returns the function that stops following. */
export function followVaultStatus(): () => void {
  void call('secrets.status', undefined).then((result) => {
    if (result.ok) useStore.setState(({ status = result.value }) => ({ status }));
  });
  return on('secrets.changed', (status) => useStore.setState({ status }));
}
