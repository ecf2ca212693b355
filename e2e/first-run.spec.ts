import { expect, requestView, test } from './support';

test('the example is explained and accepted, and a spoiled secret is explained too', async ({ app }) => {
  const view = requestView(app.page);
  await expect(app.page).toHaveTitle('OAuth Workbench');
  await expect(view.url).toHaveValue(
    '{{sandbox}}/api/orders?filter[1][attribute]=entity_id&filter[1][gt]=70&page=1&limit=100',
  );
  await expect(view.steps).toContainText('%2Fapi%2Forders&filter%255B1%255D%255Battribute%255D%3Dentity_id');
  await app.expectAccessible();

  await view.sendAndExpect(200);
  await expect(view.response).toContainText('entity_id');

  await view.openPart('Auth');
  await view.field('Consumer secret').fill('spoiled');
  await view.sendAndExpect(401);
  await expect(view.response).toContainText('signature_invalid');
  await app.expectAccessible();
});

test('the main job takes only the keyboard', async ({ app }) => {
  const { keyboard } = app.page;
  const view = requestView(app.page);
  const tabTo = async (target) => {
    for (let presses = 0; presses < 25; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };

  await expect(view.url).toBeVisible();
  await keyboard.press('ControlOrMeta+n');
  await expect(view.url).toBeFocused();
  await keyboard.type('{{sand');
  await expect(app.page.getByRole('option', { name: /^sandbox/ })).toBeVisible();
  await keyboard.press('Enter');
  await keyboard.type('/api/notes');
  await expect(view.url).toHaveValue('{{sandbox}}/api/notes');

  await tabTo(view.editor.getByRole('tab', { name: 'Params' }));
  for (const part of ['Headers', 'Body']) {
    await keyboard.press('ArrowRight');
    await expect(view.editor.getByRole('tab', { name: part })).toBeFocused();
  }
  await tabTo(view.editor.getByRole('radio', { name: 'None' }));
  for (const kind of ['Form', 'JSON', 'XML', 'Text']) {
    await keyboard.press('ArrowRight');
    await expect(view.editor.getByRole('radio', { name: kind })).toBeFocused();
  }
  await keyboard.press('Space');
  await tabTo(view.editor.getByRole('textbox', { name: 'Request body' }));
  await keyboard.type('typed in Monaco');
  await keyboard.press('Shift+Tab');
  await expect(view.editor.getByRole('radio', { name: 'Text' })).toBeFocused();

  await keyboard.press('ControlOrMeta+l');
  await expect(view.url).toBeFocused();
  await tabTo(view.editor.getByRole('tab', { name: 'Body' }));
  await keyboard.press('ArrowRight');
  await tabTo(view.field('Consumer key'));
  await keyboard.type('sandbox-consumer');
  await keyboard.press('Tab');
  await keyboard.type('sandbox-consumer-secret');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(view.response).toContainText('200 OK');

  for (let step = 5; step < 8; step++) await keyboard.press('ControlOrMeta+]');
  await expect(view.steps).toContainText('typed in Monaco');

  await keyboard.type('-spoiled');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(view.response).toContainText('signature_invalid');
  await tabTo(view.response.getByRole('button', { name: 'Diagnose' }));
  await keyboard.press('Enter');
  await expect(app.page.getByRole('region', { name: 'Diagnosis' })).toContainText('holds another key');
});

test('the palette runs commands and teaches their shortcuts', async ({ app: { page }, app }) => {
  await expect(requestView(page).url).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('combobox', { name: 'Command or tab' })).toBeFocused();
  await app.expectAccessible();
  await page.keyboard.type('shortcuts');
  await page.keyboard.press('Enter');

  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText('Send request');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(sheet).toBeHidden();
});

test('once the window has settled, keys typed straight after a shortcut land in its dialog', async ({
  app: { page },
}) => {
  const { url } = requestView(page);
  await url.fill('http://127.0.0.1/');
  // The shortcut sheet is fetched after the palette.
  await page.waitForFunction(() => document.querySelector('link[href*="ShortcutSheet"]'));
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('sandbox');
  await expect(page.getByRole('combobox', { name: 'Command or tab' })).toHaveValue('sandbox');
});

test('a rendering error is contained, and the work survives it', async ({ app: { page }, app }) => {
  const view = requestView(page);
  await view.url.fill('http://127.0.0.1/unsaved?a=1');
  await expect(view.steps).toContainText('unsaved');
  // Moving to another step scrolls to it, which now throws until the next click.
  await page.evaluate(() => {
    const { scrollIntoView } = Element.prototype;
    addEventListener('click', () => Object.assign(Element.prototype, { scrollIntoView }), { capture: true });
    Element.prototype.scrollIntoView = () => {
      throw new Error('planted fault');
    };
  });
  await page.keyboard.press('ControlOrMeta+]');
  await expect(page.getByText('planted fault')).toBeVisible();
  await page.getByRole('button', { name: 'Show it again' }).click();
  await expect(view.url).toHaveValue('http://127.0.0.1/unsaved?a=1');
  expect(app.errors.splice(0).join()).toContain('planted fault');
});

test('pane sizes are remembered', async ({ launch }) => {
  const handle = ({ page }) => page.getByRole('separator', { name: 'Resize signature and response' });
  const first = await launch();
  const before = await handle(first).getAttribute('aria-valuenow');
  await handle(first).press('ArrowRight');
  await expect(handle(first)).not.toHaveAttribute('aria-valuenow', before);
  const moved = await handle(first).getAttribute('aria-valuenow');
  await first.close();
  await expect(handle(await launch())).toHaveAttribute('aria-valuenow', moved);
});
