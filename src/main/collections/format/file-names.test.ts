import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNamer, REQUEST_SUFFIX } from './file-names';

test.each([
  ['List orders', 'list-orders'],
  ['CON', 'con_'],
  ['lpt¹', 'lpt1_'],
  ['../x', 'x'],
  ['C:\\a|b?', 'c-a-b'],
  ['.git', 'git'],
  ['...', 'untitled'],
  ['注文 一覧', '注文-一覧'],
  ['environments', 'environments-2'],
])('%s is saved as %s', (name, file) => {
  expect(fileNamer()(name)).toBe(file);
});

test('names that a file system would confuse get different files', () => {
  const name = fileNamer(['ORDERS', 'cafe\u0301']);
  expect(['Orders', 'orders', 'café', 'straße', 'STRASSE'].map((text) => name(text))).toEqual([
    'orders-2',
    'orders-3',
    'café-2',
    'straße',
    'strasse-2',
  ]);
});

test('any name gives one short path segment', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (name) => {
      const file = fileNamer()(name, REQUEST_SUFFIX);
      expect(file).toMatch(/^[^\p{Cc}<>:"/\\|?*. ]+\.request\.yaml$/u);
      expect(Buffer.byteLength(file)).toBeLessThan(230);
    }),
    { seed: 5849 },
  );
});
