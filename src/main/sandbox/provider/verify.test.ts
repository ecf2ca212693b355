import { createHmac, generateKeyPairSync } from 'node:crypto';
import { DIALECTS } from '@shared/dialects';
import { FORM_CONTENT_TYPE, type WireRequest } from '@shared/wire';
import { describe, expect, test } from 'vitest';
import { credentialsIn, extra, send, testSandbox } from '../testing/client';
import { sendRaw } from '../testing/socket';
import { NonceMemory } from './nonces';

const NOW = 1_700_000_000;
const now = () => NOW * 1000;
const post = (type: string, body: string): Partial<WireRequest> => ({
  method: 'POST',
  headers: [['Content-Type', type]],
  body: Buffer.from(body),
});

test('accepts a request modelled on RFC 5849 §1.2, once', async () => {
  const { port } = await testSandbox({
    now: () => 137_131_202_000,
    consumer: { key: 'dpf43f3p2l4k3l03', secret: 'kd94hf93k423kf44' },
    token: { key: 'nnch734d00sl2jdk', secret: 'pfkkdhi9sl3r4s00' },
  });
  // The RFC's own path is not under /api/, so the signature is made here from a base string written out by hand.
  const baseString =
    'GET&http%3A%2F%2Fphotos.example.net%2Fapi%2Fphotos&file%3Dvacation.jpg%26oauth_consumer_key%3Ddpf43f3p2l4k3l03' +
    '%26oauth_nonce%3DchapoH%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D137131202' +
    '%26oauth_token%3Dnnch734d00sl2jdk%26size%3Doriginal';
  const signature = createHmac('sha1', 'kd94hf93k423kf44&pfkkdhi9sl3r4s00')
    .update(baseString)
    .digest('base64');
  const request =
    'GET /api/photos?file=vacation.jpg&size=original HTTP/1.1\r\nHost: Photos.Example.NET:80\r\n' +
    'Authorization: OAuth realm="Photos", oauth_consumer_key="dpf43f3p2l4k3l03", oauth_token="nnch734d00sl2jdk", ' +
    'oauth_signature_method="HMAC-SHA1", oauth_timestamp="137131202", oauth_nonce="chapoH", ' +
    `oauth_signature="${encodeURIComponent(signature)}"\r\n\r\n`;
  expect((await sendRaw(port, request)).text).toContain(
    '{"parameters":[["file","vacation.jpg"],["size","original"]]}',
  );
  expect((await sendRaw(port, request)).text).toContain('oauth_problem=nonce_used');
});

describe('parameters', () => {
  test.each(['header', 'query', 'body'] as const)(
    'in the %s verify, and the rest come back in order',
    async (placement) => {
      const { call } = await testSandbox();
      const form = post(FORM_CONTENT_TYPE, 'b=x+y&a=%C3%A9&__proto__=');
      const { body } = await call('/api/x?f[1][gt]=70&a=2&realm=r', { placement, realm: 'unsigned' }, form);
      expect(JSON.parse(body).parameters).toEqual([
        ['f[1][gt]', '70'],
        ['a', '2'],
        ['realm', 'r'],
        ['b', 'x y'],
        ['a', 'é'],
        ['__proto__', ''],
      ]);
    },
  );

  test('that were changed on the way fail the signature', async () => {
    const { request } = (await testSandbox()).sign('/api/x', {}, post(FORM_CONTENT_TYPE, 'amount=1'));
    expect((await send({ ...request, body: Buffer.from('amount=9') })).problem).toBe('signature_invalid');
  });

  test('that are missing are all named, with a challenge', async () => {
    const answer = await (await testSandbox()).browse('/api/x');
    expect(answer.status).toBe(401);
    expect(answer.form.oauth_parameters_absent).toBe(
      'oauth_consumer_key&oauth_signature_method&oauth_signature&oauth_timestamp&oauth_nonce',
    );
  });

  test('that repeat are rejected, and a repeated signature is not quoted', async () => {
    const answer = await (await testSandbox()).call('/api/x?oauth_nonce=a&oauth_signature=b', {
      nonce: 'n',
      signatureMethod: 'PLAINTEXT',
    });
    expect([answer.status, answer.form.oauth_parameters_rejected]).toEqual([
      400,
      'oauth_nonce=n&oauth_signature=',
    ]);
  });

  test('need not include a token, nor under PLAINTEXT a timestamp and nonce', async () => {
    const query =
      'oauth_consumer_key=sandbox-consumer&oauth_signature_method=PLAINTEXT&oauth_signature=sandbox-consumer-secret%26';
    expect((await (await testSandbox()).browse(`/api/x?${query}`)).status).toBe(200);
  });
});

