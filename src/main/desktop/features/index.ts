import type { Contract } from '@shared/ipc/contract';
import type { Handlers } from '@shared/ipc/define';
import type { BrowserWindow } from 'electron';
import { showWhenReady } from '../window/show';
import { collectionHandlers } from './collections';
import { diagnoseHandlers } from './diagnose';
import { historyHandlers } from './history';
import { problemHandlers } from './problems';
import { requestHandlers } from './requests';
import { sandboxHandlers } from './sandbox';
import { secretHandlers } from './secrets';
import { sessionHandlers } from './session';
import { settingsHandlers, themeApplied } from './settings';
import { pageRendered, shellHandlers } from './shell';
import { tokenHandlers } from './tokens';
import { transferHandlers } from './transfer';

export { contract } from '@shared/ipc/contract';

export const present = (window: BrowserWindow) =>
  showWhenReady(window, Promise.all([themeApplied, pageRendered]));

export const handlers: Handlers<Contract> = {
  ...shellHandlers,
  ...collectionHandlers,
  ...diagnoseHandlers,
  ...historyHandlers,
  ...problemHandlers,
  ...requestHandlers,
  ...sandboxHandlers,
  ...secretHandlers,
  ...sessionHandlers,
  ...settingsHandlers,
  ...tokenHandlers,
  ...transferHandlers,
};
