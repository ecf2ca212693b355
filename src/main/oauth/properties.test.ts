import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';
import { SIGNATURE_METHODS } from '@shared/signature-methods';
import { FORM_CONTENT_TYPE, type Pair, type WireRequest } from '@shared/wire';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { oauth, STAMP } from '../requests/testing/requests';
import { formatAuthorizationHeader, parseAuthorizationHeader } from './authorization-header';
import { traceBaseString } from './base-string';
import { readParameters } from './collect';
import { percentDecode, percentEncode } from './percent';
import { signRequest } from './sign';
import { verifySignature } from './signature';

const oauthSign = createRequire(import.meta.url)('oauth-sign');

fc.configureGlobal({ seed: 5849, numRuns: 300 });

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'%+&= "\\,[]2Fé') }),
);
const pairs = fc.array(fc.tuple(text, text), { maxLength: 6 });

/** Encoded by URLSearchParams, which spells a space as + and leaves * alone. */
function formPost(query: Pair[], body: Pair[]): WireRequest {
  return {
    method: 'POST',
    url: `https://api.example.com/r?${new URLSearchParams(query)}`,
    headers: [['Content-Type', FORM_CONTENT_TYPE]],
    body: Buffer.from(String(new URLSearchParams(body))),
  };
}

describe('percent-encoding', () => {
  it('leaves only unreserved characters and upper-case escapes, which any decoder undoes', () => {
    fc.assert(
      fc.property(text, (input) => {
        const encoded = percentEncode(input);
        expect(encoded).toMatch(/^(?:[A-Za-z\d._~-]|%[\dA-F]{2})*$/);
        expect([decodeURIComponent(encoded), percentDecode(encoded)]).toEqual([input, input]);
      }),
    );
  });

  it('keeps any bytes through decoding and encoding, UTF-8 or not', () => {
    fc.assert(
      fc.property(fc.uint8Array({ min: 0x7f }), (bytes) => {
        const escaped = Buffer.from(bytes).toString('hex').toUpperCase().replace(/../g, '%$&');
        expect(percentEncode(percentDecode(escaped))).toBe(escaped);
      }),
    );
  });
});

describe('signing', () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const auths = fc.record({
    consumerKey: text,
    consumerSecret: text,
    token: text,
    tokenSecret: text,
    realm: fc.string(),
    placement: fc.constantFrom('header', 'query', 'body'),
  });

  it('agrees with the oauth-sign package', () => {
    fc.assert(
      fc.property(pairs, pairs, auths, (query, body, fields) => {
        const { trace } = signRequest(
          formPost(query, body),
          oauth({ ...fields, sendEmptyToken: true }),
          STAMP,
        );
        const parameters: Record<string, string[]> = Object.create(null);
        for (const [name, value] of [...query, ...body])
          parameters[name] = [...(parameters[name] ?? []), value];
        Object.assign(parameters, {
          oauth_consumer_key: fields.consumerKey,
          oauth_token: fields.token,
          oauth_nonce: STAMP.nonce,
          oauth_timestamp: STAMP.timestamp,
          oauth_signature_method: 'HMAC-SHA1',
          oauth_version: '1.0',
        });
        const secrets = [fields.consumerSecret, fields.tokenSecret];
        expect(trace.signature).toBe(
          oauthSign.hmacsign('POST', 'https://api.example.com/r', parameters, ...secrets),
        );
      }),
    );
  });

  it('gives a request that verifies as it is, and not once it has changed', () => {
    fc.assert(
      fc.property(
        pairs,
        pairs,
        auths,
        fc.constantFrom(...SIGNATURE_METHODS),
        (query, body, fields, method) => {
          const auth = oauth({
            ...fields,
            signatureMethod: method.name,
            accessorSecret: `${fields.consumerSecret}!`,
          });
          const { request } = signRequest(formPost(query, body), auth, STAMP, privateKey);
          const signature =
            readParameters(request).find(({ name }) => name === 'oauth_signature')?.value ?? '';
          const verifies = (received: WireRequest, tokenSecret = auth.tokenSecret) =>
            verifySignature(signature, traceBaseString(received).baseString, method, {
              ...auth,
              tokenSecret,
              rsaKey: publicKey,
            });
          expect(verifies(request)).toBe(true);
          expect(verifies({ ...request, url: `${request.url}&added` })).toBe(method.family === 'plaintext');
          expect(verifies(request, `${auth.tokenSecret}x`)).toBe(method.family === 'rsa');
        },
      ),
    );
  });
});

describe('the Authorization parser', () => {
  it('reads back whatever was written', () => {
    const named = fc.array(fc.tuple(text.filter(Boolean), text));
    fc.assert(
      fc.property(named, fc.string({ minLength: 1 }), (parameters, realm) => {
        const [first, ...rest] = parseAuthorizationHeader(formatAuthorizationHeader(parameters, realm));
        expect(first).toEqual(['realm', realm]);
        expect(rest.map((pair) => pair.map(decodeURIComponent))).toEqual(parameters);
      }),
    );
  });

  it('finds only names that are there, whatever it is given', () => {
    const debris = fc.string({ unit: fc.constantFrom(...'a=", \t\\%\n', 'realm', '\ud800'), maxLength: 60 });
    fc.assert(
      fc.property(debris, (rest) => {
        for (const [name] of parseAuthorizationHeader(`OAuth ${rest}`)) expect(rest).toContain(name);
      }),
      { numRuns: 3000 },
    );
  });

  // A quadratic scan of two megabytes would outlast the test's timeout many times over.
  it.each(['a', ' ', '"', ',', '\\', 'a ', 'a="\\', 'a= ', '="'])('gets through a long run of %j', (unit) => {
    for (const lead of ['OAuth ', 'OAuth a="', 'OAuth a']) {
      const fields = parseAuthorizationHeader(
        `OAuth first="1", ${lead}${unit.repeat(2 ** 21 / unit.length)}`,
      );
      expect(fields[0]).toEqual(['first', '1']);
    }
  });
});

it.each(['a', '"', '\\'])('reads a value in which %s is escaped millions of times', (character) => {
  const header = `OAuth realm="${`\\${character}`.repeat(4_000_000)}", oauth_nonce="n"`;
  const [realm, ...rest] = parseAuthorizationHeader(header);
  expect(realm[1] === character.repeat(4_000_000)).toBe(true);
  expect(rest).toEqual([['oauth_nonce', 'n']]);
});
