import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bodyFormat } from './pretty';

function pretty(body: string, type = 'text/html') {
  return bodyFormat({ body, binary: false, headers: [['Content-Type', type]] }).prettify?.(body);
}

it('lays JSON out as JSON.stringify does', () => {
  const property = fc.property(fc.jsonValue(), (value) => {
    expect(pretty(JSON.stringify({ value }))).toBe(JSON.stringify({ value }, null, 2));
  });
  fc.assert(property, { seed: 5849 });
});

it('keeps long numbers, repeated keys and a cut-off end', () => {
  expect(pretty('{"a":12345678901234567890,"a":1.0,"b":"x, y')).toBe(
    '{\n  "a": 12345678901234567890,\n  "a": 1.0,\n  "b": "x, y',
  );
});

it('does not let deep nesting multiply the size of a body', () => {
  expect(pretty('['.repeat(50_000))?.length).toBeLessThan(1_000_000);
});

it('decodes a form, a field to a line', () => {
  expect(pretty('oauth_token=a%2Fb&note=x+y')).toBe('oauth_token = a/b\nnote = x y');
});

it('keeps an echoed base string whole', () => {
  expect(pretty('oauth_problem=signature_invalid&debug_sbs=GET&http%3A%2F%2Fh%2F&a%3D1')).toBe(
    'oauth_problem = signature_invalid\ndebug_sbs = GET&http%3A%2F%2Fh%2F&a%3D1',
  );
});

it('indents XML, and leaves broken XML as it is', () => {
  expect(pretty('<a><b>1</b></a>', 'text/xml')).toBe('<a>\n  <b>1</b>\n</a>');
  expect(pretty('<a><b>1</a>', 'text/xml')).toBe('<a><b>1</a>');
});

it('leaves other text alone', () => {
  expect(pretty('[error] Something failed')).toBeUndefined();
});
