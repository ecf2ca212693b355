// One or more cases for each mistake. Every wrong base string and key is written out, not computed.
import { createHmac } from 'node:crypto';
import { type Capture, FORM, GET, hmac, OAUTH, POST, URI } from './captures';

interface Case extends Capture {
  /** What the mistaken signer signed. */
  signed: string;
  key?: string;
  secrets?: { consumerSecret?: string; tokenSecret?: string };
  /** What it sent, if that is not the base64 HMAC-SHA1 of `signed`. */
  signature?: string;
  /** Whether its base string has to be pasted too. */
  logged?: boolean;
  dialect?: string;
}

const PLAIN = `${GET}${OAUTH}`;
const hex = createHmac('sha1', 'cs&ts').update(PLAIN).digest('hex');
const TOKEN = { oauth: { oauth_token: 'tk' }, signed: `${PLAIN}%26oauth_token%3Dtk` };
const ODD_SECRET = { secrets: { tokenSecret: 't+s=' }, signed: PLAIN };
const NO_TOKEN_SECRET = { secrets: { tokenSecret: '' }, signed: PLAIN };
const MULTIPART =
  '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\nx\r\n--b--\r\n';
/** The HMAC of this one holds a plus. */
const WITH_PLUS = { url: '?a=8', signed: `${GET}a%3D8%26${OAUTH}` };

/** A query whose names sort before `oauth_`, and the parameters that were signed for it. */
const query = (url: string, signed: string): Case => ({ url, signed: `${GET}${signed}%26${OAUTH}` });
const form = (body: string, signed: string, type = FORM): Case => ({
  body,
  type,
  signed: `${POST}${signed}%26${OAUTH}`,
});
const uri = (url: string, signed: string): Case => ({ url, signed: `GET&${signed}&${OAUTH}` });

