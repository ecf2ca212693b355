import type { CommandHandlers } from '../../lib/commands';
import { showView } from '../../lib/navigation';
import { focusUrl, onVisibleTab } from '../tabs/commands';
import { cancelSend, sendTab } from './sends';

export const requestCommands = {
  'request.send': onVisibleTab((tab) => sendTab(tab.id)),
  'request.cancel': onVisibleTab((tab) => cancelSend(tab.id)),
  'request.focusUrl': () => {
    showView('requests');
    focusUrl();
  },
} satisfies CommandHandlers;
