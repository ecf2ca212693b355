import type { Failure } from '@shared/failure';
import type { SandboxState } from '@shared/ipc/sandbox';
import type { SandboxChange, SandboxSettings } from '@shared/sandbox/config';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';
import { toastFailure } from '../../ui/toasts';

export type Panel = 'problems' | 'credentials' | 'settings';
export type DetailTab = 'checks' | 'signature' | 'raw';

interface Store {
  state?: SandboxState;
  /** Why the sandbox did not start. */
  failure?: Failure;
  panel: Panel;
  detailTab: DetailTab;
  /** Null follows the newest line of the log. */
  selectedId: number | null;
}

export const useSandbox = create<Store>(() => ({ panel: 'problems', detailTab: 'checks', selectedId: null }));

let changesMade = 0;
let loading = Promise.resolve();
let isQueued = false;

async function load(): Promise<void> {
  isQueued = false;
  const changesBefore = changesMade;
  const result = await call('sandbox.state', undefined);
  // A state from before the latest change would undo it on screen; the next is on its way.
  if (changesBefore !== changesMade) return;
  useSandbox.setState(result.ok ? { state: result.value, failure: undefined } : { failure: result.failure });
}

/** One load runs at a time and at most one waits, so a busy client cannot build a backlog. */
export function refresh(): Promise<void> {
  if (!isQueued) loading = loading.then(load);
  isQueued = true;
  return loading;
}

/** Keeps the state current. Returns the function that stops. */
export function watchSandbox(): () => void {
  void refresh();
  return on('sandbox.changed', refresh);
}

/** Resolves to why the changes were refused, for the caller to show in place. */
export async function tryChanges(...changes: SandboxChange[]): Promise<Failure | undefined> {
  changesMade++;
  const result = await call('sandbox.change', changes);
  await refresh();
  return result.ok ? undefined : result.failure;
}

export async function makeChanges(...changes: SandboxChange[]): Promise<void> {
  const failure = await tryChanges(...changes);
  if (failure) toastFailure(failure);
}

/** For a tick or a choice, which shows at once. */
export function setSettings(fields: Partial<SandboxSettings>): void {
  useSandbox.setState(({ state }) => ({
    state: state && {
      ...state,
      config: { ...state.config, settings: { ...state.config.settings, ...fields } },
    },
  }));
  void makeChanges({ type: 'settings', fields });
}
