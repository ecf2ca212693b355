import { setTimeout as delay } from 'node:timers/promises';
import { exampleRequest } from '@shared/example';
import type { BrowserWindow } from 'electron';
import { showWhenReady } from '../window/show';
import { requestHandlers } from './requests';
import { sandboxOrigin } from './sandbox';
import { sessionHandlers } from './session';
import { themeApplied } from './settings';
import { pageRendered } from './shell';

/** A page that fails to render must not leave an app with no window. */
const PATIENCE_MS = 3000;

/** Does what the page's first calls would have to wait for, while its process is still starting. */
async function warmUp(): Promise<void> {
  const [origin] = await Promise.all([sandboxOrigin(), sessionHandlers['session.restore'](undefined)]);
  await requestHandlers['request.preview']({
    request: exampleRequest(origin),
    scope: null,
    nonce: '',
    now: 0,
  });
}

/** Shows the window once its first screen is there to be seen. */
export function present(window: BrowserWindow): Promise<void> {
  // Whatever goes wrong here goes wrong again in the window, where it is reported.
  warmUp().catch(() => undefined);
  return showWhenReady(window, Promise.race([Promise.all([themeApplied, pageRendered]), delay(PATIENCE_MS)]));
}
