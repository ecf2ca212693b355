import { writeFileSync } from 'node:fs';
import type { TLSSocket } from 'node:tls';
import type { NetworkSettings } from '@shared/network';
import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { OpenSsl } from '../http/testing/openssl';
import { closeServers, serve, serveBytes, serveProxy, stoppedServer } from '../http/testing/servers';
import { network, send } from './testing/requests';

const openssl = new OpenSsl();
const authority = openssl.issue('authority');
const serverIdentity = openssl.issue('server', 'authority');
const otherName = openssl.issue('other', 'authority', 'DNS:other.invalid');
const client = openssl.issue('client', 'authority');
const caFile = openssl.path('authority.crt');

afterEach(closeServers);
afterAll(() => openssl.remove());

const sendWith = (url: string, settings: Partial<NetworkSettings>, verifyTls = true) =>
  send(url, { settings: { verifyTls } }, { network: network(settings) });
const failing = (code: string, message: RegExp) => ({
  failure: { code, message: expect.stringMatching(message) },
});

describe('TLS', () => {
  it('trusts a private authority only when it is given, as PEM, UTF-16 or DER', async () => {
    const { origin } = await serve(undefined, serverIdentity);
    writeFileSync(openssl.path('utf16.crt'), `\ufeff${authority.cert.replaceAll('\n', '\r\n')}`, 'utf16le');
    openssl.run('x509 -in authority.crt -outform DER -out authority.der');
    for (const name of ['authority.crt', 'utf16.crt', 'authority.der']) {
      const { last } = await sendWith(origin, { caFile: openssl.path(name) });
      expect(last).toMatchObject({ body: 'ok', timing: { tls: expect.any(Number) } });
    }
    expect(await sendWith(origin, {})).toMatchObject(failing('tls', /trusted authority/));
  });

  it('skips verification for one request, and not for the next', async () => {
    const { origin, received } = await serve(undefined, authority);
    expect((await sendWith(origin, {}, false)).last?.status).toBe(200);
    expect(await sendWith(origin, {})).toMatchObject(failing('tls', /self-signed/));
    expect(received).toHaveLength(1);
  });

  it('explains a certificate for another name, an expired one, and a server without TLS', async () => {
    const misnamed = await serve(undefined, otherName);
    expect(await sendWith(misnamed.origin, { caFile })).toMatchObject(failing('tls', /another name/));

    const request = openssl.run('req -new -key server.key -subj /CN=old');
    const cert = openssl.run('x509 -req -CA authority.crt -CAkey authority.key -days 0', request);
    const expired = await serve(undefined, { cert, key: serverIdentity.key });
    await expect
      .poll(() => sendWith(expired.origin, { caFile }), { timeout: 10_000 })
      .toMatchObject(failing('tls', /expired/));

    const plain = await serve();
    expect(await sendWith(plain.origin.replace('http', 'https'), {})).toMatchObject(
      failing('tls', /not answer in TLS/),
    );
  });

  it('refuses a CA file that holds no certificate', async () => {
    const { origin } = await serve(undefined, serverIdentity);
    await expect(sendWith(origin, { caFile: openssl.path('server.key') })).rejects.toThrow(
      /no readable certificate/,
    );
  });
});

describe('a client certificate', () => {
  writeFileSync(openssl.path('both.pem'), client.key + client.cert);
  openssl.run('pkcs12 -export -in client.crt -inkey client.key -passout pass:sesame -out client.p12');
  openssl.run('pkcs8 -topk8 -in client.key -passout pass:sesame -out locked.key');

  async function present(cert: string, key = '', passphrase = '', host = '127.0.0.1') {
    const { origin } = await serve(
      ({ socket }, response) => response.end((socket as TLSSocket).getPeerCertificate().subject.CN),
      { ...serverIdentity, ca: authority.cert, requestCert: true },
    );
    const entry = { host, certFile: openssl.path(cert), keyFile: key && openssl.path(key), passphrase };
    return sendWith(origin, { caFile, clientCertificates: [entry] });
  }

  it.each([
    ['client.crt', 'client.key', ''],
    ['client.crt', 'locked.key', 'sesame'],
    ['both.pem', '', ''],
    ['client.p12', '', 'sesame'],
  ])('is read from %s %s', async (cert, key, passphrase) => {
    expect((await present(cert, key, passphrase)).last?.body).toBe('client');
  });

  it.each([
    ['client.p12', '', /passphrase/],
    ['client.crt', 'locked.key', /passphrase/],
    ['client.crt', 'server.key', /another certificate/],
    ['client.crt', '', /with its key/],
  ])('in %s %s is refused with the cause', async (cert, key, cause) => {
    await expect(present(cert, key, 'wrong')).rejects.toThrow(cause);
  });

  it('is not shown to another host', async () => {
    expect(await present('both.pem', '', '', 'other.invalid')).toMatchObject(
      failing('tls', /wants a client certificate/),
    );
  });
});

