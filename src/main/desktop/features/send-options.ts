import type { SendOptions } from '../../requests/context';
import { clockOffsets } from './problems';
import { sandboxOrigin } from './sandbox';
import { networkSettings } from './settings';

/** What every request from the window is sent with. */
export async function sendOptions(): Promise<SendOptions> {
  return {
    network: await networkSettings(),
    clockOffset: await clockOffsets(),
    // A sandbox that cannot start must not stop requests to other servers.
    directOrigin: await sandboxOrigin().catch(() => undefined),
  };
}
