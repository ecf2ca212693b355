import type { CommandHandlers } from '../../lib/commands';
import { onVisibleTab } from '../tabs/commands';
import { openCopyAs, openImport } from './open';

export const transferCommands = {
  'collection.import': openImport,
  'request.copyAs': onVisibleTab(openCopyAs),
} satisfies CommandHandlers;
