import { expect, test } from './support';

test('the window opens', async ({ app }) => {
  await expect(app.page).toHaveTitle('OAuth Workbench');
  expect(await app.call('shell.copy', 'hello')).toEqual({ ok: true });
  expect(await app.clipboardText()).toBe('hello');
  await app.screenshotEveryLook('shell');
  await app.expectAccessible();
});
