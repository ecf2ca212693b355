import { createHmac } from 'node:crypto';
import { DIALECTS } from '@shared/dialects';
import { applyPreset, PRESETS } from '@shared/presets';
import { newOAuth1Auth } from '@shared/request-defaults';
import { findSignatureMethod } from '@shared/signature-methods';
import { describe, expect, test } from 'vitest';
import { traceBaseString } from '../base-string';
import { readParameters } from '../collect';
import { findDialect } from '../dialects';
import awkward from '../fixtures/awkward-requests.json';
import { quirkWarnings } from '../quirk-warnings';
import { compareNaturally } from '../rules/sorting';
import { signRequest } from '../sign';
import { verifySignature } from '../signature';

const FORM = 'application/x-www-form-urlencoded';
const STAMP = { nonce: 'n', timestamp: '1' };
const CREDENTIALS = { consumerKey: 'ck', consumerSecret: 'c+s', token: 'tk', tokenSecret: 't/s' };
const ELEVEN = Array.from({ length: 11 }, (_, index) => `k[${index}]=`).join('&');
const UPLOAD =
  '--b\r\nContent-Disposition: form-data; name="title"\r\n\r\nMy cat\r\n--b\r\nContent-Disposition: form-data; name="photo"; filename="c.jpg"\r\n\r\nJFIF\r\n--b--\r\n';

function wire(
  query,
  { body = '', method = body ? 'POST' : 'GET', type = FORM, origin = 'https://shop.test/r' } = {},
) {
  return {
    method,
    url: `${origin}?${query}`,
    headers: body ? [['Content-Type', type]] : [],
    body: Buffer.from(body),
  };
}

const sign = (request, fields) => signRequest(request, newOAuth1Auth({ ...CREDENTIALS, ...fields }), STAMP);
const indexes = (order) => order.map((index) => `k%5B${index}%5D=`).join('&');

describe('the joined parameters', () => {
  test.each([
    ['magento1', wire(ELEVEN), indexes([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])],
    ['openmage', wire(ELEVEN), indexes([0, 1, 10, 2, 3, 4, 5, 6, 7, 8, 9])],
    ['magento2-ksort', wire(ELEVEN), indexes([0, 10, 1, 2, 3, 4, 5, 6, 7, 8, 9])],
    ['magento1', wire('a[]=1&a[]=2&flag&t=ab==&q=x+y'), 'a%5B%5D=2&q=x%2By'],
    ['magento2', wire('a=query', { body: 'a=body&b.c=x+y' }), 'a=query&b_c=x%20y'],
    ['magento2-ksort', wire('flag&q=x+y&10=a&9=b'), '9=b&10=a&flag=&q=x%20y'],
    // The names and their order are what PHP's parse_str gives.
    [
      'woocommerce',
      wire('g=3&a.b=1&c[]=x&c[5]=y&c[]=z&d[x=2&e=1&e=2&f[z]=1&f[y]=2'),
      'a_b=1&c%5B0%5D=x&c%5B5%5D=y&c%5B6%5D=z&d_x=2&e=2&f%5Bz%5D=1&f%5By%5D=2&g=3',
    ],
    ['woocommerce', wire('a[x]=query&b:c[d:e]=1', { body: 'a[y]=body' }), 'a%5By%5D=body&b%3Ac%5Bd:e%5D=1'],
    ['woocommerce', wire('a=1', { method: 'PUT', body: 'b=2' }), 'a=1'],
    ['wordpress', wire('a:b[c]=%252F'), 'a:b%5Bc%5D=%2F'],
    ['flickr', wire('', { body: UPLOAD, type: 'multipart/form-data; boundary=b' }), 'title=My%20cat'],
    ['canvas', wire('a=1', { body: 'a=1&b=2' }), 'a=1&b=2'],
    ['mediawiki', wire('a=query&title=Special:OAuth', { body: 'a=body' }), 'a=body&title=Special%3AOAuth'],
    [
      'mastercard',
      { ...wire(''), headers: [['Authorization', 'OAuth oauth_consumer_key="a!b"']] },
      'oauth_consumer_key=a!b',
    ],
  ])('%s, case %#', (name, request, normalized) => {
    expect(traceBaseString(request, findDialect(name)).normalized).toBe(normalized);
  });
});

test('natural order is that of PHP’s strnatcmp', () => {
  const sorted = '007 8 a%2Cb a%3Ab a%20b a001 a01 a1 a2 a10b k k%5B0%5D k%5B9%5D k%5B10%5D'.split(' ');
  expect(sorted.toReversed().sort(compareNaturally)).toEqual(sorted);
});

