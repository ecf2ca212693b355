import './ui/theme.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { installCommands } from './app/commands';
import { loadCollections } from './features/collections/store';
import { reportHistoryFailures } from './features/history/failures';
import { restoreSession } from './features/session/restore';
import { openExampleTab } from './features/tabs/store';
import { loadDeferred } from './lib/deferred';
import { call } from './lib/ipc';

const firstPaint = new Promise((resolve) => {
  new PerformanceObserver((entries) => {
    if (entries.getEntriesByName('first-contentful-paint').length > 0) resolve(undefined);
  }).observe({ type: 'paint' });
});

async function start(root: HTMLElement): Promise<void> {
  const restoring = call('session.restore', undefined);

  // The first render is slow whatever it shows, so it is done out of sight, with the example, while the
  // main process looks for the tabs. Chromium also caches the code that runs in this first task.
  root.style.opacity = '0';
  root.inert = true;
  openExampleTab();
  flushSync(() => createRoot(root).render(<App />));

  const restored = await restoring;
  flushSync(() => restoreSession(restored));
  root.style.opacity = '';
  root.inert = false;
  installCommands();
  reportHistoryFailures();
  void call('shell.rendered', undefined);

  // Reading collections keeps the main process busy, and it has the first screen to put up.
  await firstPaint;
  await loadCollections();
  await loadDeferred();
}

const root = document.getElementById('root');
if (root) void start(root);
