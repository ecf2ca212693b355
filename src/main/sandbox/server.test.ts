import { newSandboxConfig, newToken } from '@shared/sandbox/defaults';
import { FORM_CONTENT_TYPE } from '@shared/wire';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_ISSUED_TOKENS, saveTokens } from './changes';
import { MAX_BODY_BYTES, MAX_FORM_BYTES } from './http/receive';
import { SandboxLog } from './log/log';
import { startSandbox } from './server';
import { testSandbox } from './testing/client';
import { sendRaw } from './testing/socket';

const head = (...headers: string[]) => ['POST /api/x HTTP/1.1', 'Host: a', ...headers, '', ''].join('\r\n');
const tooLong = MAX_BODY_BYTES + 1;
const manyFields = 'a=1&'.repeat(10_001);

test.each([
  ['bytes that are not HTTP', 400, 'hello there\r\n\r\n'],
  ['a TLS handshake', 400, '\x16\x03\x01\x02\x00\x01'],
  ['no Host', 400, 'GET /api/x HTTP/1.1\r\n\r\n'],
  ['a Host with a path in it', 400, 'GET /x HTTP/1.1\r\nHost: a/api\r\n\r\n'],
  ['a target that is no path', 400, 'OPTIONS * HTTP/1.1\r\nHost: a\r\n\r\n'],
  ['a broken chunk', 400, `${head('Transfer-Encoding: chunked')}zz\r\n`],
  ['an unknown route', 404, 'GET /apiary HTTP/1.1\r\nHost: a\r\n\r\n'],
  ['a tunnel', 405, 'CONNECT 127.0.0.1:1 HTTP/1.1\r\nHost: a\r\n\r\n'],
  ['a huge form', 413, head(`Content-Type: ${FORM_CONTENT_TYPE}`, `Content-Length: ${MAX_FORM_BYTES + 1}`)],
  ['huge headers', 431, head(`Authorization: OAuth ${'a'.repeat(1_000_000)}`)],
  ['a huge body, before any of it is sent,', 413, head(`Content-Length: ${tooLong}`)],
  [
    'a huge chunked body',
    413,
    `${head('Transfer-Encoding: chunked')}${tooLong.toString(16)}\r\n${'a'.repeat(tooLong)}`,
  ],
  [
    'too many parameters',
    400,
    head(`Content-Type: ${FORM_CONTENT_TYPE}`, `Content-Length: ${manyFields.length}`) + manyFields,
  ],
])('%s gets %i and one line in the log, and serving goes on', async (_, status, bytes) => {
  const log = new SandboxLog(() => {});
  const { port, call } = await testSandbox({ onVisit: (visit) => log.add(visit) });
  expect((await sendRaw(port, bytes)).status).toBe(status);
  expect((await call('/api/x')).status).toBe(200);
  expect(log.lines().map((line) => line.status)).toEqual([200, status]);
});

test.each([
  ['head', 'GET /api/x HTTP/1.1\r\nHost:'],
  ['body', `${head('Content-Length: 9')}half`],
])('a request that stalls in its %s gets 408 and one line in the log', async (_, bytes) => {
  const log = new SandboxLog(() => {});
  const { port } = await testSandbox({ timeoutMs: 300, onVisit: (visit) => log.add(visit) });
  expect((await sendRaw(port, bytes)).status).toBe(408);
  expect((await sendRaw(port, 'GET /x HTTP/1.1\r\nHost: a\r\n\r\n')).status).toBe(404);
  expect(log.lines().map((line) => line.status)).toEqual([404, 408]);
});

