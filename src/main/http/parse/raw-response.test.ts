import { expect, it } from 'vitest';
import { parseRawResponse } from './raw-response';

it.each([
  ['a bare body', 'oauth_problem=x\n', null, [], 'oauth_problem=x'],
  ['prose that looks like a header', 'Error: no\n\nmore', null, [], 'Error: no\n\nmore'],
  ['a Markdown fence', '```text\noauth_problem=x\n```\n', null, [], 'oauth_problem=x'],
  ['bare CR line ends', 'HTTP/1.1 401 No\ra: b\r\rno', 401, [['a', 'b']], 'no'],
  ['a lone challenge', 'WWW-Authenticate: OAuth', null, [['WWW-Authenticate', 'OAuth']], ''],
  ['an HTTP/2 status line', 'HTTP/2 401 \r\na: b\r\n\r\nno', 401, [['a', 'b']], 'no'],
  ['a status pseudo-header', ':status: 403\na: b', 403, [['a', 'b']], ''],
  ['100 Continue', 'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 400 Bad\r\n\r\nno', 400, [], 'no'],
  ['a followed redirect', 'HTTP/1.1 302 Found\nLocation: /b\n\nHTTP/1.1 200 OK\n\na\n\nb', 200, [], 'a\n\nb'],
  [
    'chunks',
    'HTTP/1.1 200 OK\nTransfer-Encoding: chunked\n\n1\na\n1\nb\n0',
    200,
    [['Transfer-Encoding', 'chunked']],
    'ab',
  ],
  [
    'curl -v',
    '> GET / HTTP/1.1\n>\n< HTTP/1.1 401 No\n< A: b\n<\n<p>no</p>\n* Closing connection',
    401,
    [['A', 'b']],
    '<p>no</p>',
  ],
])('reads %s', (_, text, status, headers, body) => {
  expect(parseRawResponse(text)).toEqual({ status, headers, body });
});

it('reads a response that ends in millions of blank lines', () => {
  expect(parseRawResponse(`HTTP/1.1 401 No${'\n'.repeat(8_000_000)}`).status).toBe(401);
});
