import { createHmac } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { DIAGNOSE_EXAMPLES } from '../src/shared/diagnose-examples';
import { PROVIDER_CREDENTIALS, startPhp } from './providers';
import { expect, requestView, runCli, test } from './support';

const MAGENTO = DIAGNOSE_EXAMPLES[0].input;
const MAGENTO_SECRETS = ['--consumer-secret', 'example-secret', '--token-secret', 'example-token-secret'];

/** A launch too long for any machine to search in time, signed with a secret that nobody knows. */
const LONG_LAUNCH = `POST https://tool.example/launch HTTP/1.1
Content-Type: application/x-www-form-urlencoded

${Array.from({ length: 2000 }, (_, index) => `custom_${index}=Week+${index}%3A+a%2Fb`).join('&')}&oauth_consumer_key=k&oauth_signature_method=HMAC-SHA1&oauth_signature=${encodeURIComponent(createHmac('sha1', 'unknown').digest('base64'))}`;

function diagnoseView(page: Page) {
  const input = page.getByRole('region', { name: 'Rejected request' });
  const result = page.getByRole('region', { name: 'Diagnosis' });
  return { input, result, field: (label: string) => input.getByLabel(label, { exact: true }) };
}

test('the view explains, reports bad input, cancels, and stores nothing', async ({ app, userData }) => {
  const { page } = app;
  const { input, result, field } = diagnoseView(page);
  await page.getByRole('navigation').getByRole('button', { name: 'Diagnose' }).click();
  await expect(result).toContainText('Why was it rejected?');
  await app.screenshotEveryLook('diagnose-empty');
  await app.expectAccessible();

  await result.getByRole('button', { name: /Magento/ }).click();
  await expect(result.getByRole('list', { name: 'Mistakes' })).toContainText(
    'signed as filter=[object Object]',
  );
  const table = result.getByRole('table', { name: 'The two base strings' });
  await expect(table).toContainText('filter=%5Bobject%20Object%5D');
  await expect(table).toContainText('filter%5B1%5D%5Bgt%5D=70');
  await expect(result).not.toContainText('example-secret');
  await app.screenshotEveryLook('diagnose-explained');
  await app.expectAccessible();

  await input.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitem', { name: /Two mistakes/ }).click();
  await expect(result).toContainText('No & at the end of the key');
  await result.getByRole('button', { name: 'Reveal secrets' }).click();
  await expect(result.getByRole('table', { name: 'Key and signature' })).toContainText('example-secret&');
  await app.screenshot('diagnose-two');

  await field('Request').fill('https://api.example.com/unsigned');
  await expect(result).toContainText('The input has changed');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(result.getByRole('alert')).toContainText('The request has no oauth_signature.');
  await expect(field('Request')).toHaveAttribute('aria-invalid', 'true');
  await app.screenshot('diagnose-error');

  await input.getByRole('button', { name: 'Clear everything' }).click();
  await field('Request').fill(LONG_LAUNCH);
  await field('Consumer secret').fill('typed-and-never-stored');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(result).toContainText('so far');
  await result.getByRole('button', { name: 'Cancel' }).click();
  await expect(result).toContainText('The search was cancelled.');

  await input.getByRole('button', { name: 'Diagnose', exact: true }).click();
  await expect(result).toContainText('so far');
  await app.screenshot('diagnose-busy');
  await expect(result).toContainText('Time ran out', { timeout: 60_000 });
  await expect(result.getByRole('status')).toContainText('wrong secret');
  await app.screenshotEveryLook('diagnose-unexplained');
  await app.expectAccessible();

  await app.close();
  const files = (await readdir(userData, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  for (const { parentPath, name } of files) {
    expect(await readFile(join(parentPath, name), 'latin1'), name).not.toMatch(
      /typed-and-never-stored|tool\.example/,
    );
  }
});

test('one click on a refusal by PHP explains the server, and a preset warns of its quirks', async ({
  app,
}) => {
  const { page } = app;
  const php = await startPhp();
  const request = requestView(page);
  try {
    await request.url.fill(`${php.origin}/items?f[1][gt]=70`);
    await request.openPart('Auth');
    await request.field('Consumer key').fill(PROVIDER_CREDENTIALS.consumerKey);
    await request.field('Consumer secret').fill(PROVIDER_CREDENTIALS.consumerSecret);
    await request.field('Token').fill(PROVIDER_CREDENTIALS.token);
    await request.field('Token secret').fill(PROVIDER_CREDENTIALS.tokenSecret);
    await request.sendAndExpect(401);
  } finally {
    await php.stop();
  }
  await request.response.getByRole('button', { name: 'Diagnose' }).first().click();
  const { input, result, field } = diagnoseView(page);
  await expect(result.getByRole('status')).toContainText(
    'The signature is right, but the server signs differently',
  );
  await expect(result.getByRole('list', { name: 'Mistakes' })).toContainText(
    'f[1][gt]=70 was signed as f=Array',
  );
  await app.screenshotEveryLook('diagnose-server');
  await app.expectAccessible();

  await field('Consumer secret').fill('');
  await input.getByRole('button', { name: 'Use saved credentials' }).click();
  await page.getByRole('menuitem', { name: /The open request/ }).click();
  await expect(field('Consumer secret')).toHaveValue(PROVIDER_CREDENTIALS.consumerSecret);

  await page.getByRole('navigation').getByRole('button', { name: 'Requests' }).click();
  await request.url.fill(`${php.origin}/api/rest/orders?id[9]=a&id[10]=b`);
  await request.openPart('Auth');
  await request.field('Provider').selectOption('Magento 1');
  await expect(request.field('Dialect')).toHaveValue('magento1');
  await expect(request.editor).toContainText('a library that follows RFC 5849 will be rejected');
  await request.field('Dialect').scrollIntoViewIfNeeded();
  await app.screenshot('diagnose-preset');
});

test('the command gives its verdict as text, as JSON and as an exit code', async ({ tempDir }) => {
  const file = join(tempDir, 'request.txt');
  await writeFile(file, MAGENTO.request);

  const explained = await runCli(['diagnose', file, ...MAGENTO_SECRETS, '--json']);
  const { verdict, expected, explanations, warnings } = JSON.parse(explained.stdout);
  expect([explained.code, verdict]).toEqual([1, 'explained']);
  expect(explanations).toMatchObject([
    {
      mistakes: [{ id: 'nested-as-object', title: expect.any(String), fix: expect.any(String) }],
      baseString: expect.stringContaining('filter%3D%255Bobject%2520Object%255D'),
    },
  ]);
  const key = 'example-secret&example-token-secret';
  expect(expected.signature).toBe(createHmac('sha1', key).update(expected.baseString).digest('base64'));
  expect(warnings).toEqual([expect.stringContaining('behind this machine’s clock')]);

  const text = await runCli(['diagnose', file, ...MAGENTO_SECRETS]);
  expect(text.stdout).toContain('filter=[object Object]');
  expect(text.stdout + explained.stdout).not.toContain('example-secret');

  const mended = MAGENTO.request.replace(
    /oauth_signature="[^"]+"/,
    `oauth_signature="${encodeURIComponent(expected.signature)}"`,
  );
  const valid = await runCli(['diagnose', '-', ...MAGENTO_SECRETS, '--dialect', 'magento1', '--json'], {
    input: mended,
  });
  expect([valid.code, JSON.parse(valid.stdout).verdict]).toEqual([0, 'valid']);

  const refused = await runCli(['diagnose', file, '--json']);
  expect(refused).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--consumer-secret'),
  });
});

