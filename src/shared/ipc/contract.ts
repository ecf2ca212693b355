import type { z } from 'zod';
import type { Result } from '../failure';
import { type CollectionEvents, collectionCalls } from './collections';
import type { OutputOf } from './define';
import { type DiagnoseEvents, diagnoseCalls } from './diagnose';
import { type HistoryEvents, historyCalls } from './history';
import { problemCalls } from './problems';
import { requestCalls } from './requests';
import { type SandboxEvents, sandboxCalls } from './sandbox';
import { type SecretEvents, secretCalls } from './secrets';
import { sessionCalls } from './session';
import { settingsCalls } from './settings';
import { type ShellEvents, shellCalls } from './shell';
import { type TokenEvents, tokenCalls } from './tokens';
import { transferCalls } from './transfer';

/** Everything that the window can ask of the main process. */
export const contract = {
  ...shellCalls,
  ...requestCalls,
  ...problemCalls,
  ...sandboxCalls,
  ...tokenCalls,
  ...collectionCalls,
  ...historyCalls,
  ...secretCalls,
  ...sessionCalls,
  ...settingsCalls,
  ...transferCalls,
  ...diagnoseCalls,
};

/** Everything that the main process can tell the window, with its payload. */
export type Events = ShellEvents &
  SandboxEvents &
  TokenEvents &
  CollectionEvents &
  HistoryEvents &
  SecretEvents &
  DiagnoseEvents;

export type Contract = typeof contract;
export type CallName = keyof Contract;
export type CallInput<Name extends CallName> = z.input<Contract[Name]['input']>;
export type CallOutput<Name extends CallName> = OutputOf<Contract[Name]>;

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** What the preload script exposes as `window.workbench`. */
export interface Bridge {
  platform: string;
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<Result<CallOutput<Name>>>;
  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}
