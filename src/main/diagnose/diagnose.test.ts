import { createSign, generateKeyPairSync } from 'node:crypto';
import { DIAGNOSE_EXAMPLES } from '@shared/diagnose-examples';
import { WorkbenchError } from '@shared/failure';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import vectors from '../oauth/fixtures/published-vectors.json';
import { diagnose } from './diagnose';
import { capture, GET, hmac, idsOf, OAUTH, POST, SECRETS, URI } from './testing/captures';

const PLAIN = `${GET}${OAUTH}`;
const run = (request, more = {}, budgetMs = undefined) =>
  diagnose({ request, secrets: SECRETS, ...more }, { budgetMs });

function fromVector(
  { method, url, body, content_type, oauth_params, consumer_secret, token_secret },
  signature,
) {
  const oauth = { oauth_nonce: undefined, oauth_timestamp: undefined, ...oauth_params };
  const request = capture(signature, { method, url, body: body ?? undefined, type: content_type, oauth });
  return { request, secrets: { consumerSecret: consumer_secret ?? '', tokenSecret: token_secret ?? '' } };
}

test('a right signature that the server refused is not presented as all clear', () => {
  const request = capture(hmac(PLAIN));
  const refusal = 'oauth_problem=signature_invalid';
  expect(run(request)).toMatchObject({ verdict: 'valid', disputed: false });
  expect(run(request, { response: refusal })).toMatchObject({ verdict: 'valid', disputed: true });
  expect(run(request, { response: `${refusal}&debug_sbs=${PLAIN}` }).headline).toContain('holds another key');
});

describe('published vectors', () => {
  test.each(vectors.requests)('$id is valid', (vector) => {
    const input = fromVector(vector, vector.signature);
    const secrets = { ...input.secrets, publicKey: vector.public_key_der_base64 };
    expect(diagnose({ ...input, secrets }).verdict).toBe('valid');
  });

  const MISTAKE_IN = {
    'rfc5849-3.1-as-printed': 'other-method',
    'so-15606158-hex': 'base64-of-hex',
    'postman-8879': 'values-not-decoded',
  };
  test.each(vectors.wrong_signatures)('$id is explained', (vector) => {
    const diagnosis = diagnose(fromVector(vector, vector.wrong_signature));
    expect(idsOf(diagnosis)[0]).toEqual([MISTAKE_IN[vector.id]]);
    expect(diagnosis.explanations[0]).toMatchObject({
      baseString: vector.wrong_base_string,
      key: { text: vector.wrong_key },
    });
    expect(diagnosis.expected.signature).toBe(vector.correct_signature);
  });
});

describe('input', () => {
  const signature = hmac(`${GET}a%3D1%26${OAUTH}`);
  const header = capture(signature).split('\r\n')[1];
  const url = 'https://api.test/r?a=1';
  const entry = (target, status, headers) => ({
    request: { method: 'GET', url: target, headers },
    response: { status, headers: [], content: { text: '' } },
  });
  const signedHeaders = [{ name: 'Authorization', value: header.slice('Authorization: '.length) }];

  test.each([
    ['raw HTTP with LF', `GET /r?a=1 HTTP/1.1\nHost: api.test\n${header}\n`],
    ['HTTP/2', `:method: GET\n:scheme: https\n:authority: api.test\n:path: /r?a=1\n${header}`],
    ['cURL', `curl '${url}' \\\n  -H '${header}'`],
    [
      'HAR',
      JSON.stringify({
        log: {
          entries: [
            entry(`${url}1`, 200, signedHeaders),
            entry(url, 404, []),
            entry(url, 401, signedHeaders),
          ],
        },
      }),
    ],
    [
      'a signed URL',
      `${url}&${decodeURIComponent(OAUTH)}&oauth_signature=${encodeURIComponent(signature)}\n`,
    ],
    ['a URL, then a header', `GET ${url}\n${header}`],
    [
      'a wrapped header value, then a URL',
      `${header.slice('Authorization: '.length).replaceAll(', ', ',\r\n  ')}\r\n\r\n${url}`,
    ],
  ])('%s', (_, request) => {
    expect(run(request, {}, 0).verdict).toBe('valid');
  });

  test.each([
    ['', {}, 'There is no request.'],
    [header, {}, 'needs the URL'],
    [url, {}, 'no oauth_signature.'],
    [
      capture('x', { oauth: { oauth_signature_method: 'ROT13' } }),
      {},
      '"ROT13" is not a known signature method.',
    ],
    [capture('x', { oauth: { oauth_signature_method: 'RSA-SHA1' } }), {}, 'needs the public key'],
    [capture('x'), { secrets: {} }, 'needs the consumer secret'],
    [capture('x'), { baseString: 'hello' }, 'not a signature base string'],
  ])('bad input %# names its cause', (request, more, message) => {
    expect(() => run(request, more)).toThrow(message);
  });

  test('any text gives a verdict or a clear error', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('&', '=', '[', '[]', '[a]', '%', '%E9', '+', '?', '#', '\n', '__proto__'),
    );
    const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
    const property = fc.property(text, text, text, (query, body, logged) => {
      try {
        const { verdict } = run(
          capture(hmac('other'), { url: `?${query}`, body }),
          { baseString: `${POST}${logged}` },
          15,
        );
        expect(verdict).toBe('unexplained');
      } catch (error) {
        if (!(error instanceof WorkbenchError) || error.failure.code !== 'invalid-input') throw error;
      }
    });
    fc.assert(property, { seed: 5849, numRuns: 60 });
  });
});

