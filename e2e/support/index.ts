import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { App, type LaunchOptions } from './app';

export { expect } from '@playwright/test';
export { type App, LARGE, SMALL } from './app';
export { runCli, runProcess, startCli, startProcess } from './processes';
export { requestView } from './request-view';

interface Fixtures {
  /** An empty folder, removed after the test. */
  tempDir: string;
  /** The user data folder: new for each test, and the same for every launch within it. */
  userData: string;
  launch(options?: Partial<LaunchOptions>): Promise<App>;
  /** The app, launched with no options. */
  app: App;
}

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
async function temporaryFolder({}, use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'oauth-workbench-')));
  await use(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const test = base.extend<Fixtures>({
  tempDir: temporaryFolder,
  userData: temporaryFolder,

  // Naming tempDir makes it outlive the app, which may be watching it.
  launch: async ({ userData, tempDir: _ }, use, testInfo) => {
    const apps: App[] = [];
    await use(async (options) => {
      const app = await App.launch({ userData, ...options });
      apps.push(app);
      return app;
    });
    for (const app of apps) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await app.page
          .screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5000 })
          .catch(() => {});
      }
      await app.close();
    }
    expect(
      apps.flatMap((app) => app.errors),
      'errors in the window',
    ).toEqual([]);
  },

  app: async ({ launch }, use) => use(await launch()),
});
