import { z } from 'zod';
import { type Settings, settingsSchema } from '../settings';
import { accepts } from './define';

export const settingsCalls = {
  /** A secret that the vault cannot supply comes as its `withheld` marker. */
  'settings.read': accepts(z.void()).returns<Settings>(),
  'settings.update': accepts(settingsSchema.partial()).returns(),
  /** Gives up on a file that cannot be read. Resolves to where it is kept. */
  'settings.reset': accepts(z.void()).returns<string>(),
};
