import { expect, test } from 'vitest';
import { baseStringSegments, wireSegments } from './segments';

const parameter = (id, source, rawName, rawValue) => ({ id, source, rawName, rawValue });
const labelled = (segments) =>
  segments.map(({ text, parameter: found }) => (found ? `«${found.id}:${text}»` : text)).join('');

// Three of the parameters of RFC 5849 §3.4.1.1.
const trace = {
  method: 'POST',
  baseUri: 'http://example.com/request',
  sorted: [
    { parameter: { id: 2 }, name: 'a3', value: '2%20q' },
    { parameter: { id: 1 }, name: 'a3', value: 'a' },
    { parameter: { id: 0 }, name: 'b5', value: '%3D%253D' },
  ],
  normalized: 'a3=2%20q&a3=a&b5=%3D%253D',
  baseString: 'POST&http%3A%2F%2Fexample.com%2Frequest&a3%3D2%2520q%26a3%3Da%26b5%3D%253D%25253D',
};

test('finds each parameter among the bytes of the base string', () => {
  expect(labelled(baseStringSegments(trace))).toBe(
    'POST&http%3A%2F%2Fexample.com%2Frequest&«2:a3%3D2%2520q»%26«1:a3%3Da»%26«0:b5%3D%253D%25253D»',
  );
});

test('shows all of a base string that a dialect built some other way', () => {
  expect(labelled(baseStringSegments({ ...trace, baseString: 'POST&other' }))).toBe('POST&other');
});

test('looks for a parameter only in the part of the request that carries it', () => {
  const raw = 'POST /a=1?a=1&v HTTP/1.1\r\nX: a=1\r\nAuthorization: OAuth k="x"\r\n\r\na=1';
  const parameters = [
    parameter(0, 'query', 'a', '1'),
    parameter(1, 'query', 'v', null),
    parameter(2, 'body', 'a', '1'),
    parameter(3, 'header', 'k', 'x'),
  ];
  expect(labelled(wireSegments(raw, parameters))).toBe(
    'POST /a=1?«0:a=1»&«1:v» HTTP/1.1\r\nX: a=1\r\nAuthorization: OAuth «3:k="x"»\r\n\r\n«2:a=1»',
  );
});
