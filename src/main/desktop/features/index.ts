import type { Contract } from '@shared/ipc/contract';
import type { Handlers } from '@shared/ipc/define';
import { collectionHandlers } from './collections';
import { diagnoseHandlers } from './diagnose';
import { historyHandlers } from './history';
import { problemHandlers } from './problems';
import { requestHandlers } from './requests';
import { sandboxHandlers } from './sandbox';
import { secretHandlers } from './secrets';
import { sessionHandlers } from './session';
import { settingsHandlers } from './settings';
import { shellHandlers } from './shell';
import { tokenHandlers } from './tokens';
import { transferHandlers } from './transfer';

export { contract } from '@shared/ipc/contract';
export { present } from './first-screen';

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
