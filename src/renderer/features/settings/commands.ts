import type { CommandHandlers } from '../../lib/commands';
export const settingsCommands = { 'settings.open': () => {} } satisfies CommandHandlers;
