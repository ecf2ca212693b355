import { app, type BrowserWindow, dialog } from 'electron';

/** A page that dies this often is crashing on what it restores, and reloading alone would loop for ever. */
const CRASH_LOOP = { crashes: 3, withinMs: 30_000 };

/** Reloads a page that has crashed or hung. The user's work is in the main process, and the new page asks for it. */
export function recoverFromCrashes(window: BrowserWindow): void {
  const { webContents } = window;
  let recentCrashes: number[] = [];

  async function wantsReload(message: string, alternative: string, signal?: AbortSignal): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message,
      detail: 'Reloading brings your open tabs back.',
      buttons: ['Reload', alternative],
      cancelId: 1,
      signal,
    });
    return response === 0;
  }

  webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const now = Date.now();
    recentCrashes = [...recentCrashes.filter((time) => now - time < CRASH_LOOP.withinMs), now];
    const looping = recentCrashes.length >= CRASH_LOOP.crashes;
    if (looping && !(await wantsReload(`The window keeps stopping (${reason}).`, 'Quit'))) return app.quit();
    // Chromium is still taking the old process down while this event runs.
    setImmediate(() => window.isDestroyed() || webContents.reload());
  });

  window.on('unresponsive', async () => {
    const recovered = new AbortController();
    window.once('responsive', () => recovered.abort());
    if (await wantsReload('The window is not responding.', 'Keep waiting', recovered.signal)) {
      webContents.forcefullyCrashRenderer();
    }
  });
}
