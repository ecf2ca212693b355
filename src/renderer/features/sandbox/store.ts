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

let lastAsked = 0;

export async function refresh(): Promise<void> {
  const asked = ++lastAsked;
  const result = await call('sandbox.state', undefined);
  if (asked !== lastAsked) return;
  useSandbox.setState(result.ok ? { state: result.value, failure: undefined } : { failure: result.failure });
}

/** Keeps the state current. Returns the function that stops. */
export function watchSandbox(): () => void {
  void refresh();
  return on('sandbox.changed', refresh);
}

/** Resolves to why the changes were refused, for the caller to show in place. */
export async function tryChanges(...changes: SandboxChange[]): Promise<Failure | undefined> {
  // A state that is already on its way predates these changes.
  lastAsked++;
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
