import { SANDBOX_SESSION_HANDLE } from '@shared/sandbox/defaults';
import { describe, expect, test } from 'vitest';
import { previewFirstLeg } from './preview';
import { asIs, decide, planFor, sandbox, scripted, sentOn, startFlow } from './testing/flows';

const TEMPORARY = 'oauth_token=t%2B1&oauth_token_secret=s';
const issuedBy = (provider, { grant }) => provider.config().tokens.find(({ key }) => key === grant.token);

describe('the listener', () => {
  test('turns away other tokens, takes one callback and then closes', async () => {
    const provider = await sandbox({ settings: { tokenLifetimeSeconds: 60 } });
    const { opened, reaches } = await startFlow(provider);
    const { url, callback } = (await reaches('waiting')).authorization;
    expect(opened).toEqual([url]);
    expect((await fetch(`${callback}?oauth_token=forged&oauth_verifier=1`)).status).toBe(400);
    expect((await fetch(`${callback}?denied=forged`)).status).toBe(400);
    expect((await fetch(new URL('/favicon.ico', callback))).status).toBe(404);

    expect(await (await decide(url, 'allow')).text()).toContain('You can close this page');
    const state = await reaches('granted');
    const { secret, sessionHandle, kind } = issuedBy(provider, state);
    expect(kind).toBe('access');
    expect(state.grant).toMatchObject({
      tokenSecret: secret,
      sessionHandle,
      extras: [['oauth_expires_in', '60']],
    });
    await expect(fetch(callback)).rejects.toThrow();
  });

  test('reports a denial', async () => {
    const { reaches } = await startFlow(await sandbox());
    await decide((await reaches('waiting')).authorization.url, 'deny');
    const { failure, exchanges } = await reaches('stopped');
    expect(failure.message).toBe('The user denied access (permission_denied).');
    expect(exchanges.token).toBeUndefined();
  });

  test('closes on cancel and on timeout', async () => {
    const provider = await sandbox();
    const cancelled = await startFlow(provider);
    await cancelled.reaches('waiting');
    cancelled.flow.cancel();
    const timedOut = await startFlow(provider, {}, { patienceMs: 1 });
    for (const [{ reaches }, code] of [
      [cancelled, 'cancelled'],
      [timedOut, 'timeout'],
    ]) {
      const { failure, authorization } = await reaches('stopped');
      expect(failure.code).toBe(code);
      await expect(fetch(authorization.callback)).rejects.toThrow();
    }
  });

  test('names a port that is taken', async () => {
    const provider = await sandbox();
    const { port } = new URL(provider.origin);
    await expect(startFlow(provider, { port })).rejects.toThrow(`Port ${port} is in use.`);
  });
});

test('a mistyped PIN can be typed again', async () => {
  const provider = await sandbox();
  const { flow, reaches } = await startFlow(provider, { route: 'pin' });
  const waiting = await reaches('waiting');
  expect(sentOn(waiting, 'temporary')).toMatchObject({ oauth_callback: 'oob' });
  expect(sentOn(waiting, 'temporary')).not.toHaveProperty('oauth_token');
  const [, pin] = /id="oauth_verifier">(\d+)/.exec(
    await (await decide(waiting.authorization.url, 'allow')).text(),
  );

  expect(() => flow.answer('')).toThrow('The verifier is missing.');
  flow.answer('1234');
  expect((await reaches('waiting')).exchanges.token.problem.code).toBe('verifier_invalid');
  flow.answer(` ${pin}\n`);
  expect(issuedBy(provider, await reaches('granted')).kind).toBe('access');
});

test('the redirected address can be pasted, also when no browser opens', async () => {
  const provider = await sandbox();
  const plan = {
    route: 'paste',
    callbackUrl: 'https://app.test/done?state=1',
    method: 'GET',
    auth: { placement: 'body' },
  };
  const { flow, reaches } = await startFlow(provider, plan, {
    openBrowser: () => Promise.reject(new Error()),
  });
  const { authorization, notes } = await reaches('waiting');
  expect(notes).toEqual([expect.stringContaining('Copy the link')]);
  flow.answer((await decide(authorization.url, 'allow', { redirect: 'manual' })).headers.get('location'));
  expect(issuedBy(provider, await reaches('granted')).kind).toBe('access');
});

