import { app, BrowserWindow } from 'electron';
import { APP_URL } from '../app-scheme';
import { bundledPath } from '../paths';
import icon from './icon-small.png?asset';
import { DEFAULT_SIZE, MINIMUM_SIZE } from './placement';
import { recoverFromCrashes } from './recovery';

/** The page starts to load at once, in a window that stays hidden for now. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...DEFAULT_SIZE,
    minWidth: MINIMUM_SIZE.width,
    minHeight: MINIMUM_SIZE.height,
    title: app.name,
    icon,
    show: false,
    // A page that wants to paint stands still until the GPU process has started.
    paintWhenInitiallyHidden: false,
    webPreferences: {
      preload: bundledPath('preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      spellcheck: false,
      // Compiled code is kept from the first start on, not from the third.
      v8CacheOptions: 'bypassHeatCheck',
    },
  });
  recoverFromCrashes(window);
  // A load that fails has either been replaced by another or ended in a crash, which is handled.
  window.loadURL(APP_URL).catch(console.error);
  return window;
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
