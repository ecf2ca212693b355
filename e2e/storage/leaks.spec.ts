import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, leaksUnder, marksIn, plant, plantToken } from '../../src/main/secrets/testing/planted';
import { sandboxAuth } from '../../src/shared/example';
import { DEFAULT_NETWORK_SETTINGS } from '../../src/shared/network';
import { newRequest } from '../../src/shared/request-defaults';
import { expect, requestView, test } from '../support';
import { sandboxControl } from '../support/sandbox-control';
import { FROZEN_FILES, historyEntries, setPassphrase, succeed, typeSecret } from './steps';

const row = (name: string, value: string) => ({ name, value, enabled: true });
const secretVariable = (name: string, value: string) => ({ ...row(name, value), secret: true });

const CREDENTIALS = { consumerSecret: plant('consumer'), tokenSecret: plant('token') };
const PRIVATE_KEY = generateKeyPairSync('rsa', { modulusLength: 2048 })
  .privateKey.export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: plant('keyPassphrase'),
  })
  .toString();

const signed = (auth: object, fields: object = {}) =>
  newRequest({
    method: 'POST',
    url: '{{sandbox}}/api/orders?pin={{pin}}',
    auth: { ...sandboxAuth('{{sandbox}}'), ...CREDENTIALS, ...auth },
    ...fields,
  });

const REQUESTS = {
  Inherited: signed({}, { auth: { kind: 'inherit' } }),
  'Plaintext in the query': signed({ signatureMethod: 'PLAINTEXT', placement: 'query' }),
  'Wrong plaintext': signed({ signatureMethod: 'PLAINTEXT', placement: 'body', tokenSecret: plant('wrong') }),
  'Echoed base string': signed({
    tokenSecret: plant('wrong'),
    extraParams: [row('x_auth_password', plant('xAuth'))],
  }),
  Accessor: signed({ signatureMethod: 'HMAC-SHA1-Accessor', accessorSecret: plant('accessor') }),
  RSA: signed({
    signatureMethod: 'RSA-SHA1',
    privateKey: PRIVATE_KEY,
    privateKeyPassphrase: plant('keyPassphrase'),
  }),
  Basic: signed({}, { auth: { kind: 'basic', username: 'me', password: plant('basic') } }),
  Bearer: signed({}, { auth: { kind: 'bearer', bearerToken: plantToken('bearer') } }),
  Typed: signed(
    { sessionHandle: plant('handle') },
    {
      url: `{{sandbox}}/api/orders?consumer_secret=${plantToken('query')}`,
      headers: [row('Cookie', `id=${plantToken('cookie')}`), row('X-Api-Key', plantToken('header'))],
      body: { kind: 'json', text: JSON.stringify({ password: plant('json') }) },
    },
  ),
};