test('a collection’s credentials can be picked, and a tie is shown as one', async ({ app: { page } }) => {
  const { input, result, field } = diagnoseView(page);
  // The bare `flag` is missing: the signer dropped either the query or whatever has no value.
  const baseString =
    'GET&http%3A%2F%2Fshop.example%2F&oauth_consumer_key%3Dk%26oauth_signature_method%3DHMAC-SHA1';
  const signature = createHmac('sha1', 'sandbox-consumer-secret&sandbox-token-secret')
    .update(baseString)
    .digest('base64');
  await page.getByRole('navigation').getByRole('button', { name: 'Diagnose' }).click();
  await field('Request').fill(
    `http://shop.example/?flag\nAuthorization: OAuth oauth_consumer_key="k", oauth_signature_method="HMAC-SHA1", oauth_signature="${encodeURIComponent(signature)}"`,
  );
  await input.getByRole('button', { name: 'Use saved credentials…' }).click();
  await page.getByRole('menuitem', { name: 'Examples', exact: true }).click();
  await expect(field('Token secret')).toHaveValue('sandbox-token-secret');
  await page.keyboard.press('ControlOrMeta+Enter');

  const mistakes = result.getByRole('list', { name: 'Mistakes' });
  await expect(result).toContainText('explanations fit equally well');
  await expect(mistakes).toContainText(/query/i);
  await result.getByRole('radio', { name: '2' }).click();
  await expect(mistakes).toContainText('Parameters with no value not signed');
});
