import type { Preview } from '@shared/exchange';
import type { FlowPlan } from '@shared/ipc/tokens';
import type { Stamp } from '../oauth/protocol-parameters';
import { previewRequest } from '../requests/preview';
import { chooseCallback } from './callback';
import { type Resolve, resolveLeg, withAuth } from './legs';
import { listenerUrl, readPort } from './listener';

/** What the request for temporary credentials would be. A port yet to be picked is shown as a word. */
export async function previewFirstLeg(plan: FlowPlan, resolve: Resolve, stamp: Stamp): Promise<Preview> {
  const leg = await resolveLeg('temporary', plan, resolve);
  const port = plan.route === 'listener' && readPort(plan.port);
  const callback = chooseCallback(plan, leg, listenerUrl(port || 'PORT'));
  const preview = await previewRequest(withAuth(leg, { callback }), stamp);
  if (plan.accessorSecret !== null && /^http:/i.test(leg.request.url)) {
    preview.warnings.push({
      field: 'accessorSecret',
      message: 'The request token URL is plain http, so this secret travels unencrypted. Use https.',
    });
  }
  return preview;
}