export const WRONG_SIGNATURES: [id: string, Case][] = [
  ['space-as-plus', query('?a=x%20y', 'a%3Dx%2By')],
  ['marks-unencoded', query('?a=%21%2A%27%28%29', "a%3D!*'()")],
  ['marks-unencoded', query('?a=%21%2A', 'a%3D%21%2A')],
  ['asterisk-unencoded', query('?a=%21%2A', 'a%3D%2521*')],
  ['tilde-encoded', query('?a=~', 'a%3D%257E')],
  ['lower-case-hex', query('?a=%2F', 'a%3D%252f')],
  [
    'lower-case-hex',
    { url: '?a=%2F', signed: `GET&https%3a%2f%2fapi.test%2fr&a%3d%252F%26${OAUTH.replaceAll('%3D', '%3d')}` },
  ],
  [
    'lower-case-hex',
    { url: '?a=%2F', signed: `GET&https%3a%2f%2fapi.test%2fr&a%3d%252f%26${OAUTH.replaceAll('%3D', '%3d')}` },
  ],
  ['non-ascii-low-byte', query('?a=%C2%A3%E6%94%AF', 'a%3D%25A3%252F')],
  ['non-ascii-code-unit', query('?a=%C3%A5%E6%94%AF', 'a%3D%25E5%25652F')],
  ['reserved-unencoded', query('?a=x,y%3Az', 'a%3Dx%2Cy%253Az')],
  ['encoder-encode-uri', query('?a=x%20%2B%2F%21%5B', 'a%3Dx%2520%2B%2F%21%255B')],
  ['encoder-escape', query('?a=%C3%A9~%40%21', 'a%3D%25E9%257E%40%2521')],
  ['encoder-url-encoder', query('?a=%20~%2A', 'a%3D%2B%257E%2A')],
  ['encoder-php-urlencode', query('?a=%20~%2A', 'a%3D%2B%257E%252A')],
  ['encoder-python-quote', { url: '?a=%2F%3A', signed: `GET&https%3A//api.test/r&a%3D/%253A%26${OAUTH}` }],
  ['encoder-http-utility', query('?a=%20~%21%2F', 'a%3D%2B%257e%21%252f')],

  ['plus-not-decoded', query('?a=x+y%2C', 'a%3Dx%252By%252C')],
  ['plus-as-space', query('?a=x%2By', 'a%3Dx%2520y')],
  ['values-not-decoded', query('?a=x%2Cy', 'a%3Dx%25252Cy')],
  ['names-not-decoded', query('?f%5Bx%5D=%2C', 'f%25255Bx%25255D%3D%252C')],
  ['values-decoded-twice', query('?a=%252C&b=%3A', 'a%3D%252C%26b%3D%253A')],
  ['oauth-value-pre-encoded', { oauth: { oauth_token: 't=' }, signed: `${PLAIN}%26oauth_token%3Dt%25253D` }],
  ['first-pass-skipped', query('?a%5B%5D=x%3Ay%20', 'a%5B%5D%3Dx%3Ay%20')],
  ['names-not-encoded', query('?a[b]=%5B', 'a%5Bb%5D%3D%255B')],
  [
    'oauth-values-not-encoded',
    {
      url: '?a=%3D',
      oauth: { oauth_token: 't=' },
      signed: `${GET}a%3D%253D%26${OAUTH}%26oauth_token%3Dt%3D`,
    },
  ],
  ['second-pass-skipped', { signed: GET + decodeURIComponent(OAUTH) }],
  ['uri-not-encoded', uri('', 'https://api.test/r')],

  ['form-not-signed', { body: 'a=1', signed: POST + OAUTH }],
  ['form-type-not-recognised', { body: 'a=1', type: `${FORM}; charset=UTF-8`, signed: POST + OAUTH }],
  ['form-signed-for-post-only', { method: 'PUT', body: 'a=1', signed: `PUT&${URI}&${OAUTH}` }],
  ['json-signed', form('{"a":1,"b":"x y"}', 'a%3D1%26b%3Dx%2520y', 'application/json')],
  ['json-signed', form('{"a":{"b":1}}', 'a%3D%255Bobject%2520Object%255D', 'application/json')],
  ['body-signed-by-character', form('{}', '0%3D%257B%261%3D%257D', 'application/json')],
  ['multipart-signed', form(MULTIPART, 'a%3D1', 'multipart/form-data; boundary=b')],
  ['other-body-signed-as-form', form('a=1', 'a%3D1', 'text/plain')],

  ['query-not-signed', { url: '?a=1', signed: PLAIN }],
  ['query-cut-at-question-mark', query('?a=x?y&b=2', 'a%3Dx')],
  ['value-cut-at-equals', query('?a=ab==', 'a%3Dab')],
  ['realm-signed', { oauth: { realm: 'R' }, signed: `${PLAIN}%26realm%3DR` }],
  ['realm-parameter-dropped', query('?a=1&realm=x', 'a%3D1')],
  [
    'stale-signature-signed',
    { url: '?oauth_signature=old', signed: PLAIN.replace('oauth_signature_', 'oauth_signature%3Dold%26$&') },
  ],
  ['blank-values-dropped', query('?a=&flag', 'a%3D')],
  ['blank-values-dropped', query('?a=1&b=&flag', 'a%3D1')],
  ['nameless-parameter-dropped', query('?=v&a=1', 'a%3D1')],
  ['oauth-parameter-not-signed', { oauth: { oauth_callback: 'oob' }, signed: PLAIN }],
  ['falsy-values-blanked', query('?a=0&b=false', 'a%3D%26b%3D')],
  ['missing-value-as-word', query('?a=', 'a%3Dundefined')],
  ['php-renamed', query('?a.b=1&c%20d=2', 'a_b%3D1%26c_d%3D2')],
  ['line-breaks-changed', form('a=x%0D%0Ay', 'a%3Dx%250Ay')],
  ['values-trimmed', query('?a=%20x', 'a%3Dx')],
  ['empty-pair-signed', query('?a=1&', '%3D%26a%3D1')],
  ['empty-oauth-parameter-signed', { signed: `${PLAIN}%26oauth_token%3D` }],
  ['version-signed-not-sent', { signed: `${PLAIN}%26oauth_version%3D1.0` }],
  ['rewrite-parameter-signed', { signed: `${PLAIN}%26q%3Dr` }],

  ['nested-as-object', query('?f[1][gt]=70', 'f%3D%255Bobject%2520Object%255D')],
  ['nested-as-array', query('?f[1][gt]=70', 'f%3DArray')],
  ['brackets-stripped', query('?a[]=1&a[]=2', 'a%3D1%26a%3D2')],
  ['repeats-indexed', query('?a=x&a=y', 'a%255B0%255D%3Dx%26a%255B1%255D%3Dy')],
  ['repeats-indexed', query('?a[]=x&a[]=y', 'a%255B0%255D%3Dx%26a%255B1%255D%3Dy')],
  ['repeats-collapsed', query('?a=1&a=2', 'a%3D2')],
  ['repeats-collapsed', query('?a=1&a=2', 'a%3D1')],
  ['repeats-joined', query('?a=1&a=2', 'a%3D1%252C2')],
  ['query-and-body-merged', { url: '?a=1&b=1', ...form('a=2&c=1', 'a%3D2%26b%3D1%26c%3D1') }],
  ['prototype-names', query('?a=1&constructor=2', 'a%3D1')],

  ['not-sorted', query('?b=1&a=2', 'b%3D1%26a%3D2')],
  ['not-sorted', query('?z=1', 'z%3D1')],
  ['sorted-before-encoding', query('?c%40=&c2=', 'c2%3D%26c%2540%3D')],
  ['sorted-as-whole-pairs', query('?a=1&a1=2', 'a1%3D2%26a%3D1')],
  ['sorted-ignoring-case', { url: '?Title=1&a=2', signed: `${GET}a%3D2%26${OAUTH}%26Title%3D1` }],
  ['sorted-naturally', query('?k10=&k9=', 'k9%3D%26k10%3D')],
  ['values-not-sorted', query('?b=1&a=2&a=1', 'a%3D2%26a%3D1%26b%3D1')],
  ['top-level-sort-only', query('?b=1&a[z]=1&a[y]=2', 'a%255Bz%255D%3D1%26a%255By%255D%3D2%26b%3D1')],
  ['joined-with-commas', { signed: GET + OAUTH.replace(/%3D|%26/g, '%2C') }],

  ['other-method', { signed: POST + OAUTH }],
  ['lower-case-method', { signed: `get&${URI}&${OAUTH}` }],
  ['other-scheme', uri('', 'http%3A%2F%2Fapi.test%2Fr')],
  ['default-port-kept', uri('', 'https%3A%2F%2Fapi.test%3A443%2Fr')],
  ['port-dropped', uri('https://api.test:8443/r', URI)],
  ['other-url', { headers: ['X-Forwarded-Host: shop.test'], ...uri('', 'https%3A%2F%2Fshop.test%2Fr') }],
  ['other-url', { logged: true, ...uri('', 'https%3A%2F%2Finternal%2Fv2%2Fr') }],
  ['empty-path', uri('https://api.test/', 'https%3A%2F%2Fapi.test')],
  ['trailing-slash', uri('https://api.test/r/', URI)],
  ['trailing-slash', uri('', `${URI}%2F`)],
  ['path-lower-cased', uri('https://api.test/R', URI)],
  ['path-parameters-dropped', uri(';v=1', URI)],
  ['path-decoded', uri('%20s', `${URI}%20s`)],
  ['path-marks-escaped', uri('!:', `${URI}%2521%3A`)],
  ['path-encoded-again', uri('%20s', `${URI}%252520s`)],
  ['query-in-uri', uri('?a=1', `${URI}%3Fa%3D1`)],
  ['query-in-uri', { url: '?a=1', signed: `GET&${URI}%3Fa%3D1&a%3D1%26${OAUTH}` }],
  ['url-as-typed', uri('https://u:p@API.test/r#top', 'https%3A%2F%2Fu%3Ap%40API.test%2Fr%23top')],
  ['url-trailing-whitespace', uri('', `${URI}%20`)],
  ['url-trailing-whitespace', query('?a=1', 'a%3D1%2520')],

  ['key-without-ampersand', { ...NO_TOKEN_SECRET, key: 'cs' }],
  ['missing-secret-as-word', { ...NO_TOKEN_SECRET, key: 'cs&(null)' }],
  ['missing-secret-as-word', { ...NO_TOKEN_SECRET, key: 'cs&None' }],
  ['secrets-not-encoded', { ...ODD_SECRET, key: 'cs&t+s=' }],
  ['secret-encoded-twice', { ...ODD_SECRET, key: 'cs&t%252Bs%253D' }],
  ['token-secret-left-out', { ...TOKEN, key: 'cs&' }],
  ['token-used-as-secret', { ...TOKEN, key: 'cs&tk' }],
  ['secrets-swapped', { ...TOKEN, key: 'ts&cs' }],
  ['secret-has-whitespace', { ...TOKEN, key: 'cs%0A&ts' }],

  ['other-algorithm', { signed: PLAIN, signature: hmac(PLAIN, 'cs&ts', 'sha256') }],
  ['base64-of-hex', { signed: PLAIN, signature: btoa(hex) }],
  ['hex-signature', { signed: PLAIN, signature: hex }],
  [
    'url-safe-base64',
    { ...WITH_PLUS, signature: Buffer.from(hmac(WITH_PLUS.signed), 'base64').toString('base64url') },
  ],
  ['signature-has-newline', { signed: PLAIN, signature: `${hmac(PLAIN)}\n` }],
  ['signature-encoded-twice', { signed: PLAIN, signature: encodeURIComponent(hmac(PLAIN)) }],
  ['signature-not-encoded', { ...WITH_PLUS, signature: hmac(WITH_PLUS.signed).replaceAll('+', ' ') }],
  [
    'plaintext-sends-base-string',
    {
      oauth: { oauth_signature_method: 'PLAINTEXT' },
      signed: PLAIN.replace('HMAC-SHA1', 'PLAINTEXT'),
      signature: btoa(PLAIN.replace('HMAC-SHA1', 'PLAINTEXT')),
    },
  ],

  [
    'dialect-ignored',
    { dialect: 'magento1', ...query('?k[9]=&k[10]=&flag', 'flag%3D%26k%255B10%255D%3D%26k%255B9%255D%3D') },
  ],
  ['parameter-signed-not-sent', { logged: true, ...query('?a=1', 'a%3D1%26b%3D2') }],
  ['parameter-sent-not-signed', { logged: true, ...query('?a=1&b=2', 'a%3D1') }],
  ['value-changed-after-signing', { logged: true, signed: PLAIN.replace('nonce%3Dn', 'nonce%3Dother') }],
  ['other-base-string', { logged: true, signed: `${GET}%5B${OAUTH}%5D` }],
];
