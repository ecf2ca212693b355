import { expect, test } from 'vitest';
import { explainKey, explainSort, explainUri } from './explain';

test.each([
  [
    'http://EXAMPLE.COM:80/r%20v/X?id=123',
    'http://example.com/r%20v/X',
    /lower case; the default port 80 is dropped; the query/,
  ],
  ['https://www.example.net:8080/?q=1', 'https://www.example.net:8080/', /port 8080 stays/],
  ['http://[::1]', 'http://[::1]/', /Here the empty path becomes `\/`\.$/],
  ['http://example.com/a', 'http://example.com/a', /already in that form/],
])('says what happens to %s', (url, baseUri, words) => {
  expect(explainUri({ url, baseUri })).toMatch(words);
});

test.each([
  [['k10', 'k9'], '`k10` comes before `k9`'],
  [['Title', 'oauth_nonce'], '`Title` comes before `oauth_nonce`'],
  [['tag', 'tag'], '`tag` repeats'],
  [['a', 'b'], 'does not matter'],
])('points out what is surprising in the order %j', (names, words) => {
  expect(explainSort({ sorted: names.map((name) => ({ name })) })).toContain(words);
});

test('points out the ampersand that stays without a token secret', () => {
  const explained = (key) => explainKey({ key: { kind: 'secrets', key }, signatureMethod: {} });
  expect(explained('secret&')).toContain('the `&` stays');
  expect(explained('secret&token')).not.toContain('stays');
});
