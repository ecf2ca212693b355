import { expect, test } from 'vitest';
import { slicesOf } from './slices';

test('slices end after a line, and add up to the text', () => {
  const text = `${'a line 😀\r\n'.repeat(20_000)}the end`;
  const slices = slicesOf(text);
  expect(slices.join('')).toBe(text);
  expect(slices).toHaveLength(7);
  expect(slices.map((slice) => slice.slice(-2))).toEqual([...Array(6).fill('\r\n'), 'nd']);
});

test('one line is one slice, however long', () => {
  expect(slicesOf('x'.repeat(100_000))).toHaveLength(1);
});
