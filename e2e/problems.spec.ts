import { closeServers, serve } from '../src/main/http/testing/servers';
import { PROBLEM_CODES } from '../src/shared/problem';
import { PROVIDER_CREDENTIALS, startPhp } from './providers';
import { type App, expect, requestView, test } from './support';
import { sandboxControl } from './support/sandbox-control';

test.afterEach(closeServers);

function workbench(app: App) {
  const view = requestView(app.page);
  const card = app.page.getByRole('region', { name: 'Problem', exact: true });
  const button = (name: string) => app.page.getByRole('button', { name, exact: true });
  const expectAccepted = () => expect(view.response.getByRole('status').first()).toHaveText(/^200\b/);
  return {
    ...view,
    card,
    button,
    expectAccepted,
    sandbox: sandboxControl(app),
    expectProblem: (code: string) => expect(card.getByRole('alert').locator('code')).toHaveText(code),
    send: () => button('Send').click(),
    open: (title: string) => card.getByRole('button', { name: title }).click(),
    async openParameters() {
      await view.openPart('Auth');
      await view.editor.getByRole('button', { name: 'More OAuth parameters' }).click();
    },
  };
}

test('all 19 problems are provoked on the sandbox and explained', async ({ app }) => {
  const { sandbox, card, button, send, expectProblem, expectAccepted, field, openParameters } =
    workbench(app);
  const seen = [];
  const explains = async (code) => {
    await expectProblem(code);
    await expect(card).toContainText(/Sending it again (can help|later can help|unchanged will not help)/);
    seen.push(code);
  };

  const states = {
    version_rejected: () => sandbox.settings({ minVersion: '1.9', maxVersion: '1.10' }),
    parameter_absent: () => sandbox.settings({ requiredParameters: ['store'] }),
    parameter_rejected: () => sandbox.settings({ rejectedParameters: ['page'] }),
    timestamp_refused: () => sandbox.settings({ clockSkewSeconds: 900 }),
    signature_method_rejected: () => sandbox.settings({ signatureMethods: ['HMAC-SHA256'] }),
    signature_invalid: () => sandbox.consumer({ secret: 'changed' }),
    consumer_key_unknown: () => sandbox.consumer({ key: 'other' }),
    consumer_key_rejected: () => sandbox.consumer({ status: 'blocked' }),
    consumer_key_refused: () => sandbox.consumer({ status: 'throttled' }),
    token_used: () => sandbox.token({ status: 'used' }),
    token_expired: () => sandbox.token({ status: 'expired' }),
    token_revoked: () => sandbox.token({ status: 'revoked' }),
    token_rejected: () => sandbox.change({ type: 'remove-token', key: 'sandbox-token' }),
    additional_authorization_required: () => sandbox.token({ status: 'needs-authorization' }),
    permission_unknown: () => sandbox.token({ status: 'pending' }),
    permission_denied: () => sandbox.token({ status: 'denied' }),
  };
  const forms = ['both', 'header', 'body', 'xml', '2007'];
  for (const [index, [code, setUp]] of Object.entries(states).entries()) {
    await setUp();
    await sandbox.settings({ reportForm: forms[index % forms.length] });
    await send();
    await explains(code);
    await sandbox.reset();
  }

  await sandbox.settings({ strictNonces: true });
  await openParameters();
  await field('Pinned nonce').fill('once');
  await send();
  await expectAccepted();
  await send();
  await explains('nonce_used');

  await app.page.keyboard.press('ControlOrMeta+3');
  await app.page.getByLabel('The answer comes back by').selectOption('pin');
  await button('Get a token').click();
  await sandbox.decide('allow');
  await app.page.getByLabel('PIN', { exact: true }).fill('0000');
  await button('Continue').click();
  await explains('verifier_invalid');
  await sandbox.settings({ refuseUser: true });

  await button('Try again').click();
  await explains('user_refused');

  expect(seen.toSorted()).toEqual(PROBLEM_CODES.toSorted());
});

