import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseRawResponse } from './raw-response';
import { decodeSavedResponse } from './saved-response';

const BODY = 'oauth_problem=token_expired&oauth_problem_advice=Expiré';
const gzipped = gzipSync(BODY);
const head = (...headers) => ['HTTP/1.1 401 Unauthorized', ...headers, '', ''].join('\r\n');

test.each([
  ['gzip', [head('Content-Encoding: gzip', `Content-Length: ${gzipped.length}`), gzipped]],
  ['brotli', [head('content-encoding: br'), brotliCompressSync(BODY)]],
  [
    'gzip in chunks',
    [
      head('Content-Encoding: gzip', 'Transfer-Encoding: chunked'),
      `${gzipped.length.toString(16)}\r\n`,
      gzipped,
      '\r\n0\r\n\r\n',
    ],
  ],
  ['gzip after a redirect', ['HTTP/1.1 302 Found\r\n\r\n', head('Content-Encoding: gzip'), gzipped]],
  ['gzip that curl has unpacked', [head('Content-Encoding: gzip'), BODY]],
  ['a declared charset', [head('Content-Type: text/plain; charset=latin1'), Buffer.from(BODY, 'latin1')]],
  ['an undeclared one', [head(), Buffer.from(BODY, 'latin1')]],
  ['UTF-16 throughout', [Buffer.from(`\ufeff${head()}${BODY}`, 'utf16le')]],
])('reads %s', async (_, pieces) => {
  const text = await decodeSavedResponse(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
  expect(parseRawResponse(text)).toMatchObject({ status: 401, body: BODY });
});

test('a binary body does not hide the head', async () => {
  const bytes = Buffer.concat([Buffer.from(head('X-Note: é')), Buffer.from('89504e470d0a1a0a0000ff', 'hex')]);
  expect(parseRawResponse(await decodeSavedResponse(bytes)).headers).toEqual([['X-Note', 'é']]);
});
