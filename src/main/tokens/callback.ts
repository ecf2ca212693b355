import { invalidInput } from '@shared/failure';
import type { FlowPlan } from '@shared/ipc/tokens';
import type { LegRequest } from './legs';

/** The value of `oauth_callback`. A pasting user's own URL comes from the leg, with its variables filled in. */
export function chooseCallback({ route }: FlowPlan, first: LegRequest, listenerUrl: string): string {
  if (route === 'listener') return listenerUrl;
  if (route === 'pin') return 'oob';
  const { callback } = first.request.auth;
  if (URL.canParse(callback)) return callback;
  throw invalidInput('The callback must be a whole URL, such as https://example.com/callback.', {
    field: 'auth.callback',
    hint: 'Use the one that is registered with the provider.',
  });
}
