import type { CommandHandlers } from '../../lib/commands';
import { activeTab } from '../tabs/store';
import { openCopyAs, openImport } from './open';

export const transferCommands = {
  'collection.import': openImport,
  'request.copyAs': () => {
    const tab = activeTab();
    if (tab) openCopyAs(tab);
  },
} satisfies CommandHandlers;
