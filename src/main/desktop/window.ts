import { BrowserWindow, nativeTheme } from 'electron';
import { APP_URL } from './app-scheme';
import { bundledPath } from './paths';

const backgroundColor = () => (nativeTheme.shouldUseDarkColors ? '#14161b' : '#ffffff');

export function openWindow(): void {
  const window = new BrowserWindow({
    title: 'OAuth Workbench',
    width: 1440,
    height: 900,
    backgroundColor: backgroundColor(),
    webPreferences: {
      preload: bundledPath('preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      spellcheck: false,
    },
  });
  void window.loadURL(APP_URL);
}
