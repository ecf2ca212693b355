import { app, session } from 'electron';
import { isAppUrl } from './app-scheme';

/** The window shows the app's own page and can do nothing else: all other work goes through the gateway. */
export function harden(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // Chromium would otherwise download a dictionary.
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && isAppUrl(event.url) && event.url === contents.getURL();
      if (!isReload) event.preventDefault();
    });
  });
}
