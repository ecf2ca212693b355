import { openSettings } from '../storage/steps';
import { requestView, SMALL, test } from '../support';
import { button, LONG_NAME, review } from './review';

test('the small dialogs fit a small window', async ({ launch }) => {
  const app = await launch({ size: SMALL });
  const { page } = app;
  const dialog = page.getByRole('dialog').last();
  const dismiss = async () => {
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
  };

  await page.keyboard.press('ControlOrMeta+/');
  await review(app, 'shortcuts', dialog);
  await dismiss();

  await page.keyboard.press('ControlOrMeta+Shift+C');
  await dialog.getByText('oauth_signature=').first().waitFor();
  await review(app, 'copy-as', dialog);
  await dismiss();

  await page.keyboard.press('ControlOrMeta+K');
  await dialog.getByRole('combobox').fill('New collection');
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Name').fill(LONG_NAME);
  await review(app, 'new-collection', button(dialog, 'Cancel'));
  await dismiss();

  await requestView(page).url.fill('{{sandbox}}/api/unsaved');
  await page.keyboard.press('ControlOrMeta+W');
  await review(app, 'close-unsaved', button(dialog, 'Cancel'));
  await dismiss();

  const settings = await openSettings(page, 'Secrets');
  await button(settings, 'Set a passphrase…').click();
  await page.getByLabel('New passphrase').fill('one long passphrase');
  await page.getByLabel('Repeat it').fill('another');
  await page.keyboard.press('Enter');
  await review(app, 'passphrase-error', button(dialog, 'Cancel'));
});
