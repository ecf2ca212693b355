import { expect, it } from 'vitest';
import { readSingleRequest } from './single-request';
import { read, row } from './testing/read';

const STALE = 'oauth_nonce=n&oauth_timestamp=1&oauth_signature=c2ln%3D';
const SIGNED = `oauth_consumer_key=c%20k&oauth_token=t&oauth_signature_method=HMAC-SHA256&${STALE}`;
const asHeader = (form: string) =>
  `Authorization: OAuth ${form.replace(/=([^&]*)/g, '="$1"').replaceAll('&', ', ')}`;
const authOf = (text: string) => readSingleRequest(text).request.auth;

it.each([
  ['header', `curl 'https://a.test/p?f[1]=%E9' -d a=b+c -H '${asHeader(SIGNED)}'`],
  ['query', `curl 'https://a.test/p?${SIGNED}&f[1]=%E9' -d a=b+c`],
  [
    'body',
    `POST https://a.test/p?f[1]=%E9\nHost: a.test\nContent-Type: application/x-www-form-urlencoded\n\na=b+c&${SIGNED}`,
  ],
])('turns OAuth parameters in the %s into settings', async (placement, text) => {
  const { first, remarks } = await read(text);
  expect(first).toMatchObject({
    name: 'POST /p',
    url: 'https://a.test/p?f[1]=%E9',
    headers: [row('Content-Type', 'application/x-www-form-urlencoded')],
    body: { kind: 'form', fields: [row('a', 'b c')] },
    effectiveAuth: {
      placement,
      consumerKey: 'c k',
      consumerSecret: '{{consumer_secret}}',
      token: 't',
      tokenSecret: '{{token_secret}}',
      signatureMethod: 'HMAC-SHA256',
      version: '',
      nonce: '',
      timestamp: '',
      extraParams: [],
    },
  });
  expect(remarks).toContain('signature, nonce and timestamp are stale');
});

it('keeps the realm, an empty token, the kind of body hash and extra parameters', () => {
  const hash = '47DEQpj8HBSa%2B%2FTImW%2B5JCeuQeRkm5NMpJWZG3hSuFU%3D';
  const header = asHeader(
    `realm=a%20b&oauth_consumer_key=k&oauth_token=&oauth_body_hash=${hash}&xoauth_id=7&oauth_signature_method=HMAC-SHA384`,
  );
  expect(authOf(`curl a.test -H '${header}'`)).toMatchObject({
    realm: 'a%20b',
    sendEmptyToken: true,
    bodyHash: 'sha256',
    extraParams: [row('xoauth_id', '7')],
    customMethod: { family: 'hmac', digest: 'sha384' },
  });
});

it('recovers the secrets from a PLAINTEXT signature', () => {
  const url = 'a.test?oauth_signature_method=PLAINTEXT&oauth_signature=c%2526s%26ts';
  expect(authOf(`curl '${url}'`)).toMatchObject({ consumerSecret: 'c&s', tokenSecret: 'ts' });
});

it.each([
  ['-u u:p:q a.test', { kind: 'basic', username: 'u', password: 'p:q' }],
  ['http://u:p%40@a.test', { kind: 'basic', username: 'u', password: 'p@' }],
  ["-H 'authorization: bearer b' a.test", { kind: 'bearer', bearerToken: 'b' }],
  ["-H 'Authorization: Basic {{pair}}' a.test", { kind: 'none' }],
  ['a.test/authorize?oauth_token=t', { kind: 'none' }],
])('reads the credentials in curl %s', (options, auth) => {
  expect(authOf(`curl ${options}`)).toEqual(auth);
});

it.each(['a=%E9', '{"a":"b=c"}', 'bare'])('keeps the form body %s as it was encoded', (text) => {
  expect(readSingleRequest(`curl a.test -d '${text}'`).request.body).toEqual({ kind: 'text', text });
});

it('takes braces as variables only in a template', () => {
  const bodyOf = (url: string) => readSingleRequest(`curl '${url}' --json '"{{a}}"'`).request.body;
  expect(bodyOf('{{base}}/p')).toMatchObject({ text: '"{{a}}"' });
  expect(bodyOf('a.test')).toMatchObject({ text: '"{{$braces}}a}}"' });
});

it('says when the scheme is a guess', () => {
  expect(readSingleRequest('GET /p HTTP/1.1\nHost: a.test').notes).toEqual([
    expect.stringContaining('http or https'),
  ]);
});

it('sets shared credentials once, and gives each consumer its own secret', async () => {
  const entry = (path: string) => ({
    request: { method: 'GET', url: `https://a.test/${path}` },
    response: { status: 200 },
  });
  const entries = ['open', `a?${SIGNED}`, `b?${SIGNED}`, 'c?oauth_consumer_key=other'].map(entry);
  const { collection, summary, remarks } = await read({ log: { entries } });
  expect(collection.auth).toMatchObject({ consumerKey: 'c k' });
  expect(collection.items.map(({ request }) => request.auth)).toMatchObject([
    { kind: 'none' },
    { kind: 'inherit' },
    { kind: 'inherit' },
    { consumerSecret: '{{consumer_secret_2}}', tokenSecret: '' },
  ]);
  expect(summary).toMatchObject({ formats: ['HAR'], requests: 4, oauth1Requests: 3 });
  expect(remarks).toContain('Recorded responses were dropped.');
});
