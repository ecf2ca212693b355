import { expect, test } from 'vitest';
import { alignBaseUri, alignEncoding } from './runs';

const marked = (runs) => runs.map(({ text, changed }) => (changed ? `«${text}»` : text)).join('');

test.each([
  ['r b', 'r%20b', 'r« »b', 'r«%20»b'],
  ['2 q', '2+q', '2« »q', '2«+»q'],
  ['=%3D', '%3D%253D', '«=%»3D', '«%3D%25»3D'],
  ['café😀', 'caf%c3%a9%F0%9F%98%80', 'caf«é😀»', 'caf«%c3%a9%F0%9F%98%80»'],
  ['caf\udce9', 'caf%E9', 'caf«\udce9»', 'caf«%E9»'],
  ['100% ~', '100%%20%7E', '100%« ~»', '100%«%20%7E»'],
  ['same', 'same', 'same', 'same'],
  ['one', 'another', '«one»', '«another»'],
])('marks %j against %j', (plain, encoded, plainMarks, encodedMarks) => {
  const alignment = alignEncoding(plain, encoded);
  expect([marked(alignment.plain), marked(alignment.encoded)]).toEqual([plainMarks, encodedMarks]);
});

test('marks what RFC 5849 §3.4.1.2 does to its example URL', () => {
  const runs = alignBaseUri('http://EXAMPLE.COM:80/r%20v/X?id=123', 'http://example.com/r%20v/X');
  expect(marked(runs.url)).toBe('http://«EXAMPLE».«COM:80»/r%20v/X«?id=123»');
  expect(marked(runs.baseUri)).toBe('http://«example».«com»/r%20v/X');
});

test('marks the slash that an empty path gains', () => {
  expect(marked(alignBaseUri('http://h?a=/', 'http://h/').baseUri)).toBe('http://h«/»');
});
