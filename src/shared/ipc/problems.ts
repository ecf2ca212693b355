import { z } from 'zod';

import { accepts } from './define';

const clockOffsetSchema = z.object({ host: z.string(), seconds: z.number().int() });
/** Seconds added to this machine's clock when signing for a host. */
export type ClockOffset = z.infer<typeof clockOffsetSchema>;

export const problemCalls = {
  'clock.list': accepts(z.void()).returns<ClockOffset[]>(),
  /** Zero seconds forgets the host. */
  'clock.set': accepts(clockOffsetSchema).returns(),
};
