import { once } from 'node:events';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { _electron, type ElectronApplication, expect, type Page, test } from '@playwright/test';
import { electronFlags } from '../../src/main/runtime/resolve';
import { cleanEnv, type Env, electronPath, ROOT } from './project';

export type Theme = 'light' | 'dark';
export type Size = readonly [width: number, height: number];

export const LARGE: Size = [1440, 900];
export const SMALL: Size = [1024, 700];

export interface LaunchOptions {
  userData: string;
  env?: Env;
  args?: string[];
  size?: Size;
  theme?: Theme;
}

/** The flags that keep a test away from the data and the keyring of whoever runs it. */
export function isolationFlags(userData: string): string[] {
  return [...electronFlags(), `--user-data-dir=${userData}`, '--password-store=basic', '--use-mock-keychain'];
}

/** The real, built app. Only what would leave it is replaced: native file dialogs and the web browser. */
export class App {
  /** Console errors and uncaught exceptions. Any that are left when the test ends fail it. */
  readonly errors: string[] = [];

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly userData: string,
  ) {
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text());
    });
  }

  static async launch({ userData, env, args = [], size, theme }: LaunchOptions): Promise<App> {
    const electron = await _electron.launch({
      executablePath: electronPath(),
      args: [ROOT, ...isolationFlags(userData), ...args],
      env: cleanEnv(env),
      // Left to itself, Playwright adds --no-sandbox and forces the light theme.
      chromiumSandbox: true,
      colorScheme: null,
    });
    const app = new App(electron, await electron.firstWindow({ timeout: 120_000 }), userData);
    // Nothing is painted until the tabs are restored and the window is placed and shown.
    await app.page.waitForFunction(
      () => performance.getEntriesByName('first-contentful-paint').length > 0,
      null,
      { timeout: 120_000 },
    );
    await electron.evaluate(({ shell }) => {
      const opened: string[] = [];
      shell.openExternal = Object.assign(async (url: string) => void opened.push(url), { opened });
    });
    if (size) await app.resize(size);
    if (theme) await app.setTheme(theme);
    return app;
  }

  /** Quits as a user would. */
  close(): Promise<void> {
    return this.electron.close();
  }

  /** Ends the app with no chance to clean up. */
  async kill(): Promise<void> {
    const ended = once(this.electron.process(), 'exit');
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await ended;
  }

  async resize(size: Size): Promise<void> {
    await this.electron.evaluate(({ BrowserWindow }, [width, height]) => {
      BrowserWindow.getAllWindows()[0]?.setContentSize(width, height);
    }, size);
    await this.page.waitForFunction(
      ([width, height]) => innerWidth === width && innerHeight === height,
      size,
    );
  }

  async setTheme(theme: Theme): Promise<void> {
    await this.electron.evaluate(({ nativeTheme }, source) => {
      nativeTheme.themeSource = source;
    }, theme);
    await this.page.waitForFunction(
      (scheme) => matchMedia(`(prefers-color-scheme: ${scheme})`).matches,
      theme,
    );
  }

  /** Saves NAME.png among the test's results, or in $SCREENSHOT_DIR. */
  async screenshot(name: string): Promise<void> {
    const path = join(process.env.SCREENSHOT_DIR ?? test.info().outputDir, `${name}.png`);
    await this.page.screenshot({ path, animations: 'disabled' });
  }

  /** One picture for each theme and size. Leaves the window large and light. */
  async screenshotEveryLook(name: string): Promise<void> {
    for (const size of [SMALL, LARGE]) {
      await this.resize(size);
      for (const theme of ['dark', 'light'] as const) {
        await this.setTheme(theme);
        await this.screenshot(`${name}-${theme}-${size[0]}`);
      }
    }
  }

  /** Asserts that axe finds no serious or critical violation in what is on screen. */
  async expectAccessible(): Promise<void> {
    // A colour that is still fading in would be measured for contrast.
    await this.page.evaluate(() => {
      const finite = document
        .getAnimations()
        .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
      for (const animation of finite) animation.finish();
    });
    // Axe's newer mode opens a second page, which Electron does not allow.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    expect(serious).toEqual([]);
  }

  /** From now on, open dialogs answer with these paths. None means Cancel. */
  async answerOpenDialog(...paths: string[]): Promise<void> {
    await this.electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: filePaths.length === 0, filePaths });
    }, paths);
  }

  /** From now on, save dialogs answer with this path. None means Cancel. */
  async answerSaveDialog(path = ''): Promise<void> {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: filePath === '', filePath });
    }, path);
  }

  /** What the app has asked the web browser to open. */
  openedUrls(): Promise<string[]> {
    return this.electron.evaluate(({ shell }) => Reflect.get(shell.openExternal, 'opened'));
  }

  clipboardText(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  /** Makes a call through the preload bridge, as the page's own code does. */
  call(name: string, input?: unknown) {
    return this.page.evaluate((call) => Reflect.get(window, 'workbench').call(call.name, call.input), {
      name,
      input,
    });
  }
}
