import { z } from 'zod';
import type { Exchange, Preview } from '../exchange';
import { requestDraftSchema, requestScopeSchema } from '../request';
import { accepts } from './define';

const scopedRequest = z.object({ request: requestDraftSchema, scope: requestScopeSchema.nullable() });

export const requestCalls = {
  /** Signs without sending. The caller holds the nonce and clock still, so that typing changes one thing. */
  'request.preview': accepts(scopedRequest.extend({ nonce: z.string(), now: z.number() })).returns<Preview>(),
  /** Bad input is a failed call; a network failure is an exchange with a `failure`. */
  'request.send': accepts(scopedRequest.extend({ id: z.string(), name: z.string() })).returns<Exchange>(),
  'request.cancel': accepts(z.object({ id: z.string() })).returns(),
  /** Asks where to save the whole body of an exchange's last response. Resolves to the path, or null if cancelled. */
  'request.saveBody': accepts(z.object({ id: z.string() })).returns<string | null>(),
};