const POSTMAN_FILE = JSON.stringify({
  info: { name: 'Imported', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
  auth: { type: 'oauth1', oauth1: [{ key: 'consumerSecret', value: plant('imported') }] },
  item: [
    {
      name: 'Imported request',
      request: {
        url: 'http://127.0.0.1/',
        header: [{ key: 'Authorization', value: `Bearer ${plantToken('imported')}` }],
      },
    },
  ],
});

test('no feature leaves a secret on disk or in the log', async ({ launch, tempDir, userData }) => {
  test.slow();
  // Whatever the app or Chromium writes outside the profile lands here.
  const env = { HOME: tempDir, TMPDIR: tempDir, XDG_CACHE_HOME: tempDir, XDG_CONFIG_HOME: tempDir };
  const app = await launch({ env });
  const { page } = app;
  const [view, sandbox] = [requestView(page), sandboxControl(app)];
  let log = '';
  for (const stream of [app.electron.process().stdout, app.electron.process().stderr]) {
    stream?.on('data', (text) => (log += text));
  }
  /** Secrets that cannot carry a mark. */
  const unmarked = [PRIVATE_KEY.split('\n')[5] ?? ''];
  const leaks = () => [
    ...[userData, tempDir].flatMap(leaksUnder),
    ...[userData, tempDir]
      .flatMap(filesUnder)
      .filter((path) => unmarked.some((text) => readFileSync(path).includes(text))),
    ...marksIn(log),
  ];
  await setPassphrase(page);

  await test.step('the sandbox, a tab and history', async () => {
    await sandbox.consumer({ secret: CREDENTIALS.consumerSecret });
    await sandbox.token({ secret: CREDENTIALS.tokenSecret });
    await typeSecret(page, CREDENTIALS.consumerSecret);
    await typeSecret(page, CREDENTIALS.tokenSecret, 'Token secret');
    await view.sendAndExpect(200);
  });

  await test.step('tokens', async () => {
    await sandbox.settings({ sessionHandles: true });
    await page.keyboard.press('ControlOrMeta+3');
    const guide = page.getByRole('region', { name: 'Get a token' });
    await guide.getByRole('button', { name: 'Get a token' }).click();
    await sandbox.decide('allow');
    await expect(guide).toContainText('The token is now in use');
    const { tokens } = (await succeed(app, 'sandbox.state')).config;
    const issued = tokens
      .filter(({ issued }) => issued)
      .flatMap(({ secret, sessionHandle }) => [secret, sessionHandle]);
    expect(issued.filter(Boolean).length).toBeGreaterThan(1);
    unmarked.push(...issued.filter(Boolean));
  });

  await test.step('Diagnose', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+h');
    await historyEntries(page).last().click();
    await page.getByRole('complementary').getByRole('button', { name: 'Diagnose' }).click();
    await expect(page.getByLabel('Consumer secret', { exact: true })).toHaveValue(CREDENTIALS.consumerSecret);
    await expect(page.getByText(/signature is (valid|right|correct)/i).first()).toBeVisible();
  });

  const dir = await succeed(app, 'collections.create', { name: 'Shop', elsewhere: false });
  await test.step('a collection, an environment, the runner and the bin', async () => {
    const variables = [secretVariable('unused', plant('variable'))];
    const settings = { name: 'Shop', description: '', auth: signed({}).auth, variables };
    await succeed(app, 'collections.saveGroup', { dir, path: '', settings, base: null });
    const environment = { name: 'Test', variables: [secretVariable('pin', plantToken('environment'))] };
    await succeed(app, 'collections.saveEnvironment', { dir, path: null, environment, base: null });
    const scope = { collection: dir, folder: '', environment: 'Test' };
    await succeed(app, 'collections.useEnvironment', { dir, name: 'Test' });
    for (const [name, request] of Object.entries(REQUESTS)) {
      const path = await succeed(app, 'collections.addRequest', { dir, path: '', name, request });
      const { hops } = await succeed(app, 'request.send', { id: name, name, request, scope });
      expect(marksIn(hops[0].request.raw), name).not.toEqual([]);
      const copy = await succeed(app, 'collections.duplicate', { dir, path });
      await succeed(app, 'collections.delete', { dir, path: copy });
    }
    await succeed(app, 'collections.run', { dir, path: '', id: 'run' });
  });

  const exports = join(tempDir, 'exports');
  const exportShop = async (withSecrets: boolean) => {
    await app.answerSaveDialog(join(exports, `shop-${withSecrets}.json`));
    expect(await succeed(app, 'export.postman', { dir, withSecrets })).not.toEqual([]);
  };
  await test.step('import, export and settings', async () => {
    const inputs = [{ text: POSTMAN_FILE, label: 'Pasted' }];
    await succeed(app, 'import.collection', { inputs, name: 'Imported' });
    mkdirSync(exports);
    await exportShop(false);
    const clientCertificates = [
      { host: 'shop.test', certFile: '', keyFile: '', passphrase: plant('certificate') },
    ];
    const proxyUrl = `http://me:${plantToken('proxy')}@127.0.0.1`;
    await succeed(app, 'settings.update', {
      network: { ...DEFAULT_NETWORK_SETTINGS, proxyUrl, clientCertificates },
    });
    await succeed(app, 'clock.set', { host: 'shop.test', seconds: 60 });
  });

  expect(await succeed(app, 'history.search', { query: '' })).toHaveLength(3 + Object.keys(REQUESTS).length);
  expect(leaks()).toEqual([]);

  await test.step('the search does find secrets that the user asks to have written', async () => {
    await exportShop(true);
    await app.close();
    expect(leaks()).toContainEqual(expect.stringMatching(/shop-true\.json: \w+consumer$/));
    expect(leaks().filter((leak) => !leak.includes('exports'))).toEqual([]);
  });

  const ownFiles = (folder: string) => readdirSync(folder).filter((name) => name.endsWith('.json'));
  expect(ownFiles(FROZEN_FILES), 'every stored file needs a frozen copy').toEqual(ownFiles(userData));
});
