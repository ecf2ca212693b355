import type { Handlers } from '@shared/ipc/define';
import type { sessionCalls } from '@shared/ipc/session';
import { SessionStore } from '../../session/session-store';
import { userDataPath } from '../paths';
import { beforeQuit } from '../quit';
import { vault } from './secrets';

const session = new SessionStore(userDataPath('tabs.json'), vault());
beforeQuit(() => session.flush());

export const sessionHandlers: Handlers<typeof sessionCalls> = {
  'session.restore': () => session.restore(),
  'session.save': (update) => session.save(update),
  'session.reset': () => session.reset(),
};
