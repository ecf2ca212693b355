import awkward from '../src/main/oauth/fixtures/awkward-requests.json' with { type: 'json' };
import { newOAuth1Auth, newRequest } from '../src/shared/request-defaults';
import { PROVIDER_CREDENTIALS, startOauthlib, startPhp } from './providers';
import { test as base, expect, requestView } from './support';

const ENCODED_SECRETS = { ...PROVIDER_CREDENTIALS, consumerSecret: 'c s&1', tokenSecret: 't+s/2=é' };

/** Where PHP itself departs from RFC 5849, and so rejects a right signature. oauthlib accepts all of these. */
const PHP_DEPARTURES = {
  'signs a bracketed name as name=Array': [
    'Magento 1 filter',
    'Magento 1 in-filter',
    'Magento 2 searchCriteria',
    'brackets already encoded',
  ],
  'signs id[] as id': ['empty brackets repeated'],
  'keeps one value for each name': ['repeated name', 'identical pair twice', 'same name in query and form'],
  'turns a dot or a lone bracket in a name into an underscore': [
    'name is a prefix of another',
    'order changes once encoded',
  ],
  'sorts before encoding': ['typed accents and CJK'],
  'reads a form on POST only': ['form body on PUT', 'form body on DELETE'],
};

const running = (start) =>
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  async function fixture({}, use) {
    const provider = await start();
    await use(provider);
    await provider.stop();
  };

const test = base.extend({
  php: running(startPhp),
  oauthlib: running(startOauthlib),
  oauthlibWithEncodedSecrets: running(() => startOauthlib(ENCODED_SECRETS)),
});

const PLACEMENTS = ['header', 'query', 'body'];

async function fillIn(view, url) {
  await view.url.fill(url);
  await view.field('Method').selectOption('POST');
  await view.openPart('Auth');
  await view.field('Consumer key').fill(PROVIDER_CREDENTIALS.consumerKey);
  await view.field('Consumer secret').fill(PROVIDER_CREDENTIALS.consumerSecret);
  await view.field('Token').fill(PROVIDER_CREDENTIALS.token);
  await view.field('Token secret').fill(PROVIDER_CREDENTIALS.tokenSecret);
}

async function expectAcceptedEverywhere(view, methods) {
  for (const method of methods) {
    await view.field('Signature method').selectOption(method);
    for (const placement of PLACEMENTS) {
      await test.step(`${method} in the ${placement}`, async () => {
        await view.field('Send OAuth parameters in').selectOption(placement);
        await view.sendAndExpect(200);
      });
    }
  }
}

async function expectSpoiledSecretsRejected(view) {
  await view.field('Signature method').selectOption('HMAC-SHA1');
  for (const [label, secret] of [
    ['Consumer secret', PROVIDER_CREDENTIALS.consumerSecret],
    ['Token secret', PROVIDER_CREDENTIALS.tokenSecret],
  ]) {
    await view.field(label).fill(secret);
    await view.sendAndExpect(200);
    await view.field(label).fill(`${secret}x`);
    await view.sendAndExpect(401);
    await view.field(label).fill(secret);
  }
}

async function expectConsumerOnlyAccepted(view, origin) {
  await view.url.fill(`${origin}/consumer-only`);
  await view.field('Token').clear();
  await view.field('Token secret').clear();
  await view.sendAndExpect(200);
}

/** Sends every awkward request from the window's bridge, and returns the names of those that were not accepted. */
async function rejectedAwkwardRequests(app, origin, auth) {
  const rejected = [];
  for (const { name, method, url, content_type, body } of awkward.cases) {
    const request = newRequest({
      method,
      url: url.replace('https://api.example.com', origin),
      headers: body ? [{ name: 'Content-Type', value: content_type, enabled: true }] : [],
      body: body ? { kind: 'text', text: body } : { kind: 'none' },
      auth: newOAuth1Auth(auth),
    });
    const { value } = await app.call('request.send', { id: name, name, request, scope: null });
    if (value.hops[0].response.status !== 200) rejected.push(name);
  }
  return rejected;
}

test('oauthlib accepts what the window signs, and rejects a spoiled secret or key', async ({
  app,
  oauthlib,
  oauthlibWithEncodedSecrets: other,
}) => {
  test.slow();
  const view = requestView(app.page);
  await fillIn(view, `${oauthlib.origin}/api/orders?filter[1][gt]=70&tag=b&tag=a&q=café (new)!`);
  await expectAcceptedEverywhere(view, ['HMAC-SHA1', 'HMAC-SHA256', 'HMAC-SHA512', 'PLAINTEXT']);

  await view.field('Signature method').selectOption('RSA-SHA1');
  await view.field('Private key').fill(other.privateKey);
  await view.sendAndExpect(401);
  await view.field('Private key').fill(oauthlib.privateKey);
  await expectAcceptedEverywhere(view, ['RSA-SHA1', 'RSA-SHA256', 'RSA-SHA512']);

  await expectSpoiledSecretsRejected(view);
  await expectConsumerOnlyAccepted(view, oauthlib.origin);

  for (const placement of ['header', 'query']) {
    expect(await rejectedAwkwardRequests(app, other.origin, { ...ENCODED_SECRETS, placement })).toEqual([]);
  }
});

test('PHP’s OAuthProvider accepts what the window signs, and rejects a spoiled secret', async ({
  app,
  php,
}) => {
  test.slow();
  const view = requestView(app.page);
  await fillIn(view, `${php.origin}/api/orders?page=1&q=café (new)!`);
  await expectAcceptedEverywhere(view, ['HMAC-SHA1', 'HMAC-SHA256', 'PLAINTEXT']);
  await expectSpoiledSecretsRejected(view);
  await expect(view.response).toContainText('signature_invalid');
  await expectConsumerOnlyAccepted(view, php.origin);

  const rejected = await rejectedAwkwardRequests(app, php.origin, PROVIDER_CREDENTIALS);
  expect(rejected.toSorted()).toEqual(Object.values(PHP_DEPARTURES).flat().toSorted());
});
