import { expect, it } from 'vitest';
import { parseHar } from './har';

const FORM = 'application/x-www-form-urlencoded';
const archive = (request: object, response?: object) =>
  JSON.stringify({
    log: { entries: [{ request: { method: 'POST', url: 'https://a.test/', ...request }, response }] },
  });

it('reads a request with its response', () => {
  const text = archive(
    { headers: [{ name: ':path', value: '/' }], postData: { mimeType: FORM, text: 'a=%E9+' } },
    { status: '401', content: { text: 'bm8=', encoding: 'base64' } },
  );
  expect(parseHar(text)).toEqual([
    {
      request: {
        method: 'POST',
        url: 'https://a.test/',
        headers: [['Content-Type', FORM]],
        body: Buffer.from('a=%E9+'),
      },
      schemeKnown: true,
      notes: [],
      response: { status: 401, headers: [], body: 'no' },
    },
  ]);
});

it.each(['x y&', 'x+y%26'])('rebuilds a form from the field value %j', (value) => {
  const [entry] = parseHar(archive({ postData: { mimeType: FORM, params: [{ name: 'a', value }] } }));
  expect(entry?.request.body).toEqual(Buffer.from('a=x%20y%26'));
  expect(entry?.notes).toEqual([expect.stringContaining('rebuilt')]);
});

it('reads an entry on its own, and one that got no answer', () => {
  const [entry] = parseHar(
    '{"request": {"method": "GET", "url": "http://a.test/#top"}, "response": {"status": 0}}',
  );
  expect(entry?.request.url).toBe('http://a.test/');
  expect(entry?.response).toBeUndefined();
});

it.each([
  ['{"log": {"entries": []}}', 'no entries'],
  ['{\n"log": NaN}', 'line 2'],
  [archive({ url: 7 }), 'log.entries.0.request.url'],
  ['{\n"log": {\n"entries" []}}', 'line 3'],
])('names what is wrong with %j', (text, message) => {
  expect(() => parseHar(text)).toThrow(message);
});
