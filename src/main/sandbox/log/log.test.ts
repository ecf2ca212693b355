import { FORM_CONTENT_TYPE } from '@shared/wire';
import { describe, expect, test } from 'vitest';
import type { SandboxOptions } from '../server';
import { credentialsIn, extra, send, testSandbox } from '../testing/client';
import { MAX_LOG_LINES, SandboxLog } from './log';

async function logged(options?: SandboxOptions) {
  const log = new SandboxLog(() => {});
  const sandbox = await testSandbox({ ...options, onVisit: (visit) => log.add(visit) });
  const shown = () => JSON.stringify(log.lines().map((line) => [line, log.detail(line.id)]));
  return { ...sandbox, log, shown };
}

test('shows the checks up to the one that failed, and the server’s base string', async () => {
  const { sign, log } = await logged();
  const { request, trace } = sign('/api/orders?a=1', { tokenSecret: 'wrong' });
  await send(request);
  expect(log.lines()).toMatchObject([
    { method: 'GET', target: '/api/orders?a=1', status: 401, problem: 'signature_invalid' },
  ]);
  const detail = log.detail(1);
  expect(detail.checks.slice(-2)).toEqual([
    { id: 'method', passed: true },
    { id: 'signature', passed: false },
  ]);
  expect(detail.trace?.baseString).toBe(trace.baseString);
});

describe('holds no secret', () => {
  const own = { consumer: { secret: 'zebra/one two' }, token: { secret: 'zebra&three' } };

  test.each(['header', 'query', 'body'] as const)(
    'of a PLAINTEXT signature in the %s, right or wrong',
    async (placement) => {
      const { call, shown } = await logged(own);
      const auth = { signatureMethod: 'PLAINTEXT', placement, consumerSecret: own.consumer.secret };
      const request = { method: 'POST', headers: [['Content-Type', FORM_CONTENT_TYPE] as [string, string]] };
      expect((await call('/api/x', { ...auth, tokenSecret: own.token.secret }, request)).status).toBe(200);
      await call(
        '/api/x',
        { ...auth, consumerSecret: 'zebra-mistyped', tokenSecret: 'zebra-other' },
        request,
      );
      expect(shown()).not.toMatch(/zebra|three/);
    },
  );

  test.each(['zebra-alone', 'zebra-left&zebra-right', 'sandbox-consumer-secret%26sandbox-token-secret'])(
    'of the PLAINTEXT signature %s',
    async (signature) => {
      const { browse, shown } = await logged();
      await browse(
        `/api/x?oauth_consumer_key=sandbox-consumer&oauth_signature_method=PLAINTEXT&oauth_signature=${signature}`,
      );
      expect(shown()).toContain('oauth_signature=REDACTED');
      expect(shown()).not.toMatch(/zebra|-secret/);
    },
  );

  test('that was sent in the wrong field', async () => {
    const { call, shown } = await logged(own);
    await call('/api/x', { consumerKey: own.consumer.secret, token: own.token.secret, placement: 'query' });
    expect(shown()).not.toContain('zebra');
  });

  test('that the three legs and a renewal carry', async () => {
    const { allowedToken, exchange, shown } = await logged();
    const temporary = await allowedToken(extra('oauth_accessor_secret', 'zebra-variable'));
    const granted = await exchange(temporary);
    const handle = granted.form.oauth_session_handle ?? '';
    await exchange({
      ...credentialsIn(granted),
      ...extra('oauth_session_handle', handle),
      tokenSecret: 'wrong',
    });
    expect(shown()).toContain(granted.form.oauth_token);
    for (const secret of ['zebra', temporary.tokenSecret, granted.form.oauth_token_secret, handle])
      expect(shown()).not.toContain(secret);
  });
});

test('gives Diagnose the request as it came, with the secrets that were on file at the time', async () => {
  const { call, change, log, origin } = await logged();
  await call('/api/x', { signatureMethod: 'PLAINTEXT', consumerSecret: 'a', tokenSecret: 'b' });
  change({ type: 'consumer', key: 'sandbox-consumer', fields: { secret: 'later' } });
  const { request, secrets } = log.capture(1);
  expect(request).toContain(`GET ${origin}/api/x HTTP/1.1\r\n`);
  expect(request).toContain('oauth_signature="a%26b"');
  expect(secrets).toMatchObject({
    consumerSecret: 'sandbox-consumer-secret',
    tokenSecret: 'sandbox-token-secret',
  });
});

test('forgets the oldest lines, by count and by size', async () => {
  const { browse, call, log } = await logged();
  for (let count = 0; count <= MAX_LOG_LINES; count++) await browse('/');
  expect(log.lines()).toHaveLength(MAX_LOG_LINES);
  expect(() => log.detail(1)).toThrow('no longer in the log');
  for (let count = 0; count < 6; count++)
    await call('/api/x', {}, { method: 'PUT', body: Buffer.alloc(7 * 2 ** 20) });
  expect(log.lines()).toHaveLength(5);
});
