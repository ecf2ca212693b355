import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { filesIn } from '../src/main/collections/testing/files';
import { PROVIDER_CREDENTIALS, startPythonProvider } from './providers';
import { type App, expect, requestView, test } from './support';
import { sandboxControl } from './support/sandbox-control';

function tokensView({ page }: App) {
  const guide = page.getByRole('region', { name: 'Get a token' });
  return {
    guide,
    field: (label: string) => guide.getByLabel(label, { exact: true }),
    press: (name: string) => guide.getByRole('button', { name }).click(),
    async show() {
      await page.getByRole('region', { name: 'Request', exact: true }).waitFor();
      await page.keyboard.press('ControlOrMeta+3');
    },
    expectGranted: () => expect(guide).toContainText('The token is now in use'),
  };
}

test('the example gets a token from the sandbox, through denial, cancel and an accessor secret', async ({
  app,
}) => {
  const { guide, field, press, show, expectGranted } = tokensView(app);
  const request = requestView(app.page);
  const sandbox = sandboxControl(app);
  await request.openPart('Auth');
  await request.field('Signature method').selectOption('HMAC-SHA1-Accessor');
  await show();
  await expect(request.steps).toContainText('oauth_callback');
  await app.screenshotEveryLook('tokens-setup');
  await app.expectAccessible();

  await app.page.keyboard.press('ControlOrMeta+Enter');
  await expect(guide).toContainText('Waiting for the user');
  await app.screenshotEveryLook('tokens-waiting');
  await app.expectAccessible();
  await sandbox.decide('deny');
  await expect(guide.getByRole('alert')).toContainText('The user denied access');
  await press('Authorization');
  await expect(app.page.getByRole('region', { name: 'Authorization' })).toContainText('permission_denied');
  await app.screenshotEveryLook('tokens-denied');

  await press('Try again');
  await sandbox.nextLink();
  await press('Cancel');
  await expect(guide).toContainText('Cancelled');

  await press('Start over');
  await sandbox.consumer({ secret: 'changed' });
  await press('Get a token');
  await expect(guide.getByRole('alert')).toContainText('signature_invalid');
  await request.response.getByRole('button', { name: 'Diagnose' }).click();
  await expect(app.page.getByRole('main')).toContainText(
    'Signed correctly, but the server holds another key',
  );
  await app.page.keyboard.press('ControlOrMeta+3');
  await sandbox.reset();

  await press('Start over');
  await field('Authorization URL').fill('file:///authorize');
  await app.page.keyboard.press('ControlOrMeta+1');
  await show();
  await press('Get a token');
  await expect(guide.getByRole('alert')).toContainText('must start with http:// or https://');
  expect(await app.openedUrls()).toHaveLength(2);
  await field('Authorization URL').fill('{{sandbox}}/oauth/authorize');

  await sandbox.settings({ tokenLifetimeSeconds: 3600 });
  await press('More options');
  await guide.getByLabel('its own accessor secret').check();
  await field('Variable accessor secret').fill('only-for-this-token');
  await expect(guide).toContainText('travels unencrypted');
  await press('Get a token');
  await sandbox.decide('allow');
  await expectGranted();
  await expect(guide).toContainText('oauth_expires_in3600 (1 h)');
  await expect(request.steps).toContainText('oauth_verifier');
  await app.screenshotEveryLook('tokens-granted');
  await app.expectAccessible();
  const token = await field('Token').inputValue();

  await press('Temporary credentials');
  await expect(request.steps).toContainText('oauth_accessor_secret');
  await expect(request.response).toContainText('oauth_callback_confirmed');
  await expect(app.page.getByRole('main')).not.toContainText('only-for-this-token');

  await press('Send the request');
  await expect(request.response.getByRole('status').first()).toHaveText(/^200\b/);
  await request.openPart('Auth');
  await expect(request.field('Token')).toHaveValue(token);
  await expect(request.field('Accessor secret')).toHaveValue('only-for-this-token');

  const secrets = ['only-for-this-token', await request.field('Token secret').inputValue()];
  await app.close();
  const onDisk = Object.entries(filesIn(app.userData));
  const holding = (text) => onDisk.filter(([, content]) => content.includes(text)).map(([path]) => path);
  expect(holding('Temporary credentials')).not.toEqual([]);
  expect(secrets.flatMap(holding)).toEqual([]);
});