test('any mix of parameters gets a well-formed answer below 500, which the log can describe', async () => {
  const log = new SandboxLog(() => {});
  const { port } = await testSandbox({ onVisit: (visit) => log.add(visit) });
  const odd = fc.oneof(
    fc.constantFrom('%', '%E9', '%0d%0aX-Injected:1', '%00', 'é', '%22', ''),
    fc.string().map(encodeURIComponent),
  );
  const sound = {
    oauth_consumer_key: ['sandbox-consumer'],
    oauth_token: ['sandbox-token', ''],
    oauth_signature_method: ['PLAINTEXT', 'HMAC-SHA1', 'RSA-SHA1', 'PLAINTEXT-Accessor'],
    oauth_signature: ['sandbox-consumer-secret%26sandbox-token-secret', 'sandbox-consumer-secret%26'],
    oauth_timestamp: [String(Math.floor(Date.now() / 1000))],
    oauth_callback: ['oob', 'x:%E9'],
  };
  const fields = Object.entries(sound).map(([name, values]) =>
    fc.oneof({ arbitrary: fc.constantFrom(...values), weight: 6 }, odd).map((value) => `${name}=${value}`),
  );
  const further = fc.tuple(
    fc.constantFrom('oauth_verifier', 'oauth_session_handle', 'oauth_body_hash', 'oauth_token', 'a'),
    odd,
  );
  const path = fc.constantFrom('/api/x', '/oauth/request_token', '/oauth/authorize', '/oauth/access_token');
  const property = fc.asyncProperty(
    path,
    fc.tuple(...fields),
    further,
    fc.nat(),
    async (route, query, pair, nonce) => {
      const target = `${route}?${[...query, pair.join('='), `oauth_nonce=${nonce}`].join('&')}`;
      const { status, text } = await sendRaw(port, `GET ${target} HTTP/1.1\r\nHost: a\r\n\r\n`);
      expect(status).toBeLessThan(500);
      expect(text).not.toMatch(/^X-Injected/m);
      expect(log.detail(log.lines()[0]?.id ?? 0).response).toContain(`HTTP/1.1 ${status}`);
    },
  );
  await fc.assert(property, { seed: 5849, numRuns: 150 });
});

test('names a port that is taken, or picks another if allowed', async () => {
  const { port } = await testSandbox();
  await expect(startSandbox({ port })).rejects.toThrow(`Cannot listen on port ${port}: it is in use.`);
  expect((await testSandbox({ port, orAnyPort: true })).port).not.toBe(port);
});

describe('changes', () => {
  test.each([
    [{ type: 'settings', fields: { windowSeconds: -1 } }, 'The timestamp window must be'],
    [{ type: 'settings', fields: { realm: 'a\r\nb' } }, 'printable ASCII'],
    [{ type: 'settings', fields: { dialect: 'nope' } }, 'no dialect named "nope"'],
    [{ type: 'settings', fields: { minVersion: '1.10', maxVersion: '1.9' } }, 'is above the highest'],
    [{ type: 'consumer', key: 'new', fields: { key: 'sandbox-consumer' } }, 'already a consumer'],
    [{ type: 'consumer', key: 'new', fields: { publicKey: 'junk' } }, 'not a readable RSA public key'],
    [{ type: 'token', key: 'new', fields: { consumerKey: 'nobody' } }, 'no consumer "nobody"'],
  ] as const)('%j is refused along with its companions', async (bad, message) => {
    const { change, config } = await testSandbox();
    expect(() => change({ type: 'settings', fields: { autoApprove: true } }, bad)).toThrow(message);
    expect(config()).toEqual(newSandboxConfig());
  });

  test('a renamed consumer keeps its tokens', async () => {
    const { change, call } = await testSandbox();
    change({ type: 'consumer', key: 'sandbox-consumer', fields: { key: 'renamed' } });
    expect((await call('/api/x', { consumerKey: 'renamed' })).status).toBe(200);
  });

  test('a flood of request tokens pushes out its own oldest, not the access tokens', () => {
    const flood = Array.from({ length: MAX_ISSUED_TOKENS + 1 }, (_, index) =>
      newToken({ key: `r${index}`, kind: 'request', issued: true }),
    );
    const { tokens } = [newToken({ key: 'granted', issued: true }), ...flood].reduce(
      (config, token) => saveTokens(config, [token]),
      newSandboxConfig(),
    );
    expect(tokens).toHaveLength(MAX_ISSUED_TOKENS + 1);
    expect(tokens.slice(0, 3).map(({ key }) => key)).toEqual(['sandbox-token', 'granted', 'r2']);
  });
});
