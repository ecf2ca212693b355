import { SANDBOX_SESSION_HANDLE } from '@shared/sandbox/defaults';
import { describe, expect, test } from 'vitest';
import { type Answer, credentialsIn, extra, pinOn, testSandbox } from '../testing/client';

const CALLBACK = 'http://127.0.0.1:1/back?state=a%20b';
const noToken = { token: '', tokenSecret: '' };
const returned = ({ headers }: Answer) =>
  Object.fromEntries(new URL(headers.get('location') ?? '').searchParams);

describe('the three legs', () => {
  test('end at the callback, with its own query kept, and give a working token', async () => {
    const { call, browse, decide, exchange } = await testSandbox();
    const firstLeg = await call('/oauth/request_token', { ...noToken, callback: CALLBACK });
    expect(firstLeg.form.oauth_callback_confirmed).toBe('true');
    const temporary = credentialsIn(firstLeg);
    expect((await browse(`/oauth/authorize?oauth_token=${temporary.token}`)).body).toContain('Allow access?');
    const { oauth_verifier: verifier, ...rest } = returned(await decide(temporary, 'allow'));
    expect(rest).toEqual({ state: 'a b', oauth_token: temporary.token });
    expect((await call('/api/x', temporary)).problem).toBe('token_rejected');
    expect((await exchange(temporary)).form.oauth_parameters_absent).toBe('oauth_verifier');
    const token = credentialsIn(await exchange({ ...temporary, verifier }));
    expect((await call('/api/x', token)).status).toBe(200);
  });

  test('tell the callback of a denial, which is final', async () => {
    const { requestToken, decide } = await testSandbox();
    const temporary = await requestToken({ callback: CALLBACK });
    expect(returned(await decide(temporary, 'deny'))).toEqual({
      state: 'a b',
      oauth_token: temporary.token,
      oauth_problem: 'permission_denied',
    });
    expect((await decide(temporary, 'allow')).status).toBe(401);
  });

  test('are not approved by a link, unless approval is automatic', async () => {
    const { requestToken, browse, change } = await testSandbox();
    const { token } = await requestToken({ callback: 'myapp://done' });
    expect((await browse(`/oauth/authorize?oauth_token=${token}&decision=allow`)).status).toBe(200);
    change({ type: 'settings', fields: { autoApprove: true } });
    const answer = await browse(`/oauth/authorize?oauth_token=${token}&oauth_callback=myapp://elsewhere`);
    expect(answer.headers.get('location')).toMatch(/^myapp:\/\/done\?oauth_token=\w+&oauth_verifier=\d+$/);
  });

  test.each(['', 'relative/path', 'JavaScript:alert(1)', 'http://127.0.0.1:1/\r\nSet-Cookie: a=b'])(
    'do not start with the callback %j',
    async (callback) => {
      const answer = await (await testSandbox()).call('/oauth/request_token', { ...noToken, callback });
      expect([answer.status, answer.problem]).toEqual([
        400,
        callback ? 'parameter_rejected' : 'parameter_absent',
      ]);
    },
  );

  test('keep a client’s text as text on the page', async () => {
    const key = '"><img src=x onerror=alert(1)>';
    const { requestToken, browse } = await testSandbox({ consumer: { key } });
    const { token } = await requestToken({ consumerKey: key, callback: `http://127.0.0.1:1/${key}` });
    const page = await browse(`/oauth/authorize?oauth_token=${token}`);
    expect(page.body).toContain('&quot;&gt;&lt;img src=x');
    expect(page.body).not.toContain('<img');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  });

  test('tell a refused user so, and a program too', async () => {
    const { requestToken, decide } = await testSandbox({ settings: { refuseUser: true } });
    const page = await decide(await requestToken(), 'allow');
    expect(page.body).toContain('cannot authorize');
    expect(page.headers.get('www-authenticate')).toContain('oauth_problem="user_refused"');
  });
});

test('a token works only for its own consumer', async () => {
  const { call, change } = await testSandbox();
  change({ type: 'consumer', key: 'other', fields: { secret: 's' } });
  expect((await call('/api/x', { consumerKey: 'other', consumerSecret: 's' })).problem).toBe(
    'token_rejected',
  );
});

describe('a session handle', () => {
  test('renews a token that has outlived its lifetime, once', async () => {
    let time = 1_700_000_000_000;
    const { call, allowedToken, exchange } = await testSandbox({
      now: () => time,
      settings: { tokenLifetimeSeconds: 60 },
    });
    const granted = await exchange(await allowedToken());
    const renewal = {
      ...credentialsIn(granted),
      ...extra('oauth_session_handle', granted.form.oauth_session_handle ?? ''),
    };
    expect(granted.form.oauth_expires_in).toBe('60');
    time += 59_000;
    expect((await call('/api/x', credentialsIn(granted))).status).toBe(200);
    time += 1000;
    expect((await call('/api/x', credentialsIn(granted))).problem).toBe('token_expired');
    expect((await call('/api/x', credentialsIn(await exchange(renewal)))).status).toBe(200);
    expect((await exchange(renewal)).problem).toBe('token_used');
  });

  test.each([
    ['that is wrong', {}, 'wrong', 'parameter_rejected'],
    ['of a revoked token', { token: { status: 'revoked' } }, SANDBOX_SESSION_HANDLE, 'token_revoked'],
    [
      'with renewal off',
      { settings: { sessionHandles: false } },
      SANDBOX_SESSION_HANDLE,
      'parameter_rejected',
    ],
  ] as const)('%s renews nothing', async (_, setup, handle, problem) => {
    const { exchange } = await testSandbox(setup);
    expect((await exchange(extra('oauth_session_handle', handle))).problem).toBe(problem);
  });
});

test('in a round of additional authorization, the access token serves as the request token', async () => {
  const { call, browse, decide, exchange } = await testSandbox({ token: { status: 'needs-authorization' } });
  expect((await exchange({ verifier: 'early' })).problem).toBe('permission_unknown');
  await decide({ token: 'sandbox-token' }, 'deny');
  expect((await exchange({})).problem).toBe('permission_denied');
  const verifier = pinOn(await decide({ token: 'sandbox-token' }, 'allow'));
  const byCallback = await browse('/oauth/authorize', {
    oauth_token: 'sandbox-token',
    oauth_callback: CALLBACK,
    decision: 'allow',
  });
  expect(returned(byCallback).oauth_verifier).toBe(verifier);
  expect((await call('/api/x', credentialsIn(await exchange({ verifier })))).status).toBe(200);
  expect((await call('/api/x')).problem).toBe('token_used');
});
