import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, requestView, runProcess, test } from './support';
import { isolationFlags } from './support/app';
import { electronPath, ROOT } from './support/project';

/** Calls a method of the native window. */
const ask = (app, method, ...args) =>
  app.electron.evaluate(
    ({ BrowserWindow }, call) => BrowserWindow.getAllWindows()[0][call.method](...call.args),
    { method, args },
  );

test('the menus run commands, a key runs its command once, and fields have a context menu', async ({
  app,
}) => {
  const { electron, page } = app;
  const view = requestView(page);
  await expect(view.tabs).toHaveCount(1);

  await electron.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('request.new').click());
  await expect(view.tabs).toHaveCount(2);

  // Unlike Playwright's keys, these pass through the native window and so reach its menu too.
  const press = (keyCode) =>
    electron.evaluate(({ BrowserWindow }, key) => {
      const modifiers = [process.platform === 'darwin' ? 'meta' : 'control'];
      BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({
        type: 'keyDown',
        keyCode: key,
        modifiers,
      });
    }, keyCode);
  await press('N');
  await expect(view.tabs).toHaveCount(3);
  await press('W');
  await expect(view.tabs).toHaveCount(2);

  await electron.evaluate(({ Menu }) => {
    Menu.prototype.popup = function popup() {
      globalThis.poppedUp = this.items.map(({ role }) => role).filter(Boolean);
    };
  });
  await view.url.click({ button: 'right' });
  await expect
    .poll(() => electron.evaluate(() => globalThis.poppedUp))
    .toEqual(['undo', 'redo', 'cut', 'copy', 'paste', 'selectall']);
  await expect(view.tabs).toHaveCount(2);
});

test('the window comes back with its size, and in the colour of its theme', async ({ launch, userData }) => {
  const first = await launch({ size: [1100, 720] });
  await first.call('settings.update', { theme: 'dark' });
  const bounds = await ask(first, 'getBounds');
  await first.close();

  const second = await launch();
  await expect.poll(() => ask(second, 'isVisible')).toBe(true);
  expect(await ask(second, 'getBounds')).toEqual(bounds);
  expect(await ask(second, 'getBackgroundColor')).toBe('#14161B');
  await expect(second.page.locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
  await second.setTheme('light');
  await expect.poll(() => ask(second, 'getBackgroundColor')).toBe('#FFFFFF');
  await second.close();

  await writeFile(join(userData, 'window.json'), '{');
  await expect(requestView((await launch()).page).steps).toBeVisible();
});

test('a second launch brings the first to the front and ends', async ({ app, userData }) => {
  await expect(requestView(app.page).steps).toBeVisible();
  await ask(app, 'hide');
  const second = await runProcess(electronPath(), [ROOT, ...isolationFlags(userData)]);
  expect(second).toMatchObject({ code: 0, stderr: expect.stringContaining('is already open') });
  await expect.poll(() => ask(app, 'isVisible')).toBe(true);
});

test('a crashed page is reloaded with the work intact, and a crash loop asks first', async ({ app }) => {
  const { electron, page } = app;
  const typed = 'http://127.0.0.1/unsaved?work=1';
  await requestView(page).url.fill(typed);
  await expect.poll(async () => JSON.stringify(await app.call('session.restore'))).toContain(typed);

  await electron.evaluate(({ dialog }) => {
    globalThis.questions = [];
    dialog.showMessageBox = async (_window, { message }) => {
      globalThis.questions.push(message);
      return { response: 0 };
    };
  });
  // Playwright gives a page up once it has crashed, so from here on the main process looks at it.
  const crashAndReadUrl = () =>
    electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await new Promise((resolve) => webContents.once('did-finish-load', resolve));
      const url = await webContents.executeJavaScript(`new Promise(function look(resolve) {
        const input = document.querySelector('[aria-label="URL"]');
        input ? resolve(input.value) : setTimeout(look, 20, resolve);
      })`);
      return [url, globalThis.questions.length];
    });
  expect(await crashAndReadUrl()).toEqual([typed, 0]);
  expect(await crashAndReadUrl()).toEqual([typed, 0]);
  expect(await crashAndReadUrl()).toEqual([typed, 1]);
});

test('the example that is rendered while the tabs are read leaves no trace in them', async ({ launch }) => {
  const first = await launch();
  await first.page.keyboard.press('ControlOrMeta+w');
  await first.page.keyboard.press('ControlOrMeta+n');
  await requestView(first.page).url.fill('http://127.0.0.1/mine');
  await first.close();

  const { tabs, steps } = requestView((await launch()).page);
  await expect(tabs).toHaveText([/mine/]);
  await expect(steps).toContainText('127.0.0.1%2Fmine');
});
