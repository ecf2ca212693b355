import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { invalidInput } from '@shared/failure';
import { electronFlags, hasDisplay, resolveElectron } from '../runtime/resolve';

/** Runs the desktop app, and ends when it does. */
export async function openWindow(appRoot: string): Promise<void> {
  if (!hasDisplay()) {
    throw invalidInput(
      'There is no display to open the window on: DISPLAY and WAYLAND_DISPLAY are not set.',
      {
        hint: 'Run this on a desktop, over "ssh -X", or under "xvfb-run". The subcommands need no display: see --help.',
      },
    );
  }
  // Editors that are built on Electron set this in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const app = spawn(await resolveElectron(appRoot), [appRoot, ...electronFlags()], { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  const [code] = await once(app, 'exit');
  process.exitCode = code ?? 1;
}
