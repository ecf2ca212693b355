import { z } from 'zod';
import type { CommandId } from '../commands';
import { accepts } from './define';

export const shellCalls = {
  /** The first screen has been rendered, so the window can be shown. */
  'shell.rendered': accepts(z.undefined()).returns(),
  'shell.copy': accepts(z.string()).returns(),
  /** Resolves to null when the user cancels. */
  'shell.pickFile': accepts(z.object({ title: z.string() })).returns<string | null>(),
  'shell.openExternal': accepts(z.url({ protocol: /^https?$/ })).returns(),
};

export interface ShellEvents {
  /** A native menu item was chosen. */
  'shell.command': CommandId;
}
