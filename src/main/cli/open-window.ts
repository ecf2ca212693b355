import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { invalidInput } from '@shared/failure';
import { electronFlags, hasDisplay, NO_DISPLAY, resolveElectron } from '../runtime/resolve';

/** Runs the desktop app, and ends when it does. */
export async function openWindow(appRoot: string, flags: string[]): Promise<void> {
  if (!hasDisplay()) throw invalidInput(NO_DISPLAY);
  // Editors that are built on Electron set this in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const app = spawn(await resolveElectron(appRoot), [appRoot, ...electronFlags(), ...flags], {
    env,
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  const [code] = await once(app, 'exit');
  process.exitCode = code ?? 1;
}
