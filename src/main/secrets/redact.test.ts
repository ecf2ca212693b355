import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { redact } from './redact';
import { marksIn, plant } from './testing/planted';

const base64 = (text: string) => Buffer.from(text).toString('base64');

const ESCAPINGS: Record<string, (text: string) => string> = {
  percent: encodeURIComponent,
  'lower-case percent': (text) => encodeURIComponent(text).replace(/%../g, (code) => code.toLowerCase()),
  form: (text) => new URLSearchParams({ '': text }).toString().slice(1),
  JSON: (text) => JSON.stringify(text).slice(1, -1),
  'PHP’s JSON': (text) => JSON.stringify(text).slice(1, -1).replaceAll('/', '\\/').replaceAll('é', '\\u00e9'),
  HTML: (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('é', '&#xE9;'),
};

describe('a known secret', () => {
  const secret = plant('known');

  test('is masked under any three escapings, and nothing else is', () => {
    for (const inner of Object.values(ESCAPINGS)) {
      for (const middle of Object.values(ESCAPINGS)) {
        for (const outer of Object.values(ESCAPINGS)) {
          const escaped = (text: string) => outer(middle(inner(`é/<${text}>&é`)));
          expect(redact(escaped(secret), [secret])).toBe(escaped('REDACTED'));
        }
      }
    }
  });

  test.each([
    base64(secret),
    base64(`u${secret}`),
    encodeURIComponent(base64(`u:${secret}!`)),
    Buffer.from(secret).toString('base64url'),
    Buffer.from(secret).toString('hex'),
  ])('is masked in %s', (text) => {
    expect(marksIn(decodeURIComponent(text))).not.toEqual([]);
    expect(redact(text, [secret])).toMatch(/^.{0,4}REDACTED.{0,10}$/);
  });

  test('that is short is masked only as a word of its own', () => {
    expect(redact('pin=1234&id=51234', ['1234'])).toBe('pin=REDACTED&id=51234');
    expect(redact({ origin: 'query', text: 'query' }, ['query'])).toEqual({
      origin: 'query',
      text: 'REDACTED',
    });
  });

  test('that is a URL is masked in the parts that travel', () => {
    const url = 'https://h.test/hooks/T0123456789?signature=kd94hf93k423kf44';
    expect(redact('POST /hooks/T0123456789?signature=kd94hf93k423kf44 HTTP/1.1', [url])).toBe(
      'POST /hooks/REDACTED?signature=REDACTED HTTP/1.1',
    );
  });

  test('that is a private key is masked line by line', () => {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
    expect(redact(`bad line ${pem.split('\n')[3]}`, [pem])).toBe('bad line REDACTED');
    expect(redact(pem)).toBe('-----BEGIN PRIVATE KEY-----\nREDACTED-----END PRIVATE KEY-----\n');
  });
});

describe('an unknown secret', () => {
  test.each([
    // RFC 5849 §2.1 and §2.3.
    ['oauth_token=hdk48Djdsa&oauth_token_secret=«xyz4992k83j47x0b»&oauth_callback_confirmed=true'],
    [
      'OAuth realm="Example", oauth_signature_method="PLAINTEXT", oauth_signature="«ja893SD9%26xyz4992k83j47x0b»"',
    ],
    ['GET&http%3A%2F%2Fa%2F&oauth_nonce%3D1%26oauth_signature%3D«cs%2526ts»%26oauth_token%3Dt'],
    ['POST&http%3A%2F%2Fa%2F&oauth_accessor_secret%3D«a%2520b»%26x_auth_password%3D«pw»%26z%3D1'],
    ['{"oauth_token": "t", "oauth_token_secret" : "«a\\"b»", "oauth_session_handle":"«h»"}'],
    ['<r><oauth_token>t</oauth_token><oauth_token_secret>«s»</oauth_token_secret> </r>'],
    ['https://user:«p@ss»@shop.test/wp-json?consumer_key=ck_1&consumer_secret=«cs_1»'],
    [
      'GET / HTTP/1.1\r\nAuthorization: Basic «dTpw»\r\nCookie: a=«1»; b=«2»\r\nX-Api-Key: «k»\r\nAccept: */*',
    ],
    ['Set-Cookie: id=«1»; Path=/; HttpOnly'],
    ['{"headers":{"Authorization":"Bearer «abc»","Host":"a"}}'],
  ])('is masked by its name in %s', (text) => {
    expect(redact(text.replace(/[«»]/g, ''))).toBe(text.replace(/«.*?»/g, 'REDACTED'));
  });

  test.each([
    'Authorization: OAuth oauth_token="nnch734d00sl2jdk", oauth_signature="tR3%2BTy81lMeYAr%2FFid0kMTYa%2FWM%3D"',
    'oauth_signature%3DtR3%252BTy81lMeYAr%26oauth_token%3Dnnch734d00sl2jdk',
    'oauth_signature="sandbox-consumer-secret%26sandbox-token-secret"',
    'WWW-Authenticate: Basic realm="shop"',
    'Invalid authorization: the consumer secret is wrong',
    '{"url":"http://shop.test:8080","email":"a@shop.test"}',
    'password={{ password }}&secret=',
  ])('is not seen in %s', (text) => {
    expect(redact(text)).toBe(text);
  });

  test('is followed from where it is named to where it is not', () => {
    const data = {
      headers: [['Authorization', 'Bearer mF_9.B5f-4.1JqM']],
      body: 'mF_9.B5f-4.1JqM has expired',
    };
    expect(redact(data)).toEqual({
      headers: [['Authorization', 'Bearer REDACTED']],
      body: 'REDACTED has expired',
    });
  });
});

test.each([
  'secret="',
  'secret>',
  '<a',
  '://a:',
  '"secret":"\\',
  '%25',
  '{{',
  'secret={{',
  'Cookie: ;',
  '"x-',
  ' ',
  'a-',
])('two megabytes of %s do not hang the search', (piece) => {
  const text = `-----BEGIN PRIVATE KEY-----${piece.repeat(2 ** 21 / piece.length)}`;
  const data = { text, headers: [['Authorization', text]] };
  expect(
    marksIn(redact({ ...data, text: `${text}\n${plant('last')}` }, [plant('last')]).text.slice(-200)),
  ).toEqual([]);
});

test.each([
  [
    'a JSON string',
    (long) => `{"password":"${long.replaceAll('aa', '\\"')}\\\\","a":"b"}`,
    '{"password":"REDACTED","a":"b"}',
  ],
  ['a password', (long) => `password=${long}`, 'password=REDACTED'],
  [
    'a key',
    (long) => `-----BEGIN PRIVATE KEY-----\n${long.replaceAll('aa', 'a-')}a-----END PRIVATE KEY-----`,
    '-----BEGIN PRIVATE KEY-----\nREDACTED-----END PRIVATE KEY-----',
  ],
])('%s as long as the longest paste is masked', (_, around, expected) => {
  expect(redact(around('a'.repeat(8_000_000)))).toBe(expected);
});
