import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from '../../src/main/runtime/resolve';

/** Starts Xvfb if there is no display, and returns the function that stops it. */
export async function ensureDisplay(): Promise<() => void> {
  if (hasDisplay()) return () => {};
  // With -displayfd the server picks a free number itself, so several runs can start at once.
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const failed = () => Promise.reject(new Error('There is no display, and Xvfb did not start.'));
  const [number] = await Promise.race([
    once(server.stdout, 'data'),
    once(server, 'exit').then(failed, failed),
  ]);
  process.env.DISPLAY = `:${String(number).trim()}`;
  const stop = () => void server.kill();
  process.once('exit', stop);
  return stop;
}
