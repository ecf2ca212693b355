import { z } from 'zod';
import type { Preview } from '../exchange';
import { LIMITS } from '../limits';
import { oauth1AuthSchema, requestScopeSchema, requestSettingsSchema } from '../request';
import { FLOW_KINDS, type FlowState, RETURN_ROUTES } from '../token-flow';
import { accepts } from './define';

const flowOptionsSchema = z.object({
  route: z.enum(RETURN_ROUTES),
  /** For the listener, as typed. Empty picks a free one. */
  port: z.string(),
  /** For pasting: where the provider sends the browser. */
  callbackUrl: z.string(),
  method: z.enum(['POST', 'GET']),
  /** The variable accessor secret, which may be empty; null sends none. */
  accessorSecret: z.string().nullable(),
});
export type FlowOptions = z.infer<typeof flowOptionsSchema>;

const flowPlanSchema = flowOptionsSchema.extend({
  kind: z.enum(FLOW_KINDS),
  auth: oauth1AuthSchema,
  settings: requestSettingsSchema,
});
export type FlowPlan = z.infer<typeof flowPlanSchema>;

const scopedPlan = z.object({ plan: flowPlanSchema, scope: requestScopeSchema.nullable() });

export const tokenCalls = {
  /** Signs the first leg without sending it. */
  'token.preview': accepts(scopedPlan.extend({ nonce: z.string(), now: z.number() })).returns<Preview>(),
  /** Ends any earlier flow. Bad input is a failed call; all that follows comes as `token.progress`. */
  'token.start': accepts(scopedPlan.extend({ id: z.string() })).returns(),
  /** A PIN or a redirected URL. Empty goes on without a verifier. */
  'token.answer': accepts(z.string().max(LIMITS.pasteBytes)).returns(),
  'token.cancel': accepts(z.void()).returns(),
};

export interface TokenEvents {
  'token.progress': FlowState;
}
