import { createHmac, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { SANDBOX_CREDENTIALS } from '../src/shared/example';
import { PROBLEM_CODES } from '../src/shared/problem';
import { type App, expect, requestView, runCli, test } from './support';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const logLines = (page: Page) => page.getByRole('listbox', { name: 'Requests received' }).getByRole('option');

async function openSandbox({ page }: App): Promise<string> {
  await page.getByRole('navigation').getByText('Sandbox').click();
  await expect(page.getByText('Listening')).toBeVisible();
  return page.getByText(/^http:\/\/127\.0\.0\.1:\d+$/).innerText();
}

async function outsideClient(url: string, flags: string) {
  return JSON.parse((await runCli(['send', url, '--json', ...flags.split(' ')])).stdout);
}

test('each of the 19 problems is set up, provoked and put back from the view', async ({ app }) => {
  const { page } = app;
  await openSandbox(app);
  await expect(page.getByText('Waiting for a request')).toBeVisible();
  await app.expectAccessible();
  await app.screenshotEveryLook('sandbox-empty');

  // Each puts the one before it back.
  for (const code of PROBLEM_CODES) {
    await button(page, `Provoke ${code}`).click();
    await expect(logLines(page).first()).toContainText(code);
    await expect(page.getByText('1 problem set up')).toBeVisible();
  }
  await button(page, 'Put back user_refused').click();
  await expect(button(page, 'Put all back')).toBeHidden();

  for (const code of ['token_rejected', 'token_revoked', 'consumer_key_unknown', 'timestamp_refused']) {
    await button(page, `Set up ${code}`).click();
    await expect(button(page, `Put back ${code}`)).toBeVisible();
  }
  await logLines(page).first().click();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('alert')).toContainText('permission_denied');
  await expect(page.getByRole('list', { name: 'Checks' })).toContainText('Failed The token can be used');
  await app.expectAccessible();
  await app.screenshotEveryLook('sandbox-problems');
  await button(page, 'Put all back').click();
  await expect(button(page, 'Put all back')).toBeHidden();

  await button(page, 'Provoke token_expired in a tab').click();
  await expect(page.getByRole('region', { name: 'Response' })).toContainText('token_expired');
});

