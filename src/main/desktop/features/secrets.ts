import type { Handlers } from '@shared/ipc/define';
import type { secretCalls } from '@shared/ipc/secrets';
import { withheldKeys } from '@shared/withheld';
import { FileVault } from '../../secrets/file-vault';
import type { Vault } from '../../secrets/vault';
import { recallSecrets } from '../../secrets/withholder';
import { emit } from '../events';
import { systemKeychain } from '../keychain';
import { userDataPath } from '../paths';
import { beforeQuit } from '../quit';

const fileVault = new FileVault(userDataPath('secrets.json'), systemKeychain, (status) =>
  emit('secrets.changed', status),
);
fileVault.onUnlock(() => emit('secrets.unlocked', null));
beforeQuit(() => fileVault.settled());

export function vault(): Vault {
  return fileVault;
}

export const secretHandlers: Handlers<typeof secretCalls> = {
  'secrets.status': () => fileVault.status(),
  'secrets.recall': ({ markers }) => recallSecrets(fileVault, withheldKeys(markers)),
  'secrets.unlock': ({ passphrase }) => fileVault.unlock(passphrase),
  'secrets.protect': ({ mode, passphrase }) => fileVault.protect(mode, passphrase),
  'secrets.reset': () => fileVault.reset(),
};
