import { app, type Session, type WebContents } from 'electron';
import { isAppUrl } from './app-scheme';
import { retireChromiumNetwork } from './chromium-network';

function restrictSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // Chromium would otherwise try to download a dictionary.
  session.setSpellCheckerLanguages([]);
}

function restrictContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && isAppUrl(event.url) && event.url === contents.getURL();
    if (!isReload) event.preventDefault();
  });
}

/** The window shows the app's own page and can do nothing else. Must run before the app is ready. */
export function harden(): void {
  retireChromiumNetwork();
  app.on('session-created', restrictSession);
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));
}
