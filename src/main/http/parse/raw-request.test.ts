import { describe, expect, it } from 'vitest';
import { parseRawRequest } from './raw-request';

const bodyOf = (text: string) => Buffer.from(parseRawRequest(text).request.body).toString();
const post = (headers: string, body: string) => `POST /p HTTP/1.1\nHost: a.test\n${headers}\n${body}`;

describe('parseRawRequest', () => {
  it.each(['\n', '\r\n'])('reads an origin-form request with %j line ends, and guesses the scheme', (eol) => {
    const text = ['\uFEFF', 'POST /p?a[1]=%E9 HTTP/1.1', 'Host: a.test', 'X-A: 1', 'X-A: 2', '', 'b=1', ''];
    expect(parseRawRequest(text.join(eol))).toEqual({
      request: {
        method: 'POST',
        url: 'https://a.test/p?a[1]=%E9',
        headers: [
          ['Host', 'a.test'],
          ['X-A', '1'],
          ['X-A', '2'],
        ],
        body: Buffer.from('b=1'),
      },
      schemeKnown: false,
      notes: [],
    });
  });

  it.each([
    ['GET http://a.test:81/x HTTP/1.1', 'http://a.test:81/x', true],
    ['GET https://a.test/x y', 'https://a.test/x y', true],
    ['GET /x HTTP/2\nhost: 127.0.0.1:3000', 'http://127.0.0.1:3000/x', false],
    ['GET /x HTTP/1.1\nHost: a.test\nX-Forwarded-Proto: http', 'http://a.test/x', false],
    [':authority: a.test\n:method: GET\n:path: /x?y\n:scheme: http', 'http://a.test/x?y', true],
    [':authority:\na.test\n:method:\nGET\n:path:\n/x\n:scheme:\nhttps', 'https://a.test/x', true],
  ])('locates %j', (text, url, schemeKnown) => {
    expect(parseRawRequest(text)).toMatchObject({ request: { method: 'GET', url }, schemeKnown });
  });

  it('unfolds headers in an indented quotation', () => {
    const text =
      '   POST /p HTTP/1.1\n   Host: a.test\n   Authorization: OAuth a="1",\n       b="2",\n   c="3"\n\n   d=4\n';
    expect(parseRawRequest(text).request.headers[1]).toEqual(['Authorization', 'OAuth a="1", b="2", c="3"']);
    expect(bodyOf(text)).toBe('d=4');
  });

  it.each([
    ['a newline within Content-Length', 'Content-Length: 4\n', 'a=1\n\n', 'a=1\n'],
    ['a stray newline', 'Content-Length: 4\n', 'a=é\r\n', 'a=é'],
    ['CRLF that pasting turned into LF', 'Content-Length: 7\n', 'a\nb\nc', 'a\r\nb\r\nc'],
    ['LF that saving turned into CRLF', 'Content-Length: 5\n', 'a\r\nb\r\nc\r\n', 'a\nb\nc'],
    ['chunks', 'Transfer-Encoding: chunked\n', '2;x=y\r\né\r\n3\r\n=12\r\n0\r\n\r\n', 'é=12'],
    ['blank lines after it', '', 'a b \n  \n', 'a b '],
    ['spaces after a form', 'Content-Type: application/x-www-form-urlencoded\n', 'a=1  \n', 'a=1'],
    ['chunks already joined', 'Transfer-Encoding: chunked\n', 'a=1', 'a=1'],
  ])('frames a body with %s', (_, headers, text, body) => {
    expect(bodyOf(post(headers, text))).toBe(body);
  });

  it('keeps a body that disagrees with Content-Length, and says so', () => {
    const { request, notes } = parseRawRequest(post('Content-Length: 3\n', 'a=123'));
    expect(request.body).toEqual(Buffer.from('a=123'));
    expect(notes).toEqual(['Content-Length is 3, but the text holds 5 bytes of body.']);
  });

  it('separates a response that follows the request', () => {
    const { request, response } = parseRawRequest(post('', 'a=1\n\nHTTP/1.1 401 No\n\ndenied'));
    expect(request.body).toEqual(Buffer.from('a=1'));
    expect(response).toEqual({ status: 401, headers: [], body: 'denied' });
  });

  it('reads a curl -v transcript through a proxy', () => {
    const text = `* Connected to proxy.test (192.0.2.1) port 3128
> CONNECT a.test:443 HTTP/1.1
> Host: a.test:443
>
< HTTP/1.1 200 Connection established
<
* SSL connection using TLSv1.3
> GET /x HTTP/2
> Host: a.test
>
{ [5 bytes data]
< HTTP/2 401
<
oauth_problem=nonce_used* Connection #0 to host proxy.test left intact`;
    expect(parseRawRequest(text)).toMatchObject({
      request: { url: 'https://a.test/x', headers: [['Host', 'a.test']], body: Buffer.alloc(0) },
      schemeKnown: true,
      response: { status: 401, body: 'oauth_problem=nonce_used' },
    });
  });

  it.each([
    ['', 'There is no request.'],
    ['hello there', '"hello there" is not a request line.'],
    ['GET /x HTTP/1.1', 'no Host header'],
    ['POST /x HTTP/1.1\nHost: a.test\na=1', '"a=1" is not a header.'],
    [':method: GET', 'needs both :method and :path'],
  ])('names what is wrong with %j', (text, message) => {
    expect(() => parseRawRequest(text)).toThrow(message);
  });
});
