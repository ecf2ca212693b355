import { z } from 'zod';
import type { Failure } from '../failure';
import { type SandboxConfig, sandboxChangeSchema } from '../sandbox/config';
import type { LogCapture, LogDetail, LogLine } from '../sandbox/log';
import { accepts } from './define';

export interface SandboxState {
  origin: string;
  config: SandboxConfig;
  /** Newest first. */
  log: LogLine[];
  /** Why the configuration is not being kept for the next launch. */
  storageFailure: Failure | null;
}

/** Each starts the sandbox if it is not running yet. */
export const sandboxCalls = {
  'sandbox.origin': accepts(z.void()).returns<string>(),
  'sandbox.state': accepts(z.void()).returns<SandboxState>(),
  /** Applies all of the changes or none. */
  'sandbox.change': accepts(z.array(sandboxChangeSchema)).returns(),
  'sandbox.logDetail': accepts(z.object({ id: z.number() })).returns<LogDetail>(),
  'sandbox.logCapture': accepts(z.object({ id: z.number() })).returns<LogCapture>(),
  'sandbox.clearLog': accepts(z.void()).returns(),
};

export interface SandboxEvents {
  /** The state is worth asking for again. */
  'sandbox.changed': null;
}
