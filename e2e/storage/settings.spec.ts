import { closeServers, serve, serveProxy } from '../../src/main/http/testing/servers';
import { expect, requestView, test } from '../support';
import { closeDialog, historyEntries, openSettings } from './steps';

test.afterEach(closeServers);

test('settings take effect at once and after a restart', async ({ launch }) => {
  const proxy = await serveProxy({ authorization: `Basic ${btoa('me:hunter2')}` });
  const target = await serve();
  const first = await launch();
  const { page } = first;

  const settings = await openSettings(page, 'Secrets');
  await first.screenshotEveryLook('settings-secrets');
  await first.expectAccessible();
  await settings.getByRole('tab', { name: 'Network' }).click();
  await settings.getByRole('radio', { name: 'Manual' }).click();
  await settings.getByLabel('Proxy URL').fill(proxy.origin.replace('//', '//me:hunter2@'));
  await settings.getByRole('button', { name: 'Add a certificate' }).click();
  await expect(settings.getByLabel('Proxy URL')).not.toHaveValue(/hunter2/);
  await first.screenshotEveryLook('settings-network');
  await first.expectAccessible();
  // Closed with the cursor still in the field.
  await settings.getByLabel('Bypass for').fill('intranet.test');
  await closeDialog(page);

  const view = requestView(page);
  await view.url.fill(`${target.origin}/through`);
  await view.sendAndExpect(200);
  expect(proxy.requests).toEqual([`GET ${target.origin}/through`]);

  await openSettings(page, 'General');
  await first.screenshotEveryLook('settings-general');
  await first.expectAccessible();
  await settings.getByLabel('Record the requests that I send').uncheck();
  await settings.getByRole('radio', { name: 'Dark' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
  await closeDialog(page);
  await view.url.fill(`${target.origin}/unrecorded`);
  await view.sendAndExpect(200);
  await first.close();

  const { page: next } = await launch();
  await expect(next.locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
  await next.getByRole('tab', { name: 'History' }).click();
  await expect(historyEntries(next)).toHaveText([/through/]);
  await requestView(next).editor.getByRole('button', { name: 'Send', exact: true }).click();
  await expect(requestView(next).response.getByRole('alert')).toContainText(
    'The proxy password is not available.',
  );
  await expect((await openSettings(next, 'Network')).getByLabel('Bypass for')).toHaveValue('intranet.test');
});
