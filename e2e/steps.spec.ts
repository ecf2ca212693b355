import { closeServers, serve } from '../src/main/http/testing/servers';
import { expect, requestView, test } from './support';

test.afterEach(closeServers);

// RFC 5849 §3.1 and §3.4.1, with the signature as corrected by erratum 2550. It is signed here, never sent.
const RFC = {
  url: 'http://example.com/request?b5=%3D%253D&a3=a&c%40=&a2=r%20b',
  fields: {
    'Consumer key': '9djdj82h48djs9d2',
    'Consumer secret': 'j49sk3j29djd',
    Token: 'kkk9d7dh3k39sjv7',
    'Token secret': 'dh893hdasih9',
    Realm: 'Example',
    Version: '',
    'Pinned nonce': '7d8f3e4a',
    'Pinned timestamp': '137131201',
  },
  baseString:
    'POST&http%3A%2F%2Fexample.com%2Frequest&a2%3Dr%2520b%26a3%3D2%2520q%26a3%3Da%26b5%3D%253D%25253D%26c%2540%3D%26c2%3D%26oauth_consumer_key%3D9djdj82h48djs9d2%26oauth_nonce%3D7d8f3e4a%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D137131201%26oauth_token%3Dkkk9d7dh3k39sjv7',
  signature: 'r6/TJjbCOr97/+UU0NsvSne7s5g=',
};

const step = (page, id) => page.locator(`[data-step="${id}"]`);

test('walks through the example of RFC 5849', async ({ app, app: { page } }) => {
  const view = requestView(page);
  await view.field('Method').selectOption('POST');
  await view.url.fill(RFC.url);
  await view.openPart('Body');
  await view.editor.getByRole('radio', { name: 'Form' }).click();
  await view.field('Field 1 name').fill('c2');
  await view.field('Field 2 name').fill('a3');
  await view.field('Field 2 value').fill('2 q');
  await view.openPart('Auth');
  await page.getByRole('button', { name: 'More OAuth parameters' }).click();
  for (const [label, value] of Object.entries(RFC.fields)) await view.field(label).fill(value);

  await expect(step(page, 'signature')).toContainText(RFC.signature);
  await expect(view.editor).toContainText('Pinned nonce and timestamp');
  await page.getByRole('button', { name: 'Copy base string' }).click();
  await expect.poll(() => app.clipboardText()).toBe(RFC.baseString);

  await test.step('a parameter is followed through the closed steps', async () => {
    await step(page, 'base').locator('[data-parameter]', { hasText: 'b5' }).hover();
    await expect(step(page, 'collect')).toContainText('b5==%3D');
    await expect(step(page, 'encode')).toContainText('b5=%3D%253D');
    await expect(step(page, 'sort')).toContainText('place 4 of 11');
  });

  await test.step('buttons and keys step back and forth', async () => {
    await page.getByRole('button', { name: 'Previous signature step' }).click();
    await expect(step(page, 'sort')).toContainText('a3 repeats, so its values decide');
    await step(page, 'sort').getByRole('button').first().press('ArrowUp');
    await expect(step(page, 'encode')).toContainText('RFC 5849 §3.6');
    await expect(step(page, 'encode').getByRole('row', { name: /c@/ }).locator('mark')).toHaveText([
      '@',
      '%40',
    ]);
    await page.keyboard.press('ControlOrMeta+[');
    await expect(step(page, 'collect')).toContainText('realm The realm travels in the Authorization header');
    await expect(step(page, 'collect').getByRole('row', { name: /2 q/ })).toContainText('Body');
  });

  await test.step('with all steps open, focusing a parameter lights it in each', async () => {
    await page.getByRole('button', { name: 'Show one step or all' }).click();
    await app.expectAccessible();
    await view.openPart('Params');
    await view.field('Parameter 4 value').focus();
    await expect(view.steps.locator('[data-lit="true"]')).toHaveText([
      /a2=r%20ba2=r b/,
      /a2=r ba2=r%20b/,
      /a2=r%20b/,
      'a2=r%20b',
      'a2%3Dr%2520b',
      'a2=r%20b',
    ]);
    await page.getByRole('toolbar', { name: 'Base string' }).press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await expect(step(page, 'base').locator('[data-lit="true"]')).toHaveText('a3%3D2%2520q');
  });

  await test.step('secrets are masked until revealed, PLAINTEXT signatures too', async () => {
    await view.openPart('Auth');
    await view.field('Signature method').selectOption('PLAINTEXT');
    await expect(step(page, 'signature')).toContainText('the key itself is the signature');
    await expect(view.steps).not.toContainText(/j49sk3j29djd|dh893hdasih9/);
    await page
      .getByRole('region', { name: 'Signature' })
      .getByRole('button', { name: 'Reveal secrets' })
      .click();
    await expect(step(page, 'key')).toContainText('j49sk3j29djd&dh893hdasih9');
    await expect(step(page, 'wire')).toContainText('oauth_signature="j49sk3j29djd%26dh893hdasih9"');
  });

  await test.step('an accessor secret replaces the consumer secret, and may not equal it', async () => {
    await view.field('Signature method').selectOption('HMAC-SHA1-Accessor');
    await expect(step(page, 'key')).toContainText('The accessor secret stands in');
    await expect(step(page, 'key')).not.toContainText('j49sk3j29djd');
    await view.field('Accessor secret').fill('j49sk3j29djd');
    await expect(view.field('Accessor secret')).toHaveAccessibleDescription(/must not be used/);
  });
});

test('after Send the steps show the nonce that the server got, until the next edit', async ({
  app: { page },
}) => {
  const view = requestView(page);
  const server = await serve();
  await view.url.fill(`${server.origin}/a`);
  await view.sendAndExpect(200);
  const [, nonce] = /oauth_nonce="(\w+)"/.exec(server.received[0].headers.authorization);
  await expect(step(page, 'base')).toContainText(nonce);

  await view.url.fill(`${server.origin}/b`);
  await expect(step(page, 'uri')).toContainText('/b');
  await expect(step(page, 'base')).not.toContainText(nonce);
  await page.getByLabel('Signature shown').selectOption('As sent');
  await expect(step(page, 'base')).toContainText(nonce);
});
