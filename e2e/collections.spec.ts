import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, writeFiles } from '../src/main/collections/testing/files';
import { closeServers, serve } from '../src/main/http/testing/servers';
import { type App, expect, requestView, test } from './support';

test.afterEach(closeServers);

function sidebar({ page }: App) {
  const tree = page.getByRole('tree', { name: 'Collections' });
  const row = (name: string | RegExp) => tree.getByRole('treeitem', { name, exact: true });
  async function choose(name: string, action: string | RegExp) {
    await row(name).click({ button: 'right' });
    await page.getByRole('menuitem', { name: action }).click();
  }
  const names = () => tree.getByRole('treeitem').evaluateAll((rows) => rows.map((item) => item.ariaLabel));
  return { tree, row, choose, names };
}

async function openFolder(app: App, dir: string) {
  await expect(sidebar(app).row('Examples')).toBeVisible();
  await app.answerOpenDialog(dir);
  await app.page.keyboard.press('ControlOrMeta+O');
}

test('the examples tour inheritance, environments and the runner, with no keyring', async ({ launch }) => {
  const first = await launch();
  await sidebar(first).row('Create an order').click();
  await first.page.getByLabel('Environment', { exact: true }).selectOption('Awkward characters');
  await expect(first.page.getByLabel('Environment', { exact: true })).toHaveValue('Awkward characters');
  await first.close();

  const app = await launch();
  const { page } = app;
  const [{ row, choose }, view] = [sidebar(app), requestView(page)];
  const dialog = page.getByRole('dialog');

  await test.step('a new request can borrow a collection’s variables', async () => {
    await expect(row('Examples')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+N');
    await view.url.fill('{{api}}/new');
    await expect(view.editor).toContainText('Variables belong to a collection.');
    await page.getByRole('button', { name: 'Variables' }).click();
    await app.screenshot('variables-menu');
    await page.getByRole('menuitem', { name: 'Examples' }).click();
    await expect(view.steps).toContainText('/api/new');
  });

  await row('Create an order').click();
  await view.sendAndExpect(200);
  await expect(view.response).toContainText('thé & café + 100% *~!');
  await view.openPart('Auth');
  await expect(view.editor).toContainText('Inherited from “Examples”');
  await view.url.hover({ position: { x: 30, y: 12 } });
  await expect(page.getByRole('tooltip')).toHaveText(/^http:\/\/127\.0\.0\.1:\d+\/api · Examples$/);
  await app.expectAccessible();
  await app.screenshotEveryLook('collections');

  await test.step('an undefined variable stops the send, until the environment has it', async () => {
    await view.url.fill('{{api}}/orders?pin={{pin}}');
    await expect(view.editor).toContainText('The variable {{pin}} is not defined.');
    await page.keyboard.press('ControlOrMeta+E');
    await dialog.getByLabel('Variable 2 name').fill('pin');
    await dialog.getByLabel('Variable 2 value', { exact: true }).fill('MARKED-pin');
    await dialog.getByLabel('Variable 2 value is secret').check();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+E');
    await expect(dialog.getByLabel('Variable 2 name')).toHaveValue('pin');
    await app.expectAccessible();
    await app.screenshotEveryLook('environments');
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect(dialog).toBeHidden();
    await view.sendAndExpect(200);
    await expect(view.response).toContainText('MARKED-pin');
    expect(JSON.stringify(filesIn(join(app.userData, 'collections')))).not.toContain('MARKED');
  });

  await test.step('spoiling the collection’s secret fails the requests that inherit it', async () => {
    await choose('Examples', 'Run…');
    await dialog.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(dialog.getByRole('status')).toHaveText('11 passed0 failed');
    await page.keyboard.press('Escape');
    await view.editor.getByRole('button', { name: 'Edit…' }).click();
    await dialog.getByLabel('Consumer secret').fill('spoilt');
    await app.expectAccessible();
    await app.screenshotEveryLook('collection-settings');
    await dialog.getByRole('button', { name: 'Save' }).click();
    await choose('Examples', 'Run…');
    await dialog.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(dialog.getByRole('status')).toHaveText('8 passed3 failed');
    await app.expectAccessible();
    await app.screenshotEveryLook('runner');
    await dialog.getByRole('button', { name: /List orders.*signature_invalid/ }).click();
    await expect(view.response).toContainText('signature_invalid');
  });
});

test('a folder of files is saved to, arranged and followed, and loses nothing', async ({ app, tempDir }) => {
  const { origin, received } = await serve(({ url }, response) => url === '/slow' || response.end('ok'));
  const dir = join(tempDir, 'shop');
  const read = (path: string) => readFileSync(join(dir, path), 'utf8');
  writeFiles(tempDir, {
    'private.txt': 'from outside',
    'shop/collection.yaml': 'name: Shop\n',
    'shop/alpha.request.yaml': `# By hand.\nname: Alpha\nurl: ${origin}/a\n`,
    'shop/broken.request.yaml': 'name: Broken\nurl: {{base}}/x\n',
    'shop/upload.request.yaml': `name: Upload\nmethod: POST\nurl: ${origin}\nbody: {kind: file, path: ../private.txt}\n`,
    'shop/waiting/slow.request.yaml': `name: Slow\nurl: ${origin}/slow\n`,
  });
  const { page } = app;
  const [{ tree, row, choose, names }, view] = [sidebar(app), requestView(page)];
  const dialog = page.getByRole('dialog');
  const shop = async () => (await names()).slice((await names()).indexOf('Shop') + 2);
  await openFolder(app, dir);
  await expect(row(/^broken.request.yaml: Line 2: .*needs quotes/)).toBeVisible();

  await test.step('a typed secret is saved as a reference', async () => {
    await view.openPart('Auth');
    await view.field('Consumer secret').fill('MARKED-typed');
    await page.keyboard.press('ControlOrMeta+S');
    await dialog.getByLabel('Name').fill('CON');
    await dialog.getByLabel('Save in').selectOption({ label: 'Shop' });
    await app.expectAccessible();
    await app.screenshot('save-request');
    await dialog.getByLabel('Name').press('Enter');
    await expect(row('CON')).toBeVisible();
    expect(read('con_.request.yaml')).toContain('consumerSecret: "{{secret:CON_CONSUMER_SECRET}}"');
    await page.keyboard.press('ControlOrMeta+W');
    await row('CON').click();
    await expect(view.field('Consumer secret')).toHaveValue('MARKED-typed');
  });

  await test.step('the keyboard reorders, renames, deletes and undoes; the mouse drags', async () => {
    await tree.press('Alt+ArrowUp');
    await expect.poll(shop).toEqual(['Alpha', 'Upload', 'CON', 'waiting']);
    await tree.press('F2');
    await dialog.getByLabel('Name').fill('Orders');
    await page.keyboard.press('Enter');
    await expect(view.tabs.filter({ hasText: 'Orders' })).toHaveCount(1);
    await expect(row('Orders')).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('Delete');
    await expect(page.getByText('Deleted “Orders”')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(shop).toEqual(['Alpha', 'Upload', 'Orders', 'waiting']);
    await row('Orders').dragTo(row('waiting'));
    await expect.poll(shop).toEqual(['Alpha', 'Upload', 'waiting', 'Slow', 'Orders']);
    await page.keyboard.press('Shift+F10');
    await app.screenshot('collection-menu');
    await page.getByRole('menuitem', { name: 'Duplicate' }).click();
    await row('Orders copy').click();
    await expect(view.field('Consumer secret')).toHaveValue('MARKED-typed');
    expect(JSON.stringify(filesIn(dir))).not.toContain('MARKED');
  });

  await test.step('.env fills a secret in, even in a tab with edits', async () => {
    writeFiles(dir, {
      'waiting/theirs.request.yaml': `url: ${origin}\nauth: {kind: oauth1, consumerSecret: "{{secret:K}}"}`,
    });
    await row('theirs').click();
    await expect(view.field('Consumer secret')).toHaveValue('{{secret:K}}');
    await expect(view.editor).toContainText('The secret K has no value here.');
    await view.field('Consumer key').fill('edited');
    writeFiles(dir, { '.env': 'K=from-dotenv' });
    await expect(view.field('Consumer secret')).toHaveValue('from-dotenv');
    await expect(view.field('Consumer key')).toHaveValue('edited');
  });

  await test.step('a change on disk is picked up, and a conflict asks', async () => {
    await page.getByRole('searchbox', { name: 'Search collections' }).fill('alph');
    await expect.poll(names).toEqual(['Shop', 'Alpha']);
    await page.keyboard.press('Enter');
    await expect(view.url).toHaveValue(`${origin}/a`);
    await page.getByRole('searchbox', { name: 'Search collections' }).clear();
    writeFiles(dir, { 'alpha.request.yaml': read('alpha.request.yaml').replace('/a\n', '/pulled\n') });
    await expect(view.url).toHaveValue(`${origin}/pulled`);
    await view.url.fill(`${origin}/mine`);
    writeFiles(dir, { 'alpha.request.yaml': read('alpha.request.yaml').replace('pulled', 'theirs') });
    await expect(view.editor).toContainText('changed on disk');
    await app.expectAccessible();
    await app.screenshotEveryLook('collection-conflict');
    await page.keyboard.press('ControlOrMeta+S');
    await dialog.getByRole('button', { name: 'Mine' }).click();
    await expect
      .poll(() => read('alpha.request.yaml'))
      .toBe(`# By hand.\nname: Alpha\nurl: ${origin}/mine\n`);
    await expect(view.editor).not.toContainText('changed on disk');
  });

  await test.step('a file outside the folder is sent only once it is allowed', async () => {
    await row('Upload').click();
    await expect(view.editor).toContainText('read a file outside its folder?');
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(view.response).toContainText('outside its collection');
    await app.screenshot('collection-outside-file');
    expect(received).toEqual([]);
    await view.editor.getByRole('button', { name: 'Allow' }).click();
    await expect(view.editor).not.toContainText('outside');
    await view.sendAndExpect(200);
    expect(String(received[0]?.body)).toBe('from outside');
  });

  await test.step('a run can be stopped', async () => {
    await choose('waiting', 'Run…');
    await dialog.getByRole('button', { name: 'Run', exact: true }).click();
    await expect.poll(() => received.at(-1)?.url).toBe('/slow');
    await dialog.getByRole('button', { name: 'Stop' }).click();
    await expect(dialog.getByRole('status')).toContainText('Stopped after 0 of 4');
    await page.keyboard.press('Escape');
  });

  await test.step('a save that fails keeps the edit', async () => {
    await view.url.fill(`${origin}/kept`);
    renameSync(dir, `${dir}-away`);
    writeFileSync(dir, '');
    await page.keyboard.press('ControlOrMeta+S');
    await page.getByRole('button', { name: 'Save a copy…' }).click();
    await dialog.getByLabel('Save in').selectOption({ label: 'My requests' });
    await dialog.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(dialog).toBeHidden();
    expect(filesIn(join(app.userData, 'collections/my-requests'))['upload.request.yaml']).toContain('/kept');
  });
});

test('a large collection shows a screenful, and is searched whole', async ({ app, tempDir }) => {
  const files = Array.from({ length: 5000 }, (_, n) => [
    `r${n}.request.yaml`,
    `name: Request ${n} with a rather long name\nurl: /items/${n}/`,
  ]);
  await openFolder(app, writeFiles(join(tempDir, 'large'), Object.fromEntries(files)));
  const { tree, row, names } = sidebar(app);
  await expect(row(/^Request 0 /)).toBeVisible();
  await tree.press('End');
  await expect(row(/^Request 4999 /)).toBeInViewport();
  expect((await names()).length).toBeLessThan(100);
  await app.screenshot('collection-overfull');
  await app.page.getByRole('searchbox', { name: 'Search collections' }).fill('/items/2500/');
  await expect.poll(names).toEqual(['large', 'Request 2500 with a rather long name']);
  await app.page.getByRole('searchbox', { name: 'Search collections' }).fill('no such thing');
  await expect(app.page.getByText('Nothing matches')).toBeVisible();
  await app.page.keyboard.press('ControlOrMeta+E');
  await expect(app.page.getByText('No environments yet')).toBeVisible();
  await app.expectAccessible();
  await app.screenshot('collection-empty');
});

test('a new collection and its environments are made in the window', async ({
  app,
  app: { page },
  tempDir,
}) => {
  const { row } = sidebar(app);
  const name = (title: string) =>
    page.getByRole('dialog', { name: title }).getByLabel('Name', { exact: true });
  const environmentFiles = () =>
    Object.keys(filesIn(tempDir)).filter((path) => path.includes('environments/'));
  await expect(row('Examples')).toBeVisible();
  await app.answerOpenDialog(tempDir);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await page.getByRole('menuitem', { name: 'New collection…' }).click();
  await name('New collection').fill('Shop');
  await page.getByLabel('Choose where it goes').check();
  await page.getByRole('button', { name: 'Choose a folder…' }).click();

  await sidebar(app).choose('Shop', /Environments/);
  await page.getByRole('button', { name: 'Create one' }).click();
  await name('New environment').fill('Staging');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Duplicate environment' }).click();
  await name('New environment').fill('Live');
  await page.keyboard.press('Enter');
  await expect.poll(environmentFiles).toHaveLength(2);
  await expect(name('Environments')).toHaveValue('Live');

  await page.getByRole('button', { name: 'Delete environment' }).click();
  await expect(name('Environments')).toHaveValue('Staging');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('dialog').getByRole('button', { name: 'Live' })).toBeVisible();
});