test('an OAuth 1.0 provider gets the callback in the link, and no verifier', async () => {
  const { reaches } = await startFlow(
    await scripted(TEMPORARY, 'oauth_token=a&oauth_token_secret=b&user_id=7\r\n'),
  );
  const { url, callback } = (await reaches('waiting')).authorization;
  expect(new URL(url).searchParams.get('oauth_callback')).toBe(callback);
  await fetch(`${callback}?oauth_token=t+1`);
  const state = await reaches('granted');
  expect(sentOn(state, 'token')).toMatchObject({ oauth_token: 't+1' });
  expect(sentOn(state, 'token')).not.toHaveProperty('oauth_verifier');
  expect(state.grant).toEqual({
    token: 'a',
    tokenSecret: 'b',
    sessionHandle: '',
    extras: [['user_id', '7']],
  });
});

test.each(['own', ''])(
  'the variable accessor secret “%s” goes with the first leg and the token',
  async (secret) => {
    const provider = await sandbox({ settings: { autoApprove: true } });
    const plan = {
      accessorSecret: secret,
      auth: { signatureMethod: 'HMAC-SHA1-Accessor', accessorSecret: 'old' },
    };
    const { reaches } = await startFlow(provider, plan);
    await fetch((await reaches('waiting')).authorization.url);
    const state = await reaches('granted');
    expect(sentOn(state, 'temporary')).toMatchObject({
      oauth_accessor_secret: secret,
      oauth_signature_method: 'HMAC-SHA1',
    });
    expect(sentOn(state, 'token')).toMatchObject({ oauth_signature_method: 'HMAC-SHA1' });
    expect(sentOn(state, 'token')).not.toHaveProperty('oauth_accessor_secret');
    expect([state.grant.accessorSecret, issuedBy(provider, state).accessorSecret]).toEqual([secret, secret]);
  },
);

test.each([
  ['http://a.test', ['accessorSecret']],
  ['https://a.test', []],
])('an accessor secret bound for %s is warned of in %j', async (origin, fields) => {
  const plan = planFor({ origin }, { accessorSecret: 'own' });
  const { warnings } = await previewFirstLeg(plan, asIs, { nonce: 'n', timestamp: '1' });
  expect(warnings.map(({ field }) => field)).toEqual(fields);
});

test('an expired token is renewed, and keeps a handle that is not repeated', async () => {
  const plan = { kind: 'renewal', auth: { sessionHandle: SANDBOX_SESSION_HANDLE } };
  const provider = await sandbox({ token: { status: 'expired' } });
  const renewal = await startFlow(provider, plan);
  expect(issuedBy(provider, await renewal.reaches('granted')).status).toBe('active');
  expect(renewal.opened).toEqual([]);

  const { reaches } = await startFlow(
    await scripted('{"oauth_token":"a","oauth_token_secret":"b","ttl":60}'),
    plan,
  );
  expect((await reaches('granted')).grant).toMatchObject({
    sessionHandle: SANDBOX_SESSION_HANDLE,
    extras: [['ttl', '60']],
  });
});

test('in an additional round the access token serves as the request token', async () => {
  const provider = await sandbox({ token: { status: 'needs-authorization' } });
  const { reaches } = await startFlow(provider, { kind: 'additional' });
  await decide((await reaches('waiting')).authorization.url, 'allow');
  const state = await reaches('granted');
  expect(state.exchanges.temporary).toBeUndefined();
  expect(sentOn(state, 'token').oauth_token).toBe('sandbox-token');
  expect(issuedBy(provider, state).status).toBe('active');
});

test.each([
  ['oauth_problem=consumer_key_unknown', 'The consumer key is not known'],
  ['<html><a href="?a&oauth_token=x">Log in</a></html>', 'holds no oauth_token'],
])('the answer %s stops the flow', async (body, message) => {
  const { opened, reaches } = await startFlow(await scripted(body));
  expect((await reaches('stopped')).failure.message).toContain(message);
  expect(opened).toEqual([]);
});

test.each([
  [{ auth: { authorizeUrl: 'file:///authorize' } }, 'auth.authorizeUrl'],
  [{ auth: { authorizeUrl: 'javascript:alert(1)' } }, 'auth.authorizeUrl'],
  [{ auth: { accessTokenUrl: 'http://' } }, 'auth.accessTokenUrl'],
  [{ auth: { requestTokenUrl: ' ' } }, 'auth.requestTokenUrl'],
  [{ route: 'paste', callbackUrl: 'done' }, 'auth.callback'],
  [{ port: '80a' }, 'port'],
  [{ kind: 'renewal' }, 'auth.sessionHandle'],
])('%j is refused before anything is sent', async (plan, field) => {
  const visits = [];
  const provider = await sandbox({ onVisit: (visit) => visits.push(visit) });
  await expect(startFlow(provider, plan)).rejects.toMatchObject({ failure: { field } });
  expect(visits).toEqual([]);
});
