import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { closeServers, serve } from '../src/main/http/testing/servers';
import { expect, requestView, test } from './support';

test.afterEach(closeServers);

test('the URL and the parameter table stay in step, and send what was typed', async ({ app }) => {
  const view = requestView(app.page);
  const { origin, received } = await serve();
  await view.url.fill(`${origin}/r?id[]=3&q=caf%e9+x&id[]=10`);
  await expect(view.field('Parameter 2 value')).toHaveValue('caf%e9+x');
  await expect(view.url).toHaveAccessibleDescription(/\+.*space/);

  await view.field('Parameter 4 name').pressSequentially('flag');
  await view.field('Use Parameter 1').uncheck();
  await expect(view.url).toHaveValue(`${origin}/r?q=caf%e9+x&id[]=10&flag`);
  await view.field('Use Parameter 1').check();
  await view.field('Remove Parameter 3').click();
  await view.field('Method').selectOption('Other…');
  await app.page.getByLabel('HTTP method').fill('propfind');
  await app.page.keyboard.press('Enter');
  await view.sendAndExpect(200);
  expect(received).toMatchObject([{ method: 'PROPFIND', url: '/r?id[]=3&q=caf%e9+x&flag' }]);
});

test('each kind of body goes out, and switching kinds loses nothing', async ({ app, tempDir }) => {
  const view = requestView(app.page);
  const { origin, received } = await serve();
  const file = join(tempDir, 'photo.bin');
  await writeFile(file, Buffer.from([0, 255, 1]));
  await app.answerOpenDialog(file);
  const choose = (name) => view.editor.getByRole('radio', { name }).click();
  const send = async () => {
    const before = received.length;
    await app.page.keyboard.press('ControlOrMeta+Enter');
    await expect.poll(() => received.length).toBe(before + 1);
    return { type: received.at(-1).headers['content-type'], body: received.at(-1).body.toString('latin1') };
  };
  await view.url.fill(origin);
  await view.field('Method').selectOption('POST');
  await view.openPart('Body');

  await choose('JSON');
  await view.editor.locator('.monaco-editor').click();
  await app.page.keyboard.type('42');
  expect(await send()).toEqual({ type: 'application/json', body: '42' });
  await app.expectAccessible();

  await choose('Form');
  await view.field('Field 1 name').fill('status');
  await view.field('Field 1 value').fill('a b&c');
  expect(await send()).toEqual({ type: 'application/x-www-form-urlencoded', body: 'status=a%20b%26c' });

  await choose('Multipart');
  await view.field('Part 1 name').fill('photo');
  await view.field('Part 1 value is a file').click();
  await view.field('Choose the file to attach').click();
  await expect(view.field('Part 1 value')).toHaveValue(file);
  expect((await send()).body).toMatch(/name="photo"; filename="photo.bin"\r\n.*\r\n\r\n\0\xff.\r\n/s);
  await app.expectAccessible();

  await choose('File');
  await view.field('Choose the file to send').click();
  await expect(view.field('File to send')).toHaveValue(file);
  expect((await send()).body).toBe('\0\xff\x01');

  await choose('JSON');
  expect((await send()).body).toBe('42');
});

test('bad input is named at its field and kept', async ({ app, app: { page } }) => {
  const view = requestView(page);
  await view.url.fill('htp:/nowhere');
  await expect(view.url).toHaveAccessibleDescription(/http/);
  await expect(view.url).toHaveAttribute('aria-invalid', 'true');
  await view.url.fill('http://127.0.0.1/');

  await view.openPart('Headers');
  await view.field('Header 1 name').fill('X-Note');
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('one\ntwo\n'));
  await view.field('Header 1 value').press('ControlOrMeta+v');
  await expect(view.field('Header 1 value')).toHaveValue('one⏎two');
  await expect(view.field('Header 1')).toContainText('line break');
  await view.field('Header 1 value').fill('OAuth mine');
  await view.field('Header 1 name').fill('Authorization');
  await expect(view.field('Header 1')).toContainText('Authorization header');

  await view.openPart('Auth');
  await view.field('Consumer key').fill('');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(view.field('Consumer key')).toHaveAccessibleDescription(/needs a consumer key/);
  await view.field('Token secret').fill('secret ');
  await expect(view.field('Token secret')).toHaveAccessibleDescription(/space/);
  await view.field('Signature method').selectOption('RSA-SHA1');
  await view.field('Private key').fill('not a key');
  await expect(view.field('Private key')).toHaveAccessibleDescription(/not a readable/);
  await expect(view.field('Private key')).toHaveValue('not a key');
  await app.expectAccessible();
});

test('tabs keep their own request and response, and ask before losing an edit', async ({ app: { page } }) => {
  const view = requestView(page);
  await view.sendAndExpect(200);
  await page.keyboard.press('ControlOrMeta+d');
  await view.url.fill('http://127.0.0.1/second');
  await expect(view.tabs).toHaveText([/Example: orders$/, /Example: orders copy$/]);
  await expect(view.response).not.toContainText('200 OK');

  await page.keyboard.press('Control+Tab');
  await expect(view.response).toContainText('200 OK');
  await page.keyboard.press('ControlOrMeta+w');
  await page.keyboard.press('ControlOrMeta+w');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(view.url).toHaveValue('http://127.0.0.1/second');
  await page.keyboard.press('ControlOrMeta+w');
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(page.getByText('No request is open')).toBeVisible();
});

test('a body offers the names of variables', async ({ app: { page } }) => {
  const { editor, openPart } = requestView(page);
  await openPart('Body');
  await editor.getByRole('radio', { name: 'Text' }).click();
  const text = editor.locator('.view-lines');
  await text.click();
  await page.keyboard.type('to={{');
  await page.locator('.suggest-widget .monaco-list-row', { hasText: 'sandbox' }).click();
  await expect(text).toHaveText('to={{sandbox}}');
});