test.each([
  ['', 400],
  ['1.8', 400],
  ['1.9', 200],
  ['1.10', 200],
  ['1.11', 400],
  ['1.9a', 400],
])('version "%s" against 1.9-1.10 gets %i', async (version, status) => {
  const { call } = await testSandbox({ settings: { minVersion: '1.9', maxVersion: '1.10' } });
  expect((await call('/api/x', { version })).status).toBe(status);
});

test.each([
  [NOW - 300, 200],
  [NOW + 300, 200],
  [NOW - 301, 401],
  [NOW + 301, 401],
  [NOW * 1000, 401],
  [`${NOW}.0`, 401],
  ['1.7e9', 401],
])('timestamp %s gets %i', async (timestamp, status) => {
  const { call } = await testSandbox({ now });
  expect((await call('/api/x', { timestamp: String(timestamp) })).status).toBe(status);
});

test('the Date header follows the skewed clock', async () => {
  const { call } = await testSandbox({ now, settings: { clockSkewSeconds: -3600 } });
  expect((await call('/api/x')).headers.get('date')).toBe('Tue, 14 Nov 2023 21:13:20 GMT');
});

describe('a nonce', () => {
  test('is not used up by a request with a bad signature', async () => {
    const { call } = await testSandbox({ now });
    await call('/api/x', { nonce: 'n', tokenSecret: 'wrong' });
    expect((await call('/api/x', { nonce: 'n' })).status).toBe(200);
  });

  test.each([
    [false, undefined],
    [true, 'nonce_used'],
  ])('under a new timestamp, with strictNonces %s, gets %s', async (strictNonces, problem) => {
    const { call } = await testSandbox({ now, settings: { strictNonces } });
    await call('/api/x', { nonce: 'n' });
    expect((await call('/api/x', { nonce: 'n', timestamp: String(NOW + 1) })).problem).toBe(problem);
  });

  test('from the future is remembered for as long as its timestamp is acceptable', async () => {
    let time = NOW;
    const { sign } = await testSandbox({ now: () => time * 1000 });
    const { request } = sign('/api/x', { timestamp: String(NOW + 300) });
    await send(request);
    time += 600;
    expect((await send(request)).problem).toBe('nonce_used');
    time += 1;
    expect((await send(request)).problem).toBe('timestamp_refused');
  });

  test('is never forgotten early to make room', () => {
    const memory = new NonceMemory(2);
    const at = (time: number, ...nonces: string[]) =>
      nonces.map((nonce) => memory.remember([nonce], time, 10));
    expect(at(100, 'a', 'b', 'c', 'a')).toEqual(['new', 'new', 'full', 'used']);
    expect(at(111, 'c', 'a')).toEqual(['new', 'new']);
  });
});

describe('a body hash', () => {
  const json = post('application/json', '{"a":1}');

  test('must match the body', async () => {
    const { sign } = await testSandbox();
    const hashed = () => sign('/api/x', { bodyHash: 'auto', signatureMethod: 'HMAC-SHA256' }, json).request;
    expect((await send(hashed())).status).toBe(200);
    expect((await send({ ...hashed(), body: Buffer.from('{"a":2}') })).problem).toBe('signature_invalid');
  });

  test('can be required, and is refused on a form', async () => {
    const { call } = await testSandbox({ settings: { requireBodyHash: true } });
    expect((await call('/api/x', {}, json)).form.oauth_parameters_absent).toBe('oauth_body_hash');
    expect((await call('/api/x', { bodyHash: 'auto' }, post(FORM_CONTENT_TYPE, 'a=1'))).problem).toBe(
      'parameter_rejected',
    );
  });
});

