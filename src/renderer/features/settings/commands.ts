import type { CommandHandlers } from '../../lib/commands';
import { openSettings } from './open';

export const settingsCommands = { 'settings.open': () => openSettings() } satisfies CommandHandlers;