describe('an unknown scheme', () => {
  const withoutScheme = (request) =>
    request.replace('https://api.test', '').replace('\r\n', '\r\nHost: api.test\r\n');

  test.each(['http', 'https'])('is taken to be %s when that verifies', (scheme) => {
    const signed = PLAIN.replace('https', scheme);
    const { verdict, expected, notes } = run(withoutScheme(capture(hmac(signed))));
    expect([verdict, expected.baseString]).toEqual(['valid', signed]);
    expect(notes).toEqual([expect.stringContaining(`${scheme} is assumed`)]);
  });

  test('does not count as a mistake', () => {
    const signed = PLAIN.replace('https', 'http');
    const diagnosis = run(withoutScheme(capture(hmac(signed, 'cs&'))));
    expect(idsOf(diagnosis)).toEqual([['token-secret-left-out']]);
    expect(diagnosis.expected.baseString).toBe(signed);
  });
});

describe('combinations', () => {
  test('three mistakes in three steps', () => {
    const signed = `get&${URI}&a%3Dx%2By%26${OAUTH}`;
    const diagnosis = run(
      capture(btoa(Buffer.from(hmac(signed), 'base64').toString('hex')), { url: '?a=x%20y' }),
    );
    expect(idsOf(diagnosis)).toEqual([['base64-of-hex', 'space-as-plus', 'lower-case-method']]);
  });

  test.each([
    // The request has no space until its filter turns into [object Object].
    [
      { url: '?f[1][gt]=70' },
      `${GET}f%3D%255Bobject%2BObject%255D%26${OAUTH}`,
      'cs&ts',
      ['nested-as-object', 'space-as-plus'],
    ],
    // The key has no bare & to lose until the token secret is left out.
    [{}, PLAIN, 'cs', ['token-secret-left-out', 'key-without-ampersand']],
  ])('a mistake that is idle alone counts in company, case %#', (request, signed, key, ids) => {
    expect(idsOf(run(capture(hmac(signed, key), request)))[0]).toEqual(ids);
  });

  test('a tie is reported as one, the more common mistake first', () => {
    const diagnosis = run(capture(hmac(PLAIN), { url: '?flag' }));
    expect(idsOf(diagnosis)).toEqual([['query-not-signed'], ['blank-values-dropped']]);
    expect(diagnosis.headline).toBe('2 explanations fit equally well');
  });

  test.each([
    ['encoder-encode-uri', encodeURI],
    ['encoder-escape', globalThis.escape],
    ['encoder-url-encoder', (text) => new URLSearchParams({ text }).toString().slice('text='.length)],
  ])('%s, really used for both passes and the key, is one mistake', (id, encode) => {
    const value = 'é ~*!@/+';
    const signed = ['GET', 'https://api.test/r', `a=${encode(value)}&${decodeURIComponent(OAUTH)}`]
      .map((part) => encode(part))
      .join('&');
    const request = capture(hmac(signed, `${encode('c s@~')}&ts`), {
      url: `?a=${encodeURIComponent(value)}`,
    });
    expect(idsOf(run(request, { secrets: { ...SECRETS, consumerSecret: 'c s@~' } }))).toEqual([[id]]);
  });
});