describe('a proxy', () => {
  // "user:p@ss"
  const authorization = 'Basic dXNlcjpwQHNz';
  const withPassword = (origin: string) => origin.replace('//', '//user:p%40ss@');

  it('is given a plain request with its URL untouched, and a password that is not shown', async () => {
    const proxy = await serveProxy({ authorization });
    const url = `${(await serve()).origin}/a/../b?f[1]='`;
    const result = await sendWith(url, { proxyUrl: withPassword(proxy.origin) });
    expect(result.last).toMatchObject({ status: 200, body: 'from the proxy' });
    expect(proxy.requests).toEqual([`GET ${url}`]);
    expect(result.hops[0]?.request.raw.split('\r\n')[0]).toBe(`GET ${url} HTTP/1.1`);
    expect(JSON.stringify(result)).not.toContain('dXNlcjpwQHNz');
  });

  it.each([undefined, serverIdentity])(
    'tunnels HTTPS, and keeps its password from the server (%#)',
    async (secure) => {
      const proxy = await serveProxy({ authorization, secure });
      const { origin, received } = await serve(undefined, serverIdentity);
      const { last } = await sendWith(`${origin}/r`, { proxyUrl: withPassword(proxy.origin), caFile });
      expect(last).toMatchObject({ body: 'ok', timing: { tls: expect.any(Number) } });
      expect(proxy.requests).toEqual([`CONNECT ${new URL(origin).host}`]);
      expect(received[0]?.headers).not.toHaveProperty('proxy-authorization');
    },
  );

  it('leaves the server’s certificate to be checked inside the tunnel', async () => {
    const proxyUrl = (await serveProxy()).origin;
    const { origin } = await serve(undefined, otherName);
    expect(await sendWith(origin, { proxyUrl, caFile })).toMatchObject(failing('tls', /another name/));
    expect((await sendWith(origin, { proxyUrl }, false)).last?.body).toBe('ok');
  });

  it('is blamed when it is down or wants a password', async () => {
    const { origin } = await serve(undefined, serverIdentity);
    expect(await sendWith(origin, { proxyUrl: await stoppedServer() })).toMatchObject(
      failing('proxy', /refused/),
    );
    const guarded = await serveProxy({ authorization });
    expect(await sendWith(origin, { proxyUrl: guarded.origin })).toMatchObject(failing('proxy', /407/));
  });

  it('that stalls is given up on', async () => {
    const { origin } = await serve(undefined, serverIdentity);
    const options = { network: network({ proxyUrl: await serveBytes(() => {}) }) };
    expect((await send(origin, { settings: { timeoutMs: 50 } }, options)).failure?.code).toBe('timeout');
  });

  it('gives up on a server that stalls inside the tunnel', async () => {
    const proxy = await serveProxy();
    const silent = (await serveBytes(() => {})).replace('http:', 'https:');
    const options = { network: network({ proxyUrl: proxy.origin }) };
    expect((await send(silent, { settings: { timeoutMs: 500 } }, options)).failure?.code).toBe('timeout');
    expect(proxy.requests).toEqual([`CONNECT ${new URL(silent).host}`]);
  });

  it('is bypassed for a listed host, and for the sandbox', async () => {
    const proxy = await serveProxy();
    const { origin } = await serve();
    expect((await sendWith(origin, { proxyUrl: proxy.origin, noProxy: '127.0.0.1' })).last?.body).toBe('ok');
    const options = { network: network({ proxyUrl: proxy.origin }), directOrigin: origin };
    expect((await send(origin, {}, options)).last?.body).toBe('ok');
    expect(proxy.requests).toEqual([]);
  });
});
