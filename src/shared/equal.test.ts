import { expect, test } from 'vitest';
import { deepEqual } from './equal';

test.each([
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [{ a: undefined }, { b: 1 }, false],
  [[], {}, false],
])('%j against %j is %s, either way round', (a, b, expected) => {
  expect([deepEqual(a, b), deepEqual(b, a)]).toEqual([expected, expected]);
});
