import type { Handlers } from '@shared/ipc/define';
import type { sandboxCalls } from '@shared/ipc/sandbox';
import { type StoredSandbox, startStoredSandbox } from '../../sandbox/stored/sandbox';
import { emit } from '../events';
import { userDataPath } from '../paths';
import { beforeQuit } from '../quit';
import { vault } from './secrets';

/** However fast a client sends, the window redraws no more often than this. */
const ANNOUNCE_MS = 80;

let running: Promise<StoredSandbox> | undefined;
let announcement: NodeJS.Timeout | undefined;

function announce(): void {
  if (announcement) return;
  announcement = setTimeout(() => {
    announcement = undefined;
    emit('sandbox.changed', null);
  }, ANNOUNCE_MS);
}

function sandbox(): Promise<StoredSandbox> {
  running ??= startStoredSandbox(userDataPath('sandbox.json'), vault(), announce).catch((error: unknown) => {
    running = undefined;
    throw error;
  });
  return running;
}

beforeQuit(async () => (await running)?.close());

/** Starts the sandbox on first use. */
export async function sandboxOrigin(): Promise<string> {
  return (await sandbox()).origin;
}

export const sandboxHandlers: Handlers<typeof sandboxCalls> = {
  'sandbox.origin': sandboxOrigin,
  'sandbox.state': async () => (await sandbox()).state(),
  'sandbox.change': async (changes) => (await sandbox()).change(...changes),
  'sandbox.logDetail': async ({ id }) => (await sandbox()).log.detail(id),
  'sandbox.logCapture': async ({ id }) => (await sandbox()).log.capture(id),
  'sandbox.clearLog': async () => (await sandbox()).log.clear(),
};
