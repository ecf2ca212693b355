import type { Handlers } from '@shared/ipc/define';
import type { settingsCalls } from '@shared/ipc/settings';
import { nativeTheme } from 'electron';
import { settingsStore } from '../../settings/settings-store';
import { userDataPath } from '../paths';
import { vault } from './secrets';

const settings = settingsStore(userDataPath('settings.json'), vault());

export const networkSettings = settings.network;
export const storedSettings = settings.stored;

async function applyTheme(): Promise<void> {
  nativeTheme.themeSource = (await settings.stored()).theme;
}

// A settings file that cannot be read is reported by the dialog and by the first send.
export const themeApplied = applyTheme().catch(() => undefined);

export const settingsHandlers: Handlers<typeof settingsCalls> = {
  'settings.read': settings.read,
  'settings.update': (changes) => settings.update(changes).then(applyTheme),
  'settings.reset': settings.reset,
};