test('each remedy waits for a click, and then the request is accepted', async ({ app }) => {
  const { page } = app;
  const { sandbox, card, button, send, expectProblem, expectAccepted, field, url, ...view } = workbench(app);
  const { openPart, openParameters, sendAndExpect } = view;
  const remedy = async (code, label) => {
    await send();
    await expectProblem(code);
    await card.getByRole('button', { name: label, exact: true }).click();
  };
  await openParameters();

  await test.step('correct the clock, and take that back', async () => {
    await sandbox.settings({ clockSkewSeconds: -7 * 60 - 30 });
    await send();
    await expect(card).toContainText(/is 7 min \d+ s ahead of the server’s clock/);
    await expect(card).toContainText(/Accepted times\d{4}-\d\d-\d\d [\d:]+ UTC to /);
    await app.screenshotEveryLook('problem-clock');
    expect((await app.call('clock.list')).value).toEqual([]);
    await button('Correct the clock and resend').click();
    await expectAccepted();
    await sandbox.reset();
    await page.keyboard.press('ControlOrMeta+,');
    await expect(page.getByRole('dialog')).toContainText(/is signed 7 min \d+ s behind/);
    await page.getByRole('button', { name: 'Forget the correction' }).click();
    await expect(page.getByRole('dialog')).toContainText('None. One is offered');
    await page.keyboard.press('Escape');
  });

  await test.step('unpin the timestamp', async () => {
    await field('Pinned timestamp').fill('1191242096');
    await remedy('timestamp_refused', 'Unpin the timestamp and resend');
    await expectAccepted();
  });

  await test.step('use a fresh nonce', async () => {
    await sandbox.settings({ strictNonces: true });
    await field('Pinned nonce').fill('once');
    await sendAndExpect(200);
    await remedy('nonce_used', 'Resend with a fresh nonce');
    await expectAccepted();
    await expect(field('Pinned nonce')).toHaveValue('');
  });

  await test.step('choose an accepted version', async () => {
    await sandbox.settings({ minVersion: '1.9', maxVersion: '1.10' });
    await remedy('version_rejected', 'Use version 1.9 and resend');
    await expectAccepted();
  });

  await test.step('add absent parameters', async () => {
    await sandbox.settings({ requiredParameters: ['store id', 'oauth_callback'] });
    await remedy('parameter_absent', 'Add 2 parameters and resend');
    await page.getByRole('dialog').getByLabel('store id').fill('a&b');
    await page.keyboard.press('Enter');
    await expectAccepted();
    await expect(url).toHaveValue(/&limit=100&store%20id=a%26b$/);
  });

  await test.step('drop rejected parameters', async () => {
    await sandbox.settings({
      requiredParameters: [],
      rejectedParameters: ['filter[1][gt]', 'oauth_callback'],
    });
    await remedy('parameter_rejected', 'Drop 2 parameters and resend');
    await expectAccepted();
    await expect(url).toHaveValue(/entity_id&page=1/);
    await sandbox.settings({ rejectedParameters: [] });
  });

  await test.step('ask for more access', async () => {
    await sandbox.token({ status: 'needs-authorization' });
    await remedy('additional_authorization_required', 'Ask for more access');
    await sandbox.decide('allow');
    await button('Send the request').click();
    await expectAccepted();
  });

  const tokenInUse = async () => {
    await openPart('Auth');
    return field('Token').inputValue();
  };

  await test.step('renew through the session handle', async () => {
    const expired = await tokenInUse();
    await sandbox.token({ status: 'expired' }, expired);
    await remedy('token_expired', 'Renew the token and resend');
    await expectAccepted();
    expect(await tokenInUse()).not.toBe(expired);
  });

  await test.step('authorize again', async () => {
    await sandbox.token({ status: 'revoked' }, await tokenInUse());
    await remedy('token_revoked', 'Authorize again');
    await sandbox.decide('allow');
    await button('Send the request').click();
    await expectAccepted();
  });
});