test('RSA needs only the public key', () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 1024,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
  const signed = `${GET}a%3Dx%2By%26${OAUTH.replace('HMAC', 'RSA')}`;
  const signature = createSign('sha256').update(signed).sign(privateKey, 'base64');
  const diagnosis = run(
    capture(signature, { url: '?a=x%20y', oauth: { oauth_signature_method: 'RSA-SHA1' } }),
    { secrets: { publicKey } },
  );
  expect(idsOf(diagnosis)).toEqual([['other-algorithm', 'space-as-plus']]);
  expect(diagnosis.expected).toMatchObject({ key: null, signature: null });
});

describe('unexplained', () => {
  test.each([
    ['HMAC-SHA1', hmac(PLAIN, 'cs&tz')],
    ['PLAINTEXT', 'cs&tz'],
  ])('a wrong secret under %s is never explained', (method, signature) => {
    const { verdict, explanations, summary, search } = run(
      capture(signature, { oauth: { oauth_signature_method: method } }),
    );
    expect([verdict, explanations]).toEqual(['unexplained', []]);
    expect(search).toMatchObject({ depth: 3, complete: true });
    expect(summary).toContain('wrong secret');
  });

  test('a search that runs out of time says how far it came', () => {
    const { verdict, search, ruledOut } = run(capture(hmac(PLAIN, 'other')), {}, 0);
    expect([verdict, search.complete]).toEqual(['unexplained', false]);
    expect(ruledOut.join(' ')).toMatch(/those with 1 mistake\. The rest are not ruled out/);
    expect(ruledOut.join(' ')).not.toContain('known mistakes');
  });

  test('a signature of the wrong length is called that', () => {
    expect(run(capture('REDACTED')).summary).toContain('28 characters of base64; it has 8');
  });
});

describe('a logged base string', () => {
  test('is read out of a log line, and known for the signer’s', () => {
    const signed = `${POST}${OAUTH}`;
    const { logged } = run(capture(hmac(signed)), { baseString: `DEBUG base=b'${signed}' (signing)` });
    expect(logged).toMatchObject([{ side: 'signer', baseString: signed }]);
  });

  test('is looked into without secrets, and nothing is claimed of the signature', () => {
    const diagnosis = run(capture(hmac(PLAIN)), { baseString: `${POST}${OAUTH}`, secrets: {} });
    expect(diagnosis).toMatchObject({
      headline: 'The signature cannot be checked without the secret',
      expected: { key: null, signature: null },
      logged: [{ side: 'unknown', departures: [[{ id: 'other-method' }]] }],
    });
  });

  test('that the server echoed names the dialects that would match it', () => {
    const response = `oauth_problem=signature_invalid&debug_sbs=${GET}a%3D2%26${OAUTH}`;
    const { verdict, logged } = run(capture(hmac(`${GET}a%3D1%26a%3D2%26${OAUTH}`), { url: '?a=1&a=2' }), {
      response,
    });
    expect(verdict).toBe('valid');
    expect(logged).toMatchObject([{ side: 'server', departures: [[{ id: 'repeats-collapsed' }]] }]);
    expect(logged[0].summary).toContain('WooCommerce');
  });
});

test('a masked key shows the mistake but not the secrets', () => {
  const secrets = { consumerSecret: 'hunter2', tokenSecret: 'open+sesame' };
  const [{ key, mistakes }] = run(capture(hmac(PLAIN, 'hunter2&open+sesame')), { secrets }).explanations;
  expect(key.masked).toBe('••••&••••+••••');
  expect(mistakes[0].where).toBe('The key was `••••&••••+••••` in place of `••••&••••%2B••••`.');
});

test('the worked examples show what they are meant to', () => {
  const [magento, script, provider] = DIAGNOSE_EXAMPLES.map(({ input }) => diagnose(input));
  expect(idsOf(magento)).toEqual([['nested-as-object']]);
  expect(idsOf(script)[0]).toEqual(['encoder-php-urlencode', 'key-without-ampersand']);
  expect(provider).toMatchObject({
    verdict: 'valid',
    logged: [{ departures: [[{ id: 'nested-as-array' }]] }],
  });
});
