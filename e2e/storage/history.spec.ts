import { SANDBOX_CREDENTIALS } from '../../src/shared/example';
import { expect, requestView, test } from '../support';
import { closeDialog, historyEntries, typeSecret } from './steps';

test('history reopens, compares, diagnoses, searches and deletes', async ({ app }) => {
  const { page } = app;
  const view = requestView(page);
  const entries = historyEntries(page);
  const list = page.getByRole('listbox', { name: 'History' });
  const sidebar = page.getByRole('complementary', { name: 'Sidebar' });
  await sidebar.getByRole('tab', { name: 'History' }).click();
  await expect(sidebar.getByText('Nothing sent yet')).toBeVisible();
  await app.screenshot('history-empty');

  await view.sendAndExpect(200);
  const stepsAsSent = await view.steps.innerText();
  await typeSecret(page, `${SANDBOX_CREDENTIALS.tokenSecret} x`, 'Token secret');
  await view.url.fill(`${await view.url.inputValue()}&sort=name`);
  await view.sendAndExpect(401);
  await expect(entries).toHaveText([/401.*signature_invalid/, /200/]);

  await test.step('compare, by keyboard', async () => {
    await list.press('End');
    await sidebar.getByRole('button', { name: 'Compare' }).press('Enter');
    await list.press('ArrowUp');
    await app.screenshotEveryLook('history');
    await app.expectAccessible();
    await list.press('Enter');
    const dialog = page.getByRole('dialog', { name: 'Compare two requests' });
    await expect(dialog.getByRole('listitem')).toHaveText([
      'The token secret differs.',
      'Only B has the parameter sort.',
    ]);
    await dialog.getByRole('button', { name: /^Responses/ }).click();
    await expect(dialog.getByRole('row', { name: /^status/ })).toHaveText(/200 OK.*401 Unauthorized/);
    await app.screenshotEveryLook('history-compare');
    await dialog.getByRole('button', { name: 'Signature base strings' }).click();
    await expect(dialog.getByRole('table', { name: 'The two base strings' })).toContainText('sort=name');
    await app.expectAccessible();
    await closeDialog(page);
  });

  await test.step('reopen, once', async () => {
    await entries.last().dblclick();
    await expect(view.response.getByRole('status').first()).toHaveText(/^200/);
    await expect(view.tabs).toHaveCount(2);
    await expect.poll(() => view.steps.innerText()).toBe(stepsAsSent);
  });

  await test.step('diagnose', async () => {
    await sidebar.getByRole('button', { name: 'Diagnose' }).click();
    await expect(page.getByText(/signature is (valid|right|correct)/i).first()).toBeVisible();
    await page.getByRole('button', { name: 'Requests' }).click();
  });

  await test.step('search and delete', async () => {
    const search = page.getByLabel('Search history');
    await search.fill('no such thing');
    await expect(sidebar.getByText('No match')).toBeVisible();
    await search.fill('ORDERS signature_invalid');
    await expect(entries).toHaveText([/401/]);
    await list.press('Delete');
    await search.fill('');
    await expect(entries).toHaveText([/200/]);
    await sidebar.getByRole('button', { name: 'Clear history…' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Clear history' }).click();
    await expect(sidebar.getByText('Nothing sent yet')).toBeVisible();
  });
});
