import { tmpdir } from 'node:os';
import { chromium, type Page } from '@playwright/test';
import { startProcess } from './processes';

/**
 * Runs a command that opens the window, lends its page to `use`, and stops it. It attaches to the page
 * alone, because a packaged app has Node's inspector fused off.
 */
export async function withWindowOf<Result>(
  command: string,
  args: string[],
  use: (page: Page) => Promise<Result>,
  beforeAttaching?: (pid: number) => Promise<void>,
): Promise<Result> {
  const app = await startProcess(
    command,
    [...args, '--remote-debugging-port=0'],
    /DevTools listening on (\S+)\s/,
    {
      cwd: tmpdir(),
    },
  );
  try {
    await beforeAttaching?.(app.pid);
    const [context] = (await chromium.connectOverCDP(String(app.match[1]))).contexts();
    if (!context) throw new Error('The app has no session.');
    return await use(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    await app.stop();
  }
}
