// Diagnose on the app's own requests, whose raw view leaves out a long or binary body.
import { createHash } from 'node:crypto';
import { captureOf } from '@shared/abridged-body';
import { describe, expect, test } from 'vitest';
import { previewRequest } from '../requests/preview';
import { oauth, preview, resolved, row, STAMP } from '../requests/testing/requests';
import { diagnose } from './diagnose';
import { capture, FORM, hmac, OAUTH, POST, SECRETS } from './testing/captures';

const LONG = 'é &\n'.repeat(20_000);
const longForm = { kind: 'form', fields: [row('text', LONG), row('last', '1')] };
const run = (request, dialect = '') => diagnose({ request, secrets: SECRETS, dialect }, { budgetMs: 0 });
const bodyHash = ({ checks }) => checks.find(({ topic }) => topic === 'Body hash');

async function sentWithFile(bytes, fields) {
  const request = { ...resolved({ method: 'POST', ...fields }), readFile: async () => bytes };
  return (await previewRequest(request, STAMP)).request;
}

describe('all that was signed reaches Diagnose', () => {
  test.each(['header', 'query', 'body'])('of a long form, with OAuth in the %s', async (placement) => {
    const { request } = await preview({ method: 'POST', body: longForm, auth: oauth({ placement }) });
    const { verdict, expected, notes } = run(captureOf(request));
    expect([verdict, expected.baseString, notes]).toEqual(['valid', request.trace.baseString, []]);
  });

  test('of a form in Latin-1 that ends in a line break', async () => {
    const fields = { headers: [row('Content-Type', FORM)], body: { kind: 'file', path: 'form' } };
    const request = await sentWithFile(Buffer.from('a=caf\xe9&b=1\n', 'latin1'), fields);
    const { verdict, expected } = run(captureOf(request));
    expect([verdict, expected.baseString]).toEqual([
      'valid',
      expect.stringContaining('a%3Dcaf%25E9%26b%3D1%250A'),
    ]);
  });

  test('of a Flickr upload with a field after the photo', async () => {
    const part = (name, value, isFile) => ({ ...row(name, value), isFile, contentType: '' });
    const request = await sentWithFile(Buffer.from('ffd8ffe0', 'hex'), {
      body: { kind: 'multipart', parts: [part('photo', 'a.jpg', true), part('title', 'Thé\r\n', false)] },
      auth: oauth({ dialect: 'flickr' }),
    });
    const { verdict, expected } = run(captureOf(request), 'flickr');
    expect([verdict, expected.baseString]).toEqual([
      'valid',
      expect.stringContaining('title%3DTh%25C3%25A9'),
    ]);
  });
});

test('a form that is pasted abridged gets no verdict', async () => {
  const { request } = await preview({ method: 'POST', body: longForm });
  expect(() => run(request.raw)).toThrow('The form body is abridged');
});

test('a body hash is not judged without the whole body', async () => {
  const auth = oauth({ bodyHash: 'auto' });
  const { request } = await preview({ method: 'POST', body: { kind: 'text', text: LONG }, auth });
  const header = request.headers.find(([name]) => name === 'Authorization').join(': ');
  const fromFile = `curl ${request.url} -H '${header}' -H 'Content-Type: text/plain' --data-binary @long.txt`;
  for (const diagnosis of [captureOf(request), request.raw, fromFile].map((text) => run(text))) {
    expect([diagnosis.verdict, bodyHash(diagnosis).status]).toEqual(['valid', 'unknown']);
  }
});

test('a binary body from the sandbox’s log keeps its bytes', () => {
  const hash = createHash('sha1').update(Buffer.from('ffd8', 'hex')).digest('base64');
  const fields = { body: '\udcff\udcd8', type: 'image/jpeg', oauth: { oauth_body_hash: hash } };
  expect(bodyHash(run(capture(hmac(POST + OAUTH), fields))).status).toBe('pass');
});
