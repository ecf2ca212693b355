import type { Bridge, CallInput, CallName, CallOutput } from '@shared/ipc/contract';
import { toastFailure } from '../ui/toasts';

declare global {
  interface Window {
    workbench: Bridge;
  }
}

/** Calls the main process. A failure comes back as a value, for the caller to show in place. */
export const call: Bridge['call'] = (name, input) => window.workbench.call(name, input);

export const on: Bridge['on'] = (name, listener) => window.workbench.on(name, listener);

/** For a call whose failure has no better place than a toast. Resolves to undefined when it fails. */
export async function attempt<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<CallOutput<Name> | undefined> {
  const result = await call(name, input);
  if (result.ok) return result.value;
  toastFailure(result.failure);
  return undefined;
}
