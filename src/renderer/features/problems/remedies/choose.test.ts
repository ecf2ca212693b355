import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { expect, test } from 'vitest';
import { chooseRemedies } from './choose';
import { addParameters } from './parameters';

const row = (name, value, enabled = true) => ({ name, value, enabled });

function remediesFor(problem, { auth = {}, request = {}, signed = {} } = {}) {
  const parameters = Object.entries(signed).map(([name, value]) => ({ name, value }));
  return chooseRemedies({
    problem,
    sent: { url: 'https://api.test:8443/a', trace: { parameters } },
    request: newRequest(request),
    auth: newOAuth1Auth(auth),
  });
}

test.each([
  [['1.9', '1.10'], '1.0', '1.9'],
  [['0.9', '1.10'], '1.0a', '1.0'],
  [undefined, '1.0a', '1.0'],
  [undefined, '1.0', undefined],
  [['1.10', '1.9'], '1.0', undefined],
])('with %j accepted and %s sent, the version offered is %s', (acceptableVersions, sent, offered) => {
  const [remedy] = remediesFor(
    { code: 'version_rejected', acceptableVersions },
    { signed: { oauth_version: sent } },
  );
  expect(remedy?.auth.version).toBe(offered);
});

test('the clock is corrected for the host that refused, and only when it is wrong', () => {
  const refused = (clock) => remediesFor({ code: 'timestamp_refused', clock });
  expect(refused({ error: 420, offset: -420 })[0].clock).toEqual({ host: 'api.test:8443', seconds: -420 });
  expect(refused({ error: 420, offset: 1 })[0].clock.seconds).toBe(0);
  expect(refused({ error: 1, offset: -1 })).toEqual([]);
  expect(refused(undefined)).toEqual([]);
});

test('a parameter that was sent but is said to be absent is moved, not added', () => {
  const problem = { code: 'parameter_absent', parametersAbsent: ['oauth_nonce', 'oauth_signature'] };
  expect(remediesFor(problem, { signed: { oauth_nonce: 'n' } })).toMatchObject([
    { auth: { placement: 'query' } },
  ]);
});

test('a typed copy of a protocol parameter is dropped, and the built-in one stays', () => {
  const problem = {
    code: 'parameter_rejected',
    parametersRejected: [
      ['oauth_version', '1.0'],
      ['a b', '1'],
    ],
  };
  const request = {
    url: 'https://api.test/?oauth_version=1.0&a+b=1&c=2',
    body: { kind: 'form', fields: [row('a b', '1')] },
  };
  const [remedy] = remediesFor(problem, { request });
  expect(remedy.auth).toEqual({});
  expect(remedy.request).toMatchObject({
    url: 'https://api.test/?c=2',
    body: { fields: [row('a b', '1', false)] },
  });
});

test('what cannot be dropped is not offered', () => {
  const problem = {
    code: 'parameter_rejected',
    parametersRejected: [
      ['oauth_token', 't'],
      ['oauth_nonce', 'n'],
    ],
  };
  expect(remediesFor(problem, { auth: { token: 't' } })).toEqual([]);
});

test('renewal is offered only with a session handle', () => {
  const flows = (auth) => remediesFor({ code: 'token_expired' }, { auth }).map(({ flow }) => flow);
  expect(flows({ sessionHandle: 'h' })).toEqual(['renewal', 'new']);
  expect(flows({})).toEqual(['new']);
});

test('a name from the server cannot call up a variable', () => {
  const added = (body) =>
    addParameters([['oauth_{{secret}}', '']], newRequest({ url: 'https://api.test/', body }), newOAuth1Auth())
      .request;
  expect(added({ kind: 'none' }).url).toBe('https://api.test/?oauth_%7B%7Bsecret%7D%7D=');
  expect(added({ kind: 'form', fields: [] }).body.fields).toEqual([row('oauth_{{$braces}}secret}}', '')]);
});
