import { setTimeout as delay } from 'node:timers/promises';
import { toFailure } from '@shared/failure';
import type { Handlers } from '@shared/ipc/define';
import type { historyCalls } from '@shared/ipc/history';
import { compareEntries } from '../../history/compare';
import { History } from '../../history/history';
import { reopen, type SentRequest } from '../../history/record';
import { emit } from '../events';
import { userDataPath } from '../paths';
import { beforeQuit } from '../quit';
import { vault } from './secrets';
import { storedSettings } from './settings';

const history = new History(userDataPath('history'), vault());
const announce = () => emit('history.changed', null);

let recording: Promise<void> = Promise.resolve();
beforeQuit(() => recording);

async function record(sent: SentRequest): Promise<void> {
  // Redacting a long body takes a while, so the reply goes first, in a turn of its own.
  await delay();
  const { enabled, limit } = (await storedSettings()).history;
  if (enabled) await history.record(sent, limit).then(announce);
}

/** Returns at once and never throws: a response must not wait for the disk, or be lost with it. */
export function recordExchange(sent: SentRequest): void {
  recording = record(sent).catch((error: unknown) => emit('history.changed', toFailure(error)));
}

export const historyHandlers: Handlers<typeof historyCalls> = {
  'history.search': ({ query }) => history.search(query),
  'history.open': ({ id }) => history.recall(id).then(reopen),
  'history.compare': async ({ left, right }) =>
    compareEntries(await history.recall(left), await history.recall(right)),
  'history.delete': ({ id }) => history.delete(id).then(announce),
  'history.clear': () => history.clear().then(announce),
};
