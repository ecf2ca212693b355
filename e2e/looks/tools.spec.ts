import { closeServers, serve } from '../../src/main/http/testing/servers';
import { expect, requestView, test } from '../support';
import { sandboxControl } from '../support/sandbox-control';
import { button, LONG_NAME, LONG_WORD, review, times } from './review';

test.afterEach(closeServers);

test('Tokens, with a provider that stalls, fails and says too much', async ({ app, app: { page } }) => {
  const { origin } = await serve(({ url }, response) => {
    const extras = times(20, (n) => `${n % 4 ? 'field' : LONG_WORD}${n}=${LONG_WORD}`).join('&');
    if (url === '/fail') response.writeHead(500).end(LONG_WORD);
    if (url === '/grant') response.end(`oauth_token=${LONG_WORD}&oauth_token_secret=s&${extras}`);
  });
  const guide = page.getByRole('region', { name: 'Get a token' });
  async function startWith(label: string, path: string) {
    await guide.getByLabel(label).fill(origin + path);
    await button(guide, 'Get a token').click();
  }
  await button(page, 'Tokens').click();

  await startWith('Request token URL', '/stall');
  await review(app, 'tokens-busy', button(guide, 'Cancel'));
  await button(guide, 'Cancel').click();
  await button(guide, 'Start over').click();

  await startWith('Request token URL', '/fail');
  await review(
    app,
    'tokens-error',
    button(page.getByRole('region', { name: 'Response' }), 'Diagnose'),
    guide.getByRole('alert'),
    button(guide, 'Start over'),
  );
  await button(guide, 'Start over').click();

  await guide.getByLabel('Request token URL').fill('{{sandbox}}/oauth/request_token');
  await startWith('Access token URL', '/grant');
  await sandboxControl(app).decide('allow');
  await review(app, 'tokens-overfull', button(guide, 'Send the request'));
});

test('Diagnose, with long names in the request and in its error', async ({ app, app: { page } }) => {
  const input = page.getByRole('region', { name: 'Rejected request' });
  const result = page.getByRole('region', { name: 'Diagnosis' });
  const url = `https://shop.example/${LONG_WORD}?${LONG_WORD}=${LONG_WORD}&oauth_consumer_key=${LONG_WORD}&oauth_signature=${LONG_WORD}`;
  const diagnose = button(input, 'Diagnose');
  await button(page, 'Diagnose').click();

  await input.getByLabel('Request', { exact: true }).fill(`${url}&oauth_signature_method=${LONG_WORD}`);
  await diagnose.click();
  await review(app, 'diagnose-error', diagnose, result.getByRole('alert'));

  await input.getByLabel('Request', { exact: true }).fill(`${url}&oauth_signature_method=PLAINTEXT`);
  await input.getByLabel('Consumer secret').fill(LONG_WORD);
  await input.getByRole('button', { name: 'A logged base string' }).click();
  await input
    .getByRole('textbox', { name: 'A logged base string' })
    .fill(`GET&https%3A%2F%2F${LONG_WORD}&a%3D${LONG_WORD}`);
  await diagnose.click();
  await review(app, 'diagnose-overfull', diagnose, result.getByRole('status'));
});

test('the sandbox, with many long credentials and a long log', async ({ app, app: { page } }) => {
  const sandbox = sandboxControl(app);
  await requestView(page).url.waitFor();
  const { value: origin } = await app.call('sandbox.origin');
  await sandbox.change(
    ...times(3, (n) => ({ type: 'consumer', key: n + LONG_WORD, fields: {} })),
    ...times(20, (n) => ({ type: 'token', key: n + LONG_WORD, fields: { consumerKey: 0 + LONG_WORD } })),
  );
  await sandbox.settings({ advice: LONG_NAME.repeat(5), requiredParameters: [LONG_WORD] });
  await sandbox.token({ status: 'needs-authorization' });
  for (const n of times(40, Number)) await fetch(`${origin}/api/${LONG_WORD}?n=${n}`, { method: 'OPTIONS' });
  await requestView(page).sendAndExpect(400);
  await button(page, 'Sandbox').click();
  await page.getByRole('tab', { name: 'Credentials' }).click();
  await review(
    app,
    'sandbox-overfull',
    button(page, 'Add consumer'),
    button(page, 'Clear the log'),
    button(page, 'Put all back'),
  );

  const edges = await page
    .getByLabel(/^Status of/)
    .evaluateAll((selects) => selects.map((select) => select.getBoundingClientRect().left));
  expect(edges).toEqual(times(25, () => edges[0]));

  await button(page, `Edit 5${LONG_WORD}`).click();
  await review(app, 'sandbox-token', button(page, 'Save'));
});
