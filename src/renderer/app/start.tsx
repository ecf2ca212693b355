import '../ui/theme.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { loadCollections } from '../features/collections/store';
import { reportHistoryFailures } from '../features/history/failures';
import { startWithPreview } from '../features/request/usePreview';
import type { Opening } from '../features/session/opening';
import { restoreSession } from '../features/session/restore';
import { loadDeferred } from '../lib/deferred';
import { call } from '../lib/ipc';
import { App } from './App';
import { installCommands } from './commands';

const afterNextPaint = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => requestAnimationFrame(() => requestIdleCallback(resolve, { timeout: 100 }))),
  );

export function start({ session, signed }: Opening): void {
  installCommands();
  reportHistoryFailures();
  restoreSession(session);
  startWithPreview(signed);

  const root = document.getElementById('root');
  if (root) flushSync(() => createRoot(root).render(<App />));
  void call('shell.rendered', undefined);
  void afterNextPaint().then(loadCollections).then(loadDeferred);
}
