import { app } from 'electron';
import { registerAppScheme, serveAppScheme } from './app-scheme';
import { openGateway } from './gateway';
import { harden } from './hardening';
import { finishTasksBeforeQuit } from './quit';
import { openWindow } from './window';

async function start(): Promise<void> {
  registerAppScheme();
  await app.whenReady();
  harden();
  serveAppScheme();
  finishTasksBeforeQuit();
  app.on('window-all-closed', () => app.quit());
  openWindow();
  // The features load while the window's process starts, not before it.
  openGateway(import('./features'));
}

void start();
