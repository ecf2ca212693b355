import { safeStorage } from 'electron';
import type { Keychain } from '../secrets/protection';

/** With these Linux backends Chromium encrypts with a key that is written in its own source. */
const SHAM_BACKENDS = ['basic_text', 'unknown'];

export const systemKeychain: Keychain = {
  isAvailable: () =>
    (process.platform !== 'linux' || !SHAM_BACKENDS.includes(safeStorage.getSelectedStorageBackend())) &&
    safeStorage.isEncryptionAvailable(),
  encrypt: (text) => safeStorage.encryptString(text),
  decrypt: (bytes) => safeStorage.decryptString(bytes),
};