test('the three legs are completed against oauthlib, by listener, PIN and pasted address', async ({
  app,
}) => {
  const { guide, field, press, show, expectGranted } = tokensView(app);
  const request = requestView(app.page);
  const { nextLink } = sandboxControl(app);
  const provider = await startPythonProvider('oauthlib_three_legs.py');
  const routes = {
    listener: async () => void (await fetch(await nextLink())),
    async pin() {
      const page = new URLSearchParams(await (await fetch(await nextLink())).text());
      await field('PIN').fill(page.get('oauth_verifier'));
      await press('Continue');
    },
    async paste() {
      const address = (await fetch(await nextLink(), { redirect: 'manual' })).headers.get('location');
      const input = field('Address that the browser ended up at');
      await input.fill(address.replace('oauth_token=', 'oauth_token=x'));
      await input.press('Enter');
      await expect(guide.getByRole('alert')).toContainText('another token');
      await input.fill(address);
      await input.press('Enter');
    },
  };

  try {
    await request.url.fill(`${provider.origin}/photos`);
    await request.openPart('Auth');
    await request.field('Consumer key').fill(PROVIDER_CREDENTIALS.consumerKey);
    await request.field('Consumer secret').fill(PROVIDER_CREDENTIALS.consumerSecret);
    await request.field('Token').fill('a'.repeat(30));
    await request.sendAndExpect(401);
    await expect(request.response).toContainText('so the clock is an unlikely cause');

    const tokens = new Set();
    for (const [route, answer] of Object.entries(routes)) {
      await show();
      await field('Request token URL').fill(`${provider.origin}/initiate`);
      await field('Authorization URL').fill(`${provider.origin}/authorize`);
      await field('Access token URL').fill(`${provider.origin}/token`);
      await field('The answer comes back by').selectOption(route);
      if (route === 'paste') await field('Callback URL').fill('https://app.test/done?state=1');
      await press('Get a token');
      await answer();
      await expectGranted();
      await expect(guide).toContainText('screen_namea user');
      tokens.add(await field('Token').inputValue());
      await press('Send the request');
      await expect(request.response.getByRole('status').first()).toHaveText(/^200\b/);
    }
    expect(tokens.size).toBe(3);
  } finally {
    await provider.stop();
  }
});

test('a token for inherited credentials is saved in their collection', async ({ app }) => {
  const { guide, press, show, expectGranted } = tokensView(app);
  const request = requestView(app.page);
  const sandbox = sandboxControl(app);
  const requests = app.page.getByRole('tree', { name: 'Collections' }).getByRole('treeitem');
  await requests.filter({ hasText: 'Create an order' }).click();
  await expect(request.url).toHaveValue(/^\{\{api\}\}/);
  await sandbox.token({ status: 'revoked' });
  await request.sendAndExpect(401);
  await expect(request.response).toContainText('The credentials are those of “Examples”');

  await request.response.getByRole('button', { name: 'Authorize again' }).click();
  await sandbox.decide('allow');
  await expectGranted();
  await expect(guide).toContainText('in the credentials of “Examples”');
  await press('Send the request');
  await expect(request.response.getByRole('status').first()).toHaveText(/^200\b/);
  await request.openPart('Auth');
  await expect(request.editor).toContainText('Inherited from “Examples”');

  await app.page.getByRole('radio', { name: 'None' }).click();
  await show();
  await expect(app.page.getByRole('main')).toContainText('“Create an order” does not use OAuth 1.');
  await app.screenshot('tokens-empty');
});

test('a leg refused for its timestamp corrects the clock, and its body can be saved', async ({
  app,
  tempDir,
}) => {
  const { guide, press, show, expectGranted } = tokensView(app);
  const { response } = requestView(app.page);
  const sandbox = sandboxControl(app);
  await show();
  await sandbox.settings({ clockSkewSeconds: 900 });
  await press('Get a token');
  await expect(guide.getByRole('alert')).toContainText('timestamp_refused');

  const saved = join(tempDir, 'refusal.txt');
  await app.answerSaveDialog(saved);
  await response.getByRole('button', { name: 'Save the body' }).click();
  await expect(app.page.getByText('Saved the body')).toBeVisible();
  expect(await readFile(saved, 'utf8')).toContain('oauth_problem=timestamp_refused');

  const correct = response.getByRole('button', { name: 'Correct the clock and retry' });
  await correct.click();
  await expect(guide).toContainText('Waiting for the user');

  // The third leg is retried alone, without a second visit to the browser.
  await sandbox.settings({ clockSkewSeconds: 0 });
  await sandbox.decide('allow');
  await expect(guide.getByRole('alert')).toContainText('timestamp_refused');
  await correct.click();
  await expectGranted();
  expect(await app.openedUrls()).toHaveLength(1);
});

test('a token whose secret was kept only in memory can be replaced after a restart', async ({ launch }) => {
  const first = await launch();
  const getToken = async (app) => {
    await tokensView(app).press('Get a token');
    await sandboxControl(app).decide('allow');
    await tokensView(app).expectGranted();
  };
  const openExample = async ({ page }) => {
    await page.getByRole('treeitem', { name: 'Create an order' }).click();
    await expect(requestView(page).url).toHaveValue(/^\{\{api\}\}/);
  };
  await openExample(first);
  await tokensView(first).show();
  await getToken(first);
  await first.page.keyboard.press('ControlOrMeta+1');
  await first.close();

  const again = await launch();
  const { response, url } = requestView(again.page);
  await openExample(again);
  await url.press('Enter');
  await expect(response.getByRole('alert')).toContainText('TOKEN_SECRET has no value');
  await response.getByRole('button', { name: 'Get a new token' }).click();
  await getToken(again);
  await tokensView(again).press('Send the request');
  await expect(response.getByRole('status').first()).toHaveText(/^200\b/);
});
