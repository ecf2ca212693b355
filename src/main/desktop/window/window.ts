import { app, BrowserWindow, nativeTheme } from 'electron';
import { APP_URL } from '../app-scheme';
import { bundledPath } from '../paths';
import icon from './icon.png?asset';
import { MINIMUM_SIZE } from './placement';
import { recoverFromCrashes } from './recovery';
import { rememberPlacement, restorePlacement } from './remembered';

/** The page's own `--surface`, so that nothing flashes before it paints or while the window is resized. */
const backgroundColor = () => (nativeTheme.shouldUseDarkColors ? '#14161b' : '#ffffff');

/** The page starts to load at once. The window stays hidden until `show` is called. */
export async function createWindow(): Promise<{ window: BrowserWindow; show(): void }> {
  const { bounds, maximized } = await restorePlacement();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: MINIMUM_SIZE.width,
    minHeight: MINIMUM_SIZE.height,
    title: app.name,
    icon,
    show: false,
    webPreferences: {
      preload: bundledPath('preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      spellcheck: false,
    },
  });
  rememberPlacement(window);
  recoverFromCrashes(window);
  // A load that fails has either been replaced by another or ended in a crash, which is handled.
  window.loadURL(APP_URL).catch(console.error);

  function paintBackground(): void {
    if (!window.isDestroyed()) window.setBackgroundColor(backgroundColor());
  }
  nativeTheme.on('updated', paintBackground);

  return {
    window,
    show() {
      paintBackground();
      if (maximized) window.maximize();
      window.show();
    },
  };
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
