import type { CommandHandlers } from '../../lib/commands';
export const collectionCommands = {
  'collection.new': () => {},
  'collection.open': () => {},
  'environments.open': () => {},
} satisfies CommandHandlers;
