import type { CommandHandlers } from '../../lib/commands';
export const transferCommands = {
  'collection.import': () => {},
  'request.copyAs': () => {},
} satisfies CommandHandlers;
