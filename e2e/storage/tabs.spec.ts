import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, requestView, test } from '../support';
import { PASSPHRASE, secretField, secretsStatus, setPassphrase, TYPED_SECRET, typeSecret } from './steps';

test('with no keyring, tabs outlive the app, and their secrets do once there is a passphrase', async ({
  launch,
}) => {
  let app = await launch();
  let view = requestView(app.page);

  await test.step('the first launch says where secrets go, and asks nothing', async () => {
    await expect(secretsStatus(app.page)).toHaveAccessibleName('Secrets in memory');
    await view.sendAndExpect(200);
    await expect(secretsStatus(app.page)).toHaveAttribute('data-tone', 'neutral');
    await expect(app.page.getByRole('dialog')).toHaveCount(0);
    await app.page.keyboard.press('ControlOrMeta+d');
    await typeSecret(app.page);
    await expect(secretsStatus(app.page)).toHaveAttribute('data-tone', 'warning');
    await view.url.fill('{{sandbox}}/api/unsaved');
    await app.close();
  });

  await test.step('a lost secret is named and stops the send; the example still works', async () => {
    app = await launch();
    view = requestView(app.page);
    await expect(view.url).toHaveValue('{{sandbox}}/api/unsaved');
    await expect(app.page.getByText('Enter the consumer secret again.')).toBeVisible();
    await view.editor.getByRole('button', { name: 'Send', exact: true }).click();
    await expect(view.response.getByRole('alert')).toContainText(/secret/);
    await view.openPart('Auth');
    await expect(view.field('Consumer secret')).toHaveValue('');
    await expect(view.field('Consumer secret')).toHaveAttribute('placeholder', 'Secret not available');
    await app.screenshotEveryLook('secret-lost');
    await app.expectAccessible();
    await app.page.getByRole('button', { name: 'Clear and retype' }).click();
    await typeSecret(app.page);
    await view.tabs.first().click();
    await view.sendAndExpect(200);
    await view.tabs.last().click();
    await setPassphrase(app.page);
    await app.close();
  });

  await test.step('unlocking brings the secret back', async () => {
    app = await launch();
    const { page } = app;
    await (await secretField(page)).press('Tab');
    await requestView(page).field('Consumer key').fill('edited while locked');
    await page.getByRole('button', { name: 'Unlock…' }).click();
    await expect(page.getByLabel('Passphrase', { exact: true })).toBeFocused();
    await page.keyboard.type('wrong horse\n');
    await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('That is not the passphrase.');
    await app.screenshotEveryLook('unlock');
    await app.expectAccessible();
    await page.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
    await page.keyboard.press('Enter');
    await expect(await secretField(page)).toHaveValue(TYPED_SECRET);
    await expect(page.getByRole('button', { name: 'Unlock…' })).toHaveCount(0);
  });
});

test('a crash of the window loses no edit, and no secret even in memory mode', async ({ app }) => {
  await typeSecret(app.page);
  await requestView(app.page).url.fill('{{sandbox}}/api/before-the-crash');
  // Calls arrive in order, so once this is answered the edit has left the window.
  await app.call('secrets.status');
  // Playwright does not follow a page through a crash, so the main process reads the new one.
  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const contents = BrowserWindow.getAllWindows()[0]?.webContents;
    await new Promise((resolve) => {
      contents?.once('did-finish-load', () => resolve(null));
      process.kill(contents?.getOSProcessId() || Number.NaN, 'SIGKILL');
    });
  });
  const inWindow = (script: string) =>
    app.electron.evaluate(
      ({ BrowserWindow }, code) => BrowserWindow.getAllWindows()[0]?.webContents.executeJavaScript(code),
      script,
    );
  await expect
    .poll(() => inWindow('[...document.querySelectorAll("input")].map((input) => input.value)'))
    .toContain('{{sandbox}}/api/before-the-crash');
  const restored = await inWindow('workbench.call("session.restore")');
  expect(restored.value.tabs[0].request.auth.consumerSecret).toBe(TYPED_SECRET);
});

test('tabs from a newer release are reported, and left alone until the user says', async ({
  launch,
  userData,
}) => {
  const [path, newer] = [join(userData, 'tabs.json'), '{"version":99,"data":{}}'];
  writeFileSync(path, newer);
  const { page } = await launch();
  await expect(page.getByText(/was written by a newer release/).first()).toBeVisible();
  await requestView(page).sendAndExpect(200);
  expect(readFileSync(path, 'utf8')).toBe(newer);
  await page.getByRole('button', { name: 'Start afresh' }).click();
  await expect(page.getByText(/The old file is kept as/).first()).toBeVisible();
  expect(readFileSync(path, 'utf8')).toContain('Example: orders');
});
