import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK_QUERY_ROW, parameterIdOf, readQueryRows, writeQueryRows } from './query-rows';

const rowsOf = (url) => readQueryRows({ url, disabledParams: [] });

test('keeps order, repeats and spelling', () => {
  const rows = rowsOf('http://h/?id[]=3&q=a+b%2fc&id[]=10&flag&t=ab==#top');
  expect(rows.map(({ name, value }) => [name, value])).toEqual([
    ['id[]', '3'],
    ['q', 'a+b%2fc'],
    ['id[]', '10'],
    ['flag', ''],
    ['t', 'ab=='],
  ]);
});

test('writing back the rows of any URL gives that URL', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab?&=#%+[] é\n') });
  fc.assert(
    fc.property(text, (url) => writeQueryRows(url, rowsOf(url)).url === url),
    { seed: 5849, numRuns: 2000 },
  );
});

test('an unticked row leaves the URL and comes back in its place', () => {
  const url = 'http://h/?a=1&b=2&c=3';
  const off = writeQueryRows(
    url,
    rowsOf(url).map((row) => ({ ...row, enabled: row.name !== 'b' })),
  );
  expect(off.url).toBe('http://h/?a=1&c=3');
  const on = writeQueryRows(
    off.url,
    readQueryRows(off).map((row) => ({ ...row, enabled: true })),
  );
  expect(on).toEqual({ url, disabledParams: [] });
});

test('unticking every row of any URL and ticking them again gives that URL', () => {
  const setAll = (query, enabled) =>
    writeQueryRows(
      query.url,
      readQueryRows(query).map((row) => ({ ...row, enabled })),
    );
  const text = fc.string({ unit: fc.constantFrom(...'ab?&=#') });
  fc.assert(
    fc.property(text, (url) => setAll(setAll({ url, disabledParams: [] }, false), true).url === url),
    { seed: 5849, numRuns: 2000, examples: [['http://h/?flag&empty=']] },
  );
});

test('an unticked row that was stored without its spelling has an equals sign', () => {
  const [row] = readQueryRows({ url: '/', disabledParams: [{ position: 0, name: 'a', value: '' }] });
  expect(writeQueryRows('/', [{ ...row, enabled: true }]).url).toBe('/?a=');
});

test('escapes only what would end the cell', () => {
  const row = { ...BLANK_QUERY_ROW, name: 'a=b[0]', value: 'R&D #1 = 100%' };
  expect(writeQueryRows('http://h/#top', [row]).url).toBe('http://h/?a%3Db[0]=R%26D %231 = 100%#top');
});

test('numbers only the rows that are sent', () => {
  const rows = readQueryRows({
    url: 'http://h/?a=1&&c=3',
    disabledParams: [{ position: 0, name: 'z', value: '' }],
  });
  expect([0, 1, 2, 3, 4].map((index) => parameterIdOf(rows, index))).toEqual([null, 0, null, 1, null]);
});
