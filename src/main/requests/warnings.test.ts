import { FORM_CONTENT_TYPE } from '@shared/wire';
import { expect, it } from 'vitest';
import { oauth, preview, row } from './testing/requests';

type Fields = Parameters<typeof preview>[0];

const url = (query: string) => `https://api.example.com/r?${query}`;
const form = { kind: 'form' as const, fields: [row('a', '1')] };
const asForm = (text: string): Fields => ({
  method: 'POST',
  headers: [row('Content-Type', FORM_CONTENT_TYPE)],
  body: { kind: 'text', text },
});

it.each<[Fields, string, RegExp]>([
  [{ auth: oauth({ consumerSecret: 'cs ' }) }, 'auth.consumerSecret', /whitespace/],
  [{ auth: oauth({ tokenSecret: '\nts' }) }, 'auth.tokenSecret', /whitespace/],
  [{ auth: oauth({ consumerKey: 'c\u200bk' }) }, 'auth.consumerKey', /invisible/],
  [{ auth: oauth({ token: 'abc%3D' }) }, 'auth.token', /percent-encoded/],
  [{ auth: oauth({ token: '' }) }, 'auth.tokenSecret', /no token/],
  [{ auth: oauth({ callback: 'https%3A%2F%2Fapp.example' }) }, 'auth.callback', /encoded again/],
  [{ auth: oauth({ timestamp: '1700000000000' }) }, 'auth.timestamp', /milliseconds/],
  [{ auth: oauth({ realm: 'r', placement: 'query' }) }, 'auth.realm', /not sent/],
  [
    { url: 'http://api.example.com/', auth: oauth({ signatureMethod: 'PLAINTEXT' }) },
    'auth.signatureMethod',
    /unencrypted/,
  ],
  [{ url: url('q=a+b') }, 'url', /%2B/],
  [{ url: url('q=100%') }, 'url', /%25/],
  [{ url: url('colour=#fff') }, 'url', /%23/],
  [{ url: url('oauth_nonce=old') }, 'url', /oauth_nonce is sent twice/],
  [{ headers: [row('A', 'b'), row('authorization', 'x')] }, 'headers.1', /replaces it/],
  [{ headers: [row('Authorization', 'x')], auth: oauth({ placement: 'query' }) }, 'headers.0', /beside/],
  [{ headers: [row('Authorization', 'OAuth a="b"')], auth: { kind: 'none' } }, 'headers.0', /stale/],
  [{ headers: [row('Content-Length', '9')] }, 'headers.0', /not sent/],
  [asForm('{"a":1}'), 'body', /JSON/],
  [asForm('a=1\n'), 'body', /line break/],
  [asForm('\ufeffa=1'), 'body', /byte-order mark/],
  [{ body: form }, 'body', /body of a GET/],
  [{ method: 'POST', body: form, headers: [row('Content-Type', 'text/plain')] }, 'body', /not signed/],
  [{ method: 'POST', body: form, auth: oauth({ bodyHash: 'auto' }) }, 'auth.bodyHash', /forbids/],
])('case %# warns once, at its field', async (fields, field, message) => {
  expect((await preview(fields)).warnings).toEqual([{ field, message: expect.stringMatching(message) }]);
});

it.each<Fields>([
  { url: url('q=a%2Bb&filter[1][gt]=70') },
  { auth: oauth({ signatureMethod: 'PLAINTEXT' }) },
  { auth: oauth({ accessorSecret: ' unused ' }) },
  { headers: [row('Authorization', 'x', false)] },
  { url: url('q=a+b'), auth: { kind: 'none' } },
  { method: 'POST', body: form, auth: oauth({ placement: 'body' }) },
])('case %# has nothing to warn of', async (fields) => {
  expect((await preview(fields)).warnings).toEqual([]);
});
