import { z } from 'zod';
import type { BaseStringComparison } from '../comparison';
import { LIMITS } from '../limits';
import { accepts } from './define';

const baseString = z.string().max(LIMITS.pasteBytes);

const clockOffsetSchema = z.object({ host: z.string(), seconds: z.number().int() });
/** Seconds added to this machine's clock when signing for a host. */
export type ClockOffset = z.infer<typeof clockOffsetSchema>;

export const problemCalls = {
  'problem.compare': accepts(
    z.object({ left: baseString, right: baseString, names: z.tuple([z.string(), z.string()]) }),
  ).returns<BaseStringComparison>(),
  'clock.list': accepts(z.void()).returns<ClockOffset[]>(),
  /** Zero seconds forgets the host. */
  'clock.set': accepts(clockOffsetSchema).returns(),
};
