import type { Handlers } from '@shared/ipc/define';
import type { problemCalls } from '@shared/ipc/problems';
import { clockOffsetStore } from '../../problems/clock-offsets';

import { userDataPath } from '../paths';

let store: ReturnType<typeof clockOffsetStore> | undefined;

function offsets() {
  store ??= clockOffsetStore(userDataPath('clock-offsets.json'));
  return store;
}

/** Seconds to add to this machine's clock for a host, spelt as `URL.host` spells it. */
export async function clockOffsets(): Promise<(host: string) => number> {
  const byHost = await offsets().read();
  return (host) => byHost.get(host) ?? 0;
}

export const problemHandlers: Handlers<typeof problemCalls> = {
  'clock.list': () => offsets().list(),
  'clock.set': ({ host, seconds }) => offsets().set(host, seconds),
};
