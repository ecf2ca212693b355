import { app, dialog } from 'electron';
import { registerAppScheme, serveAppScheme } from './app-scheme';
import { openGateway } from './gateway';
import { harden } from './hardening';
import { addTextContextMenu, setApplicationMenu } from './menu/menus';
import { finishTasksBeforeQuit } from './quit';
import { bringToFront, createWindow } from './window/window';

async function start(): Promise<void> {
  registerAppScheme();
  harden();
  finishTasksBeforeQuit();
  setApplicationMenu();
  app.on('window-all-closed', () => app.quit());

  await app.whenReady();
  serveAppScheme();
  const window = createWindow();
  addTextContextMenu(window);
  app.on('second-instance', () => bringToFront(window));

  // The features load once the page has its files and calls, so that they do so while it renders.
  let startLoading = () => {};
  const features = new Promise<void>((resolve) => {
    startLoading = resolve;
  }).then(() => import('./features'));
  openGateway(() => {
    startLoading();
    return features;
  });
  // A page that has failed never calls.
  window.webContents.once('did-stop-loading', startLoading);
  await (await features).present(window);
}

// Two processes would overwrite each other's history and secrets. The first is told, and comes to the front.
if (app.requestSingleInstanceLock()) {
  start().catch((error: Error) => {
    console.error(error);
    dialog.showErrorBox(`${app.name} could not start`, error.message);
    app.exit(1);
  });
} else {
  console.error(`${app.name} is already open.`);
  app.exit();
}