test('an outside client is logged and diagnosed, and the setup outlasts a restart', async ({
  launch,
  userData,
}) => {
  const app = await launch();
  const { page } = app;
  const origin = await openSandbox(app);
  await app.call('secrets.protect', { mode: 'passphrase', passphrase: 'correct horse' });

  await page.getByRole('tab', { name: 'Credentials' }).click();
  await button(page, 'Add consumer').click();
  await page.getByLabel('Consumer key').fill('shop');
  await page.getByLabel('Consumer secret').fill('zebra-secret');
  await page.getByLabel('RSA public key').fill('junk');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('not a readable RSA public key');
  await app.expectAccessible();
  await app.screenshot('sandbox-consumer');
  await page.getByLabel('RSA public key').clear();
  await button(page, 'Save').click();
  await button(page, 'Delete shop').click();
  await button(page, 'Undo').click();
  await expect(page.getByLabel('Status of shop')).toBeVisible();

  const shop = '--consumer-key shop --consumer-secret zebra-secret';
  const url = `${origin}/api/orders?f[2]=a&f[10]=<img>`;
  await outsideClient(`${origin}/oauth/request_token`, `${shop} --callback oob`);
  await expect(page.getByRole('list', { name: 'Tokens' })).toContainText('Request · shop');
  await outsideClient(url, `${shop} --signature-method PLAINTEXT --placement query`);
  await expect(logLines(page).first()).toContainText('200');
  await page.getByRole('tab', { name: 'Raw' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Raw' })).toContainText('oauth_signature=REDACTED');
  expect(await page.content()).not.toContain('zebra');
  await app.expectAccessible();
  await app.screenshotEveryLook('sandbox-credentials');

  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Timestamp window').fill('soon');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('must be a whole number of seconds');
  await page.getByLabel('Timestamp window').fill('600');
  await page.keyboard.press('Enter');
  await page.getByLabel('HMAC-SHA512').uncheck();
  const { problem } = await outsideClient(url, `${shop} --dialect magento1`);
  await expect(logLines(page).first()).toContainText('signature_invalid');
  await page.getByRole('tab', { name: 'Server’s signature' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Server’s signature' })).toContainText(
    problem.serverBaseString,
  );
  await app.expectAccessible();
  await app.screenshotEveryLook('sandbox-settings');

  await page.getByLabel('Dialect').selectOption('Magento 1');
  expect((await outsideClient(url, `${shop} --dialect magento1`)).response.status).toBe(200);
  await logLines(page).filter({ hasText: 'signature_invalid' }).click();
  await page
    .getByRole('tablist', { name: 'Logged request' })
    .locator('..')
    .getByRole('button', { name: 'Diagnose' })
    .click();
  await expect(page.getByRole('region', { name: 'Diagnosis' })).toContainText('Explained');
  await app.close();

  for (const name of (await readdir(userData)).filter((name) => name.endsWith('.json'))) {
    expect(await readFile(join(userData, name), 'utf8')).not.toContain('zebra');
  }
  const again = await launch();
  await again.call('secrets.unlock', { passphrase: 'correct horse' });
  expect(await openSandbox(again)).toBe(origin);
  expect((await outsideClient(url, `${shop} --dialect magento1`)).response.status).toBe(200);
  await again.page.getByRole('tab', { name: 'Settings' }).click();
  await expect(again.page.getByLabel('Timestamp window')).toHaveValue('600');
  await expect(again.page.getByLabel('HMAC-SHA512')).not.toBeChecked();
});

test('a custom method is accepted until the sandbox is reset', async ({ app }) => {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const defined = button(page, 'Delete HMAC-SHA384');
  const origin = await openSandbox(app);
  const signedWithSha384 = () => {
    const url = `${origin}/api/orders`;
    const query = `oauth_consumer_key=sandbox-consumer&oauth_nonce=${randomUUID()}&oauth_signature_method=HMAC-SHA384&oauth_timestamp=${Math.floor(Date.now() / 1000)}`;
    const baseString = ['GET', url, query].map(encodeURIComponent).join('&');
    const signature = createHmac('sha384', `${SANDBOX_CREDENTIALS.consumerSecret}&`)
      .update(baseString)
      .digest('base64');
    return fetch(`${url}?${query}&oauth_signature=${encodeURIComponent(signature)}`);
  };

  await page.getByRole('tab', { name: 'Settings' }).click();
  await button(page, 'Add custom method').click();
  await dialog.getByLabel('Name').fill('HMAC-SHA1');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('HMAC-SHA1');
  await app.expectAccessible();
  await dialog.getByLabel('Name').fill('HMAC-SHA384');
  await page.keyboard.press('Enter');
  await expect(defined).toBeVisible();
  expect((await signedWithSha384()).status).toBe(200);

  await button(page, 'Reset the sandbox…').click();
  await button(page, 'Cancel').click();
  expect((await signedWithSha384()).status).toBe(200);

  await button(page, 'Reset the sandbox…').click();
  await button(page, 'Reset').click();
  await expect(defined).toBeHidden();
  expect(await (await signedWithSha384()).text()).toContain('oauth_problem=signature_method_rejected');
});

test('renewing the ready-made token leaves the examples a way back', async ({ app }) => {
  const { page } = app;
  const { response, url, sendAndExpect } = requestView(page);
  const status = response.getByRole('status').first();
  await openSandbox(app);
  await button(page, 'Provoke token_expired in a tab').click();
  await button(page, 'Renew the token and resend').click();
  await expect(status).toHaveText(/^200\b/);

  await page.getByRole('treeitem', { name: 'Create an order' }).click();
  await expect(url).toHaveValue(/^\{\{api\}\}/);
  await sendAndExpect(401);
  await expect(response).toContainText('token_used');
  await expect(button(page, 'Put the sandbox back and resend')).toBeVisible();
  await app.screenshotEveryLook('sandbox-put-back');
  await button(page, 'Put the sandbox back and resend').click();
  await expect(status).toHaveText(/^200\b/);
});