describe('signature methods', () => {
  const rsaKey = () =>
    generateKeyPairSync('rsa', { modulusLength: 2048 })
      .privateKey.export({ type: 'pkcs8', format: 'pem' })
      .toString();

  test('RSA needs the consumer’s own key, of which only the public half is kept', async () => {
    const { call, change, config } = await testSandbox();
    const auth = { signatureMethod: 'RSA-SHA256', privateKey: rsaKey() };
    expect((await call('/api/x', auth)).problem).toBe('signature_method_rejected');
    change({ type: 'consumer', key: 'sandbox-consumer', fields: { publicKey: auth.privateKey } });
    expect(config().consumers[0]?.publicKey).toMatch(/^-----BEGIN PUBLIC KEY-----/);
    expect((await call('/api/x', auth)).status).toBe(200);
    expect((await call('/api/x', { ...auth, privateKey: rsaKey() })).problem).toBe('signature_invalid');
  });

  test('a custom one is verified by its definition', async () => {
    const { call } = await testSandbox({
      settings: { customMethods: [{ name: 'X-SIG', family: 'hmac', digest: 'sha384' }] },
    });
    const signedWith = (digest: 'sha384' | 'sha1') =>
      call('/api/x', { signatureMethod: 'X-SIG', customMethod: { family: 'hmac', digest } });
    expect((await signedWith('sha384')).status).toBe(200);
    expect((await signedWith('sha1')).problem).toBe('signature_invalid');
  });
});

describe.each(['HMAC-SHA1-Accessor', 'PLAINTEXT-Accessor'])('%s', (signatureMethod) => {
  const signedWith = (accessorSecret: string) => ({
    signatureMethod,
    accessorSecret,
    consumerSecret: 'not known here',
  });

  test.each(['established', ''])(
    'takes the established secret "%s", but not to get a token',
    async (accessorSecret) => {
      const { call, allowedToken, exchange } = await testSandbox({ consumer: { accessorSecret } });
      expect((await call('/api/x', signedWith(accessorSecret))).status).toBe(200);
      expect((await call('/api/x', signedWith('sandbox-consumer-secret'))).problem).toBe('signature_invalid');
      expect((await exchange({ ...(await allowedToken()), ...signedWith(accessorSecret) })).problem).toBe(
        'signature_method_rejected',
      );
    },
  );

  test('takes a variable secret for its own token only', async () => {
    const { call, allowedToken, exchange } = await testSandbox({
      consumer: { accessorSecret: 'established' },
    });
    const token = credentialsIn(
      await exchange(await allowedToken(extra('oauth_accessor_secret', 'variable'))),
    );
    expect((await call('/api/x', { ...token, ...signedWith('variable') })).status).toBe(200);
    expect((await call('/api/x', { ...token, ...signedWith('established') })).status).toBe(401);
    expect((await call('/api/x', signedWith('variable'))).status).toBe(401);
  });

  test('is rejected when the accessor secret is the consumer secret', async () => {
    const { call } = await testSandbox();
    expect((await call('/api/x', signedWith('sandbox-consumer-secret'))).problem).toBe(
      'signature_method_rejected',
    );
  });

  test('is rejected, as is a variable secret, with the extension off', async () => {
    const { call } = await testSandbox({
      settings: { accessorSecrets: false },
      consumer: { accessorSecret: 'established' },
    });
    expect((await call('/api/x', signedWith('established'))).problem).toBe('signature_method_rejected');
    const firstLeg = await call('/oauth/request_token', {
      token: '',
      tokenSecret: '',
      callback: 'oob',
      ...extra('oauth_accessor_secret', 'variable'),
    });
    expect(firstLeg.form.oauth_parameters_rejected).toBe('oauth_accessor_secret=');
  });
});

describe('dialects', () => {
  const indexed = `/api/x?${Array.from({ length: 12 }, (_, index) => `f[${index}][gt]=${index}`).join('&')}`;

  test.each(DIALECTS.map(({ name }) => name))(
    '%s accepts a client that speaks it, through all three legs',
    async (dialect) => {
      const { call, allowedToken, exchange } = await testSandbox({ settings: { dialect } });
      const token = credentialsIn(await exchange({ ...(await allowedToken({ dialect })), dialect }));
      expect(token.token).not.toBe('');
      expect((await call(indexed, { ...token, dialect })).status).toBe(200);
    },
  );

  test('Magento 1 refuses the RFC’s order of twelve items, and echoes its own', async () => {
    const { form } = await (await testSandbox({ settings: { dialect: 'magento1' } })).call(indexed);
    expect(form.oauth_signature_base_string).toContain('%3D9%26f%255B10%255D');
  });
});

test.each(['1', '1.', '1.0.0', ' 1.0', '1.0a', '0x1.0'])('version "%s" is not 1.0', async (version) => {
  const { call } = await testSandbox();
  expect((await call('/api/x', { version })).status).toBe(400);
});
