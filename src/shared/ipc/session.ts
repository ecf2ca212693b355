import { z } from 'zod';
import { type Session, sessionUpdateSchema } from '../session';
import { accepts } from './define';

export const sessionCalls = {
  /** Null at the first launch. */
  'session.restore': accepts(z.void()).returns<Session | null>(),
  /** Resolves once this state, or a later one, is on disk. */
  'session.save': accepts(sessionUpdateSchema).returns(),
  /** Gives up on a file that cannot be read. Resolves to where it is kept. */
  'session.reset': accepts(z.void()).returns<string>(),
};
