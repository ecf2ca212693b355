import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PROVIDER_CREDENTIALS, startOauthlib } from '../providers';
import { type App, expect, requestView, runProcess, test } from '../support';
import { postmanCollection } from './samples';

const { consumerKey, consumerSecret, token, tokenSecret } = PROVIDER_CREDENTIALS;

let provider: Awaited<ReturnType<typeof startOauthlib>>;
test.beforeAll(async () => {
  provider = await startOauthlib();
});
test.afterAll(() => provider.stop());

async function openImport({ page }: App) {
  await expect(requestView(page).url).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+O');
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog.getByLabel('Text to import')).toBeFocused();
  return dialog;
}

test('imports files, a Bruno folder and text, and exports to Postman', async ({ app, tempDir }) => {
  const { page } = app;
  const view = requestView(page);
  const treeItem = (name: string) => page.getByRole('treeitem', { name, exact: true });

  await test.step('a report comes before anything is saved', async () => {
    const dialog = await openImport(app);
    await page.keyboard.insertText('not a request');
    await expect(dialog.getByRole('alert')).toContainText('Its format is not recognised.');
    await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
    await dialog.getByLabel('Text to import').clear();

    const variable = [{ key: 'base', value: provider.origin }];
    await writeFile(join(tempDir, 'shop.json'), JSON.stringify({ ...postmanCollection(), variable }));
    await app.answerOpenDialog(join(tempDir, 'shop.json'));
    await dialog.getByRole('button', { name: 'Choose files…' }).press('Enter');
    await expect(dialog.getByRole('status')).toContainText(
      /3 requests.*Postman collection.*OAuth 1 signs 2 requests/,
    );
    await expect(dialog.getByRole('listitem')).toContainText([
      /shop.json/,
      /stale nonce/,
      /"digest".*Status/,
    ]);
    await app.expectAccessible();
    await app.screenshot('import');
    await dialog.getByLabel('Collection name').press('Enter');
  });

  await test.step('the imported request is accepted', async () => {
    await treeItem('List orders').last().click();
    await expect(view.url).toHaveValue('{{base}}/orders?filter[1][gt]=70');
    await view.sendAndExpect(200);
  });

  await test.step('an environment on its own joins a collection', async () => {
    const dialog = await openImport(app);
    await page.keyboard.insertText(JSON.stringify({ name: 'Staging', values: [] }));
    await dialog.getByLabel('Add to').selectOption({ label: 'Shop' });
    await dialog.getByRole('button', { name: 'Import' }).click();
    await expect(page.getByText('1 environment imported.')).toBeVisible();
  });

  await test.step('a Bruno folder', async () => {
    const folder = join(tempDir, 'From Bruno');
    await mkdir(folder);
    await writeFile(join(folder, 'ping.bru'), `get {\n  url: ${provider.origin}\n}\n`);
    await app.answerOpenDialog(folder);
    const dialog = await openImport(app);
    await dialog.getByRole('button', { name: 'Bruno folder…' }).click();
    await dialog.getByRole('button', { name: 'Import' }).click();
    await expect(treeItem('From Bruno')).toHaveAttribute('aria-selected', 'true');
    await expect(treeItem('ping')).toBeVisible();
  });

  for (const withSecrets of [false, true]) {
    await test.step(`an export ${withSecrets ? 'with' : 'without'} secrets`, async () => {
      const path = join(tempDir, String(withSecrets), 'shop.json');
      await app.answerSaveDialog(path);
      await treeItem('Shop').click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'Export to Postman…' }).click();
      const dialog = page.getByRole('dialog', { name: 'Export Shop to Postman' });
      await dialog.getByLabel('Include secrets').setChecked(withSecrets);
      await expect(dialog).toContainText('1 environment file');
      await app.expectAccessible();
      await dialog.getByRole('button', { name: 'Export…' }).click();
      await expect(dialog).toBeHidden();
      const text = await readFile(path, 'utf8');
      expect([consumerKey, consumerSecret, tokenSecret].map((value) => text.includes(value))).toEqual([
        true,
        withSecrets,
        withSecrets,
      ]);
      expect(await readFile(join(path, '..', 'staging.postman_environment.json'), 'utf8')).toContain(
        'Staging',
      );
    });
  }
});

test('a cURL command pasted into the URL bar is signed afresh, and copies back out', async ({ app }) => {
  const { page } = app;
  const view = requestView(page);
  const paste = async (text: string) => {
    await app.call('shell.copy', text);
    await view.url.press('ControlOrMeta+V');
  };
  const stale = `oauth_consumer_key="${consumerKey}", oauth_token="${token}", oauth_nonce="old", oauth_signature="old"`;
  const command = (path: string) =>
    `curl '${provider.origin}${path}' \\\n  -H 'Authorization: OAuth ${stale}' -d 'a=b+c'`;

  await paste(command('/first'));
  await expect(view.url).toHaveValue(`${provider.origin}/first`);
  await expect(page.getByText(/are stale.*Enter the secrets/)).toBeVisible();
  await view.openPart('Auth');
  await view.field('Consumer secret').fill(consumerSecret);
  await view.field('Token secret').fill(tokenSecret);

  // The secrets stay with their key and token.
  await paste(command('/second'));
  await expect(view.url).toHaveValue(`${provider.origin}/second`);
  await view.sendAndExpect(200);
  await page.getByRole('button', { name: 'Undo' }).last().click();
  await expect(view.url).toHaveValue(`${provider.origin}/first`);

  await page.keyboard.press('ControlOrMeta+Shift+C');
  const dialog = page.getByRole('dialog', { name: 'Copy as' });
  await expect(dialog).toContainText('--globoff');
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Copy' }).press('Enter');
  await expect(dialog).toBeHidden();
  const { stdout } = await runProcess('bash', ['-c', await app.clipboardText()]);
  expect(JSON.parse(stdout).parameters).toEqual([['a', 'b c']]);

  await page.keyboard.press('ControlOrMeta+Shift+C');
  await dialog.getByRole('tab', { name: 'cURL' }).press('End');
  await expect(dialog).toContainText('Set OAUTH_CONSUMER_SECRET and OAUTH_TOKEN_SECRET in the environment.');
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(dialog).toBeHidden();
  const code = await app.clipboardText();
  expect(code).toMatch(/^<\?php/);
  expect(code).not.toContain(consumerSecret);
});

test('a large import does not hold up other calls, and a newer preview ends it', async ({ app, tempDir }) => {
  const path = join(tempDir, 'large.json');
  const item = Array.from({ length: 50_000 }, (_, index) => ({ request: `https://a.test/${index}` }));
  await writeFile(path, JSON.stringify({ item }));
  await expect(requestView(app.page).url).toBeVisible();
  const replies = await app.page.evaluate(async (path) => {
    const { call } = window.workbench;
    const large = call('import.preview', [{ path }]);
    // Enough round trips for the file to have been read, and its parsing to have begun.
    for (let count = 0; count < 20; count++) await call('clock.list', undefined);
    return Promise.all([large, call('import.preview', [{ text: 'curl a.test', label: 'the text' }])]);
  }, path);
  expect(replies).toMatchObject([{ failure: { code: 'cancelled' } }, { value: { requests: 1 } }]);
});