test.each([
  ['woocommerce', 'c+s&'],
  ['wordpress', 'c+s&t/s'],
  ['magento1', 'c%2Bs&t%2Fs'],
])('%s signs with the key %s', (dialect, key) => {
  const { trace } = sign(wire('a=1'), { dialect });
  expect(trace.signature).toBe(createHmac('sha1', key).update(trace.baseString).digest('base64'));
});

test.each(DIALECTS)('$title verifies what it signs, in each placement', ({ name }) => {
  const dialect = findDialect(name);
  for (const { method, url, content_type, body } of awkward.cases) {
    for (const placement of [
      'header',
      'query',
      ...(method === 'POST' && content_type === FORM ? ['body'] : []),
    ]) {
      const unsigned = { method, url, headers: [['Content-Type', content_type]], body: Buffer.from(body) };
      const { request } = sign(unsigned, { dialect: name, placement });
      const { value } = readParameters(request, dialect).find((each) => each.name === 'oauth_signature');
      const { baseString } = traceBaseString(request, dialect);
      expect(
        verifySignature(value, baseString, findSignatureMethod('HMAC-SHA1'), CREDENTIALS, dialect),
        url,
      ).toBe(true);
    }
  }
});

test('a trace marks only the departures that touch the request', () => {
  const steps = (query, dialect) => sign(wire(query), { dialect }).trace.departures.map(({ step }) => step);
  expect(steps('k[0]=&k[9]=', 'magento1')).toEqual([]);
  expect(steps(`${ELEVEN}&flag`, 'magento1')).toEqual(['collect', 'sort']);
  expect(steps('a=1', 'woocommerce')).toEqual(['key', 'key']);
});

test('a dialect is found by a preset’s name too, and an unknown one is refused', () => {
  expect(findDialect('Magento 2')).toBe(findDialect('magento2'));
  expect(findDialect('netsuite')).toBe(findDialect(''));
  expect(() => findDialect('magento3')).toThrow('There is no dialect named "magento3".');
});

describe('presets', () => {
  function warnings(preset, request, fields = {}) {
    const auth = { ...applyPreset(newOAuth1Auth(CREDENTIALS), preset, request.url), ...fields };
    return quirkWarnings(signRequest(request, auth, STAMP).request, auth).map(({ message }) => message);
  }
  const netsuite = wire('', { origin: 'https://123456-sb1.suitetalk.api.netsuite.com/services/rest' });

  test.each([
    ['magento1', wire(ELEVEN), {}, /\[9\] comes before \[10\].*allowed for here/],
    ['magento1', wire(ELEVEN), { dialect: '' }, /expect a rejection/],
    ['magento2', wire('a=1'), { placement: 'query' }, /only from the Authorization header/],
    ['wordpress', wire('a=1', { method: 'PATCH' }), {}, /PATCH/],
    ['netsuite', netsuite, { realm: '123456-sb1' }, /realm: 123456_SB1/],
    ['trello', wire('a=1'), { signatureMethod: 'PLAINTEXT' }, /only HMAC-SHA1/],
    ['x', wire('status=hi!'), {}, /sent unescaped/],
    ['lti', wire('', { body: 'a=x%0Ay' }), {}, /CRLF/],
    ['etrade', wire(''), { callback: 'https://app.test/' }, /only oob/],
  ])('%s warns of a known quirk, case %#', (preset, request, fields, message) => {
    expect(warnings(preset, request, fields)).toEqual([expect.stringMatching(message)]);
  });

  test('a request that meets no quirk draws no warning', () => {
    expect(warnings('magento1', wire('k[0]=a&k[9]=b'))).toEqual([]);
    expect(warnings('netsuite', netsuite, { realm: '123456_SB1' })).toEqual([]);
    expect(warnings('discogs', wire('a=1'))).toEqual([]);
  });

  test.each(PRESETS)('$title starts from a method that it accepts', ({ settings, methods }) => {
    expect(methods.length === 0 || methods.includes(settings.signatureMethod)).toBe(true);
  });

  test('switching keeps the credentials and what was typed, and drops what the last preset set', () => {
    const typed = newOAuth1Auth({ ...CREDENTIALS, callback: 'https://app.test/back' });
    const magento = applyPreset(typed, 'magento1', '{{shop}}/api/rest/orders');
    expect(magento).toMatchObject({
      ...CREDENTIALS,
      dialect: 'magento1',
      requestTokenUrl: '{{shop}}/oauth/initiate',
    });
    expect(applyPreset(magento, '', 'https://moved.test/')).toEqual(typed);
  });
});
