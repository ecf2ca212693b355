// Electron's node:crypto and node:tls are built on BoringSSL, so the unit tests under Node do not cover them.
import type { TLSSocket } from 'node:tls';
import { OpenSsl } from '../src/main/http/testing/openssl';
import { closeServers, serve, serveProxy } from '../src/main/http/testing/servers';
import { DEFAULT_NETWORK_SETTINGS, type NetworkSettings } from '../src/shared/network';
import type { OAuth1Auth } from '../src/shared/request';
import { newOAuth1Auth, newRequest } from '../src/shared/request-defaults';
import { DIGESTS, SIGNATURE_METHODS } from '../src/shared/signature-methods';
import { expect, test } from './support';

let openssl: OpenSsl;

test.beforeEach(() => {
  openssl = new OpenSsl();
});

test.afterEach(() => {
  closeServers();
  openssl.remove();
});

test('every method, digest and key form signs as openssl does', async ({ app }) => {
  openssl.run('genrsa -out rsa.key 2048');
  const secrets = {
    consumerSecret: 'cs',
    accessorSecret: 'as',
    tokenSecret: 'ts',
    privateKey: openssl.read('rsa.key'),
  };
  const byOpenssl = (options: string, text: string) =>
    openssl.run(`dgst ${options}`, text).toString('base64');

  async function traceOf(fields: Partial<OAuth1Auth>) {
    const auth = newOAuth1Auth({ ...secrets, bodyHash: 'auto', ...fields });
    const request = newRequest({
      method: 'PUT',
      url: 'https://bücher.example/',
      body: { kind: 'text', text: 'é' },
      auth,
    });
    const result = await app.call('request.preview', { request, scope: null, nonce: 'n', now: 0 });
    expect(result).toMatchObject({ ok: true });
    return result.value.request.trace;
  }

  const custom = (['hmac', 'rsa'] as const).flatMap((family) =>
    DIGESTS.map((digest) => ({ family, digest })),
  );
  for (const method of [...SIGNATURE_METHODS, ...custom]) {
    const { baseString, signature, parameters } = await traceOf(
      'name' in method ? { signatureMethod: method.name } : { signatureMethod: 'Mine', customMethod: method },
    );
    const key = 'accessor' in method ? 'as&ts' : 'cs&ts';
    const signing = method.family === 'rsa' ? '-sign rsa.key' : `-binary -hmac ${key}`;
    expect(signature).toBe(
      method.family === 'plaintext' ? key : byOpenssl(`-${method.digest} ${signing}`, baseString),
    );
    const bodyHash = { name: 'oauth_body_hash', value: byOpenssl(`-${method.digest} -binary`, 'é') };
    expect(parameters).toContainEqual(expect.objectContaining(bodyHash));
  }

  for (const form of [
    'rsa -traditional',
    'rsa -traditional -aes256',
    'rsa -traditional -des3',
    'pkcs8 -topk8',
    'pkcs8 -topk8 -v1 PBE-SHA1-3DES',
  ]) {
    const privateKey = String(openssl.run(`${form} -in rsa.key -passout pass:sesame`));
    const trace = await traceOf({ signatureMethod: 'RSA-SHA1', privateKey, privateKeyPassphrase: 'sesame' });
    expect(trace.signature, form).toBe(byOpenssl('-sha1 -sign rsa.key', trace.baseString));
  }
});

test('the network settings take effect, and TLS failures are named', async ({ app }) => {
  const authority = openssl.issue('authority');
  openssl.issue('client', 'authority');
  openssl.run('pkcs12 -export -in client.crt -inkey client.key -passout pass:sesame -out client.p12');
  const { origin } = await serve(
    ({ socket }, response) => response.end((socket as TLSSocket).getPeerCertificate().subject.CN),
    { ...openssl.issue('server', 'authority'), ca: authority.cert, requestCert: true },
  );
  const proxy = await serveProxy();
  const caFile = openssl.path('authority.crt');
  const bundle = (passphrase: string) => [
    { host: '127.0.0.1', certFile: openssl.path('client.p12'), keyFile: '', passphrase },
  ];

  async function send(url: string, settings: Partial<NetworkSettings>) {
    const network = { ...DEFAULT_NETWORK_SETTINGS, proxyMode: 'off', ...settings };
    expect(await app.call('settings.update', { network })).toMatchObject({ ok: true });
    const request = newRequest({ url, auth: { kind: 'none' } });
    const result = await app.call('request.send', { id: 'id', name: '', request, scope: null });
    const { failure, hops } = result.ok ? result.value : result;
    return failure?.message ?? hops[0].response.body;
  }

  expect(await send(origin, {})).toMatch(/private authority/);
  expect(await send(origin, { caFile })).toMatch(/wants a client certificate/);
  expect(await send(origin, { caFile, clientCertificates: bundle('wrong') })).toMatch(/passphrase/);
  expect(await send((await serve()).origin.replace('http', 'https'), {})).toMatch(/did not answer in TLS/);

  const proxied = { proxyMode: 'manual', proxyUrl: proxy.origin } as const;
  expect(await send(origin, { ...proxied, caFile, clientCertificates: bundle('sesame') })).toBe('client');
  expect(await send('{{sandbox}}/api/orders', proxied)).toContain('oauth_problem');
  expect(proxy.requests).toEqual([`CONNECT ${new URL(origin).host}`]);
});