test('a spoiled secret is blamed on the key, and advice stays text', async ({ app }) => {
  const { sandbox, card, response, send, open, openPart, field, expectProblem } = workbench(app);
  await openPart('Auth');
  await field('Consumer secret').fill('spoiled');
  await send();
  await expectProblem('signature_invalid');
  await expect(card).toContainText('identical to ours, so the key must be what differs');
  await app.screenshotEveryLook('problem-signature');

  const advice = '<img src=x onerror="document.title=1">\n<b>two</b> &amp; 100%';
  await sandbox.settings({ advice });
  await send();
  await expect.poll(() => card.getByRole('definition').first().innerText()).toBe(advice);
  await expect(card.locator('img, b')).toHaveCount(0);
  await expect(app.page).toHaveTitle('OAuth Workbench');

  await open('Both base strings');
  await open('Likely causes');
  await open('In the response');
  await app.expectAccessible();
  await card.getByRole('button', { name: 'header oauth_problem signature_invalid' }).press('Enter');
  await expect(response.locator('mark')).toHaveText('oauth_problem="signature_invalid"');
  await app.screenshotEveryLook('problem-overfull');
});

test('a provider’s own wording, and a bare 401 from a distant clock, are labelled as inferred', async ({
  app,
}) => {
  const { card, url, send, open, response, expectProblem } = workbench(app);
  const { origin } = await serve((request, reply) => {
    const error = { code: 'INVALID_LOGIN_ATTEMPT', message: 'Invalid login attempt.' };
    if (request.url === '/restlet') reply.writeHead(401).end(JSON.stringify({ error }));
    else reply.writeHead(401, { Date: new Date(Date.now() + 7_230_000).toUTCString() }).end();
  });

  await url.fill(`${origin}/restlet`);
  await send();
  await expectProblem('token_rejected');
  await expect(card).toContainText('Inferred from NetSuite');
  await app.screenshot('problem-inferred');
  await app.expectAccessible();
  await open('In the response');
  await open('body code');
  await expect(response.getByRole('radio', { name: 'Raw' })).toBeChecked();
  await app.screenshot('problem-located');

  await url.fill(`${origin}/bare`);
  await send();
  await expectProblem('timestamp_refused');
  await expect(card).toContainText('Inferred from the Date header');
  await expect(card).toContainText('2 h behind the server’s clock');
});

test('the real errors of PHP’s OAuthProvider are explained', async ({ app }) => {
  const { card, url, field, send, open, expectProblem, sendAndExpect, openParameters } = workbench(app);
  const php = await startPhp();
  try {
    await openParameters();
    await url.fill(`${php.origin}/orders?f[1][gt]=70`);
    await send();
    await expectProblem('consumer_key_unknown');

    await field('Consumer key').fill(PROVIDER_CREDENTIALS.consumerKey);
    await field('Consumer secret').fill(PROVIDER_CREDENTIALS.consumerSecret);
    await field('Token secret').fill(PROVIDER_CREDENTIALS.tokenSecret);
    await send();
    await expectProblem('token_rejected');

    await field('Token').fill('');
    await send();
    await expectProblem('parameter_absent');
    await expect(card).toContainText('Missingoauth_token');

    await field('Token').fill(PROVIDER_CREDENTIALS.token);
    await send();
    await expectProblem('signature_invalid');
    await expect(card).toContainText('“f[1][gt]” in ours are collapsed into “f=Array” in the server’s');
    await open('Both base strings');
    await expect(card.getByRole('cell', { name: 'f=Array' })).toBeVisible();
    await app.screenshotEveryLook('problem-php');
    await app.expectAccessible();

    await url.fill(`${php.origin}/orders`);
    await field('Pinned timestamp').fill('1191242096');
    await send();
    await expectProblem('timestamp_refused');
    await expect(card).toContainText('oauth_acceptable_timestamps should come with timestamp_refused');

    await field('Pinned timestamp').fill(String(Math.floor(Date.now() / 1000)));
    await field('Pinned nonce').fill('once');
    await sendAndExpect(200);
    await send();
    await expectProblem('nonce_used');
  } finally {
    await php.stop();
  }
});
