import { newRequest } from '@shared/request-defaults';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requestCodec } from './codecs';
import { editYaml } from './yaml-document';
import { decodeYaml, toYaml } from './yaml-text';

function edit(text, change) {
  const model = decodeYaml(text, requestCodec);
  change(model.request);
  return editYaml(text, model, requestCodec);
}

const BY_HAND = `# Ask billing before changing this.
name: Orders # the old name was Sales
x-owner: billing
url: 'https://shop.example/orders'

headers:
  # The gateway wants this first.
  - name: Accept
    value: text/xml # for now
    x-since: 2019
  - {name: X-Id, value: 007}
auth:
  kind: oauth1
  token: 12345678901234567890
  version: 1.0
  # Only staging has one.
  realm: Shop
  future: [1, 2]
settings:
  verifyTls: no
  retries: 3
`;

test.each([
  [
    'a value',
    (r) => (r.url = 'https://shop.example/v2'),
    "'https://shop.example/orders'",
    'https://shop.example/v2',
  ],
  ['a value in a row', (r) => (r.headers[0].value = '1.0'), 'text/xml #', '"1.0" #'],
  ['a new field', (r) => (r.auth.consumerKey = 'null'), '  token:', '  consumerKey: "null"\n  token:'],
  ['a cleared field', (r) => (r.auth.realm = ''), '  realm: Shop\n', ''],
  ['the last known setting', (r) => (r.settings.verifyTls = true), '  verifyTls: no\n', ''],
  ['a removed row', (r) => r.headers.pop(), '  - {name: X-Id, value: 007}\n', ''],
])('changing %s touches nothing else', (_, change, from, to) => {
  expect(edit(BY_HAND, change)).toBe(BY_HAND.replace(from, to));
  const windows = (text) => text.replaceAll('\n', '\r\n');
  expect(edit(windows(BY_HAND), change)).toBe(windows(BY_HAND.replace(from, to)));
});

test('a row keeps its comment and unknown fields when another goes in above it', () => {
  const edited = edit(BY_HAND, (r) => r.headers.unshift({ name: 'First', value: 'x', enabled: true }));
  expect(edited).toContain('  - name: Accept\n    value: text/xml # for now\n    x-since: 2019\n');
  expect(edited).toContain('# The gateway wants this first.');
});

test('keeps the file’s indentation', () => {
  for (const text of ['url: a\nauth:\n    kind: none\n', 'url: a\nheaders:\n- name: A\n  value: b\n']) {
    expect(edit(text, (r) => (r.url = 'b'))).toBe(text.replace('url: a', 'url: b'));
  }
});

test('changing an anchored value leaves its aliases as they were', () => {
  const text = 'url: &u https://a.example\nheaders:\n  - name: Referer # why\n    value: *u\n';
  expect(edit(text, (r) => (r.url = 'https://b.example'))).toBe(
    'url: https://b.example\nheaders:\n  - name: Referer # why\n    value: https://a.example\n',
  );
});

test('overrides a merged field, and refuses to clear one rather than get it wrong', () => {
  const text = 'x-base: &base {kind: oauth1, realm: Shop}\nurl: a\nauth:\n  <<: *base\n';
  expect(
    decodeYaml(
      edit(text, (r) => (r.auth.realm = 'New')),
      requestCodec,
    ).request.auth.realm,
  ).toBe('New');
  expect(edit(text, (r) => (r.auth.realm = ''))).toBeUndefined();
});

test('any text survives being written, and being edited in', () => {
  const unit = fc.constantFrom(
    ...' \n\t\ra1#:-"\'\\<|>{[&*~.%é\0\x7f\x85\xa0\u2028\ufeff\uffff',
    '\ud800',
    'null',
  );
  const text = fc.string({ unit, maxLength: 8 });
  const rows = fc.array(fc.record({ name: text, value: text, enabled: fc.boolean() }), { maxLength: 3 });
  const modelOf = ([name, body, headers]) => ({
    name,
    description: '',
    request: newRequest({
      url: name,
      headers: headers.map((row) => ({ ...row })),
      body: { kind: 'text', text: body },
    }),
  });
  const model = fc.tuple(text, text, rows).map(modelOf);
  fc.assert(
    fc.property(model, model, (first, second) => {
      const written = toYaml(requestCodec.encode(first));
      expect(decodeYaml(written, requestCodec)).toEqual(first);
      expect(decodeYaml(editYaml(written, second, requestCodec) ?? '', requestCodec)).toEqual(second);
    }),
    { seed: 5849, numRuns: 200, examples: [[modelOf(['', '', []]), modelOf(['\n ', ' \n', []])]] },
  );
});
