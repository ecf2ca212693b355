import { expect, test } from 'vitest';
import { slicesOf } from './slices';

test('slices end after a line, and add up to the text', () => {
  const text = `${'a line 😀\r\n'.repeat(20_000)}the end`;
  const slices = slicesOf(text);
  expect(slices.join('')).toBe(text);
  // 220,007 characters: 8 KiB, three of 64 KiB and the rest.
  expect(slices.map(({ length }) => Math.floor(length / 1024))).toEqual([8, 64, 64, 64, 14]);
  expect(slices.map((slice) => slice.slice(-2))).toEqual([...Array(4).fill('\r\n'), 'nd']);
});

test('one line is one slice, however long', () => {
  expect(slicesOf('x'.repeat(100_000))).toHaveLength(1);
});
