import { setTimeout as delay } from 'node:timers/promises';
import { type BrowserWindow, nativeTheme } from 'electron';
import { rememberPlacement, restorePlacement } from './remembered';

/** A page that fails to render must not leave an app with no window. */
const PATIENCE_MS = 3000;

/** The page's own `--surface`, so that nothing flashes before it paints or while the window is resized. */
const backgroundColor = () => (nativeTheme.shouldUseDarkColors ? '#14161b' : '#ffffff');

/** Shows the window where the user left it. */
export async function showWhenReady(window: BrowserWindow, ready: Promise<unknown>): Promise<void> {
  const { bounds, maximized } = await restorePlacement();
  if (window.isDestroyed()) return;
  window.setBounds(bounds);
  rememberPlacement(window);

  await Promise.race([ready, delay(PATIENCE_MS)]);
  if (window.isDestroyed()) return;
  const paintBackground = () => window.isDestroyed() || window.setBackgroundColor(backgroundColor());
  nativeTheme.on('updated', paintBackground);
  paintBackground();
  if (maximized) window.maximize();
  window.show();
}
