// Runs before the rest of the app is evaluated, so it imports nothing that needs React.
import { exampleRequest, SANDBOX_VARIABLE } from '@shared/example';
import type { Preview } from '@shared/exchange';
import type { Result } from '@shared/failure';
import type { Session, StoredTab } from '@shared/session';
import { newStamp, type Stamp } from '../request/stamp';

export interface Opening {
  /** Null on a first launch. */
  session: Result<Session | null>;
  /** The signature of the request that will be in view. */
  signed?: { stamp: Stamp; preview: Preview };
}

/** A request in a large or slow collection must not keep the whole window waiting. */
const PATIENCE_MS = 150;

export async function fetchOpening(): Promise<Opening> {
  const session = await window.workbench.call('session.restore', undefined);
  const stored = session.ok ? session.value : null;
  const tab = stored
    ? stored.tabs.find(({ id }) => id === stored.activeId)
    : { request: exampleRequest(`{{${SANDBOX_VARIABLE}}}`), location: null };
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  return { session, signed: tab && (await Promise.race([sign(tab), tooLate])) };
}

async function sign({ request, location }: Pick<StoredTab, 'request' | 'location'>) {
  const scope = location && { collection: location.collection, folder: location.folder, environment: null };
  const stamp = newStamp();
  const result = await window.workbench.call('request.preview', { request, scope, ...stamp });
  return result.ok ? { stamp, preview: result.value } : undefined;
}
