import { createHash, createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import vectors from '../../oauth/fixtures/published-vectors.json';
import { readScene } from '../scene';
import { capture, NOW_MS, SECRETS } from '../testing/captures';
import { runChecks } from './checks';

function warnings({ response, ...request }) {
  const scene = readScene({ request: capture('x', request), response, secrets: SECRETS });
  return runChecks(scene, '', NOW_MS).flatMap(({ status, message }) => (status === 'warn' ? message : []));
}

const hash = (body, digest = 'sha1') => createHash(digest).update(body).digest('base64');
const hashed = (body, oauth_body_hash, oauth = {}) => ({
  body,
  type: 'application/json',
  oauth: { oauth_body_hash, ...oauth },
});
const refusal = (header) => `HTTP/1.1 401 Unauthorized\n${header}\n\n`;
const [published] = vectors.wrong_body_hashes;
const ELEVEN = Array.from({ length: 11 }, (_, index) => `k[${index}]=`).join('&');

test('an ordinary request draws no warning', () => {
  expect(warnings(hashed('{"a":1}', hash('{"a":1}')))).toEqual([]);
});

test('providers that would sign the request differently are named', () => {
  const scene = readScene({ request: capture('x', { url: '?flag' }), secrets: SECRETS });
  const { message } = runChecks(scene, '', NOW_MS).find(({ topic }) => topic === 'Provider');
  expect(message).toMatch(/^Magento 1, OpenMage \(byte order\) and Magento 2 would/);
});

test.each([
  [{ oauth: { oauth_timestamp: '1700000000000' } }, /milliseconds/],
  [{ oauth: { oauth_timestamp: '1700000000.5' } }, /not a whole number/],
  [{ oauth: { oauth_timestamp: '1699996400' } }, /1 h behind this machine’s clock/],
  [{ response: refusal('Date: Tue, 14 Nov 2023 22:06:20 GMT') }, /7 min ahead of the server’s clock/],
  [{ oauth: { oauth_nonce: undefined } }, /oauth_nonce/],
  [{ response: 'oauth_problem=nonce_used' }, /nonce_used/],
  [
    { oauth: { realm: 'photos' }, response: refusal('WWW-Authenticate: OAuth realm="Photos"') },
    /server names `Photos`/,
  ],
  [{ headers: ['X-Forwarded-Proto: http'] }, /passed through a proxy/],
  [{ oauth: { page: '1' } }, /`page` is in the Authorization header/],
  [{ oauth: { oauth_version: '1.0a' } }, /must be `1.0`/],
  [{ url: '?q=hi!' }, /unescaped/],
  [{ url: `https://shop.test/api/rest/orders?${ELEVEN}` }, /^Magento 1 sorts numbers/],
  [
    { url: 'https://1.restlets.api.netsuite.com/r', oauth: { realm: '1' } },
    /NetSuite accepts only HMAC-SHA256/,
  ],
  [hashed(published.body, published.wrong_body_hash), /base64 of the hex digest/],
  [hashed('{}', createHmac('sha1', 'cs&ts').update('{}').digest('base64')), /an HMAC with the signing key/],
  [
    hashed('{}', hash('{}'), { oauth_signature_method: 'HMAC-SHA256' }),
    /uses SHA-1, but the signature uses SHA-256/,
  ],
  [hashed('{"a":[1,2]}', hash('{"a": [1, 2]}')), /serialised differently/],
  [hashed('{"a":"/"}', hash('{"a":"\\/"}')), /slashes escaped/],
  [hashed('{\r\n}', hash('{\n}')), /LF line endings/],
  [hashed('{}', hash('other')), /No known mistake/],
  [{ body: 'a=1', oauth: { oauth_body_hash: hash('a=1') } }, /not be sent with a form/],
])('warning %#', (request, message) => {
  expect(warnings(request)).toEqual([expect.stringMatching(message)]);
});
