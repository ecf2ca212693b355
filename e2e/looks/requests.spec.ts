import { join } from 'node:path';
import { writeFiles } from '../../src/main/collections/testing/files';
import { closeServers, serve } from '../../src/main/http/testing/servers';
import { expect, requestView, SMALL, test } from '../support';
import { button, LONG_NAME, LONG_WORD, review, times } from './review';

test.afterEach(closeServers);

test('in a small window the base string, suggestions and what a disclosure opens are in sight', async ({
  launch,
}) => {
  const app = await launch({ size: SMALL });
  const { page } = app;
  const view = requestView(page);
  const baseString = page.getByRole('toolbar', { name: /^Base string/ });
  await review(app, 'first-launch', baseString);
  // With ligatures, the `==` and `++` of a signature would each be drawn as one sign.
  await expect(baseString.getByText('filter').first()).toHaveCSS('font-variant-ligatures', 'none');

  await view.openPart('Auth');
  await view.field('Token secret').clear();
  await page.keyboard.type('{{');
  const suggestions = page.getByRole('listbox', { name: 'Variables' });
  await expect(suggestions).toBeInViewport({ ratio: 1 });
  const [field, list] = [await view.field('Token secret').boundingBox(), await suggestions.boundingBox()];
  expect(list.y - field.y - field.height).toBeCloseTo(4, 0);

  await page.keyboard.press('Escape');
  await view.editor.getByRole('button', { name: 'More OAuth parameters' }).click();
  await review(app, 'auth-more', view.field('Realm'));
});

test('a request that stalls, and one with too much of everything', async ({ app, app: { page } }) => {
  const { origin } = await serve(({ url = '' }, response) => {
    if (url.startsWith('/stall')) return;
    response.statusMessage = LONG_NAME;
    for (const index of times(40, Number))
      response.setHeader(`X-${index}-${LONG_WORD.slice(0, 50)}`, LONG_WORD);
    response.statusCode = 401;
    response.end(
      `oauth_problem=parameter_absent&oauth_parameters_absent=${times(12, (n) => LONG_WORD + n).join('%26')}`,
    );
  });
  const view = requestView(page);
  const send = button(view.editor, 'Send');

  await view.url.fill(`${origin}/stall`);
  await send.click();
  await review(app, 'request-busy', button(view.editor, 'Cancel'), page.getByText('Waiting for the server'));
  await button(view.editor, 'Cancel').click();

  await view.url.fill(`{{${LONG_WORD}}}/orders`);
  await send.click();
  await review(app, 'request-error', send, view.response.getByRole('alert'));

  await view.url.fill(
    `${origin}/${LONG_WORD}?${times(60, (n) => `${n % 5 ? 'name' : LONG_WORD}${n}=${n % 2 ? n : LONG_WORD}`).join('&')}`,
  );
  for (const _ of times(14, Number)) await page.keyboard.press('ControlOrMeta+D');
  await view.openPart('Settings');
  await view.editor.getByLabel('Verify the TLS certificate').uncheck();
  await view.openPart('Auth');
  await view.editor.getByRole('button', { name: 'More OAuth parameters' }).click();
  await view.field('Pinned nonce').fill('n');
  await view.field('Pinned timestamp').fill('1');
  await view.openPart('Params');
  await view.sendAndExpect(401);
  await page.keyboard.press('ControlOrMeta+[');
  await review(
    app,
    'request-overfull',
    send,
    view.tabs.last(),
    view.steps.getByText('Pairs are sorted'),
    view.editor.getByRole('tab', { name: 'Settings' }),
    button(view.response, 'Diagnose'),
    view.response.getByRole('status').first(),
  );

  await page.keyboard.press('ControlOrMeta+\\');
  await view.response.getByRole('tab', { name: 'Headers' }).click();
  await review(app, 'steps-overfull', send);

  await view.response.getByRole('button', { name: /^Add \d+ param/ }).click();
  await review(app, 'missing-overfull', button(page, 'Add and resend'));
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox', { name: 'Command or tab' }).fill('orders copy copy copy copy copy');
  await review(app, 'palette-overfull', page.getByRole('dialog').getByRole('option').first());
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'History' }).click();
  const entries = page.getByRole('listbox', { name: 'History' }).getByRole('option');
  await entries.last().click({ modifiers: ['Shift'] });
  await review(app, 'compare-overfull', button(page.getByRole('dialog'), 'Close'));
});

test('a collection with too much of everything', async ({ app, app: { page }, tempDir }) => {
  const { origin } = await serve(({ url }, response) => url === '/stall' || response.writeHead(500).end());
  const variables = `variables:\n${times(40, (n) => `  - {name: ${LONG_WORD}${n}, value: ${LONG_WORD}}\n`).join('')}`;
  const request = (name: string, url: string) =>
    `name: ${name}\nmethod: OPTIONS\nurl: "${url}"\ndescription: ${LONG_NAME.repeat(9)}\n`;
  const dir = writeFiles(join(tempDir, 'crowded'), {
    'collection.yaml': `name: ${LONG_NAME}\n${variables}`,
    [`${LONG_WORD}.request.yaml`]: 'url: [',
    'a/b/c/d/e/deep.request.yaml': request(LONG_WORD, `{{${LONG_WORD}}}`),
    ...Object.fromEntries([
      ...times(30, (n) => [`r${n}.request.yaml`, request(`${n} ${LONG_NAME}`, origin)]),
      ...times(25, (n) => [`environments/e${n}.environment.yaml`, `name: ${n} ${LONG_NAME}\n${variables}`]),
    ]),
    'z.request.yaml': request('Zulu', `${origin}/stall`),
  });
  const view = requestView(page);
  const dialog = page.getByRole('dialog');
  const row = (name: string) => page.getByRole('treeitem', { name, exact: true });
  const choose = async (action: string | RegExp) => {
    await page.getByRole('tree').press('Home');
    await row(LONG_NAME).click({ button: 'right' });
    await page.getByRole('menuitem', { name: action }).click();
  };
  await row('Examples').click();
  await app.answerOpenDialog(dir);
  await page.keyboard.press('ControlOrMeta+O');
  await row(`0 ${LONG_NAME}`).click();
  await page.getByLabel('Environment', { exact: true }).selectOption(`0 ${LONG_NAME}`);
  await view.openPart('Auth');
  await review(app, 'tree-overfull', button(view.editor, 'Send'), button(page, 'Environments'));

  await page.keyboard.press('ControlOrMeta+E');
  await review(
    app,
    'environments-overfull',
    button(dialog, 'Save'),
    button(dialog, 'New environment'),
    dialog.getByLabel('Variable 1 name'),
  );
  await page.keyboard.press('Escape');

  await choose('Run…');
  await button(dialog, 'Run').click();
  await expect(dialog.getByRole('status')).toContainText('32 of 33');
  await review(app, 'runner-busy', button(dialog, 'Stop'), dialog.getByRole('status'));
  await page.keyboard.press('Escape');

  await choose('Export to Postman…');
  await review(app, 'export-overfull', button(dialog, 'Export…'));
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+Shift+O');
  await app.answerOpenDialog(...times(20, (n) => join(dir, `r${n}.request.yaml`)));
  await button(dialog, 'Choose files…').click();
  await review(app, 'import-error', button(dialog, 'Import'), dialog.getByRole('alert'));
});
