import { expect, test } from 'vitest';
import { summarise } from './totals.js';

const unit = { name: 'unit', status: 0, passed: 7 };

test.each([
  ['adds up the stages', [{ status: 0 }, { status: 0, passed: 3 }], true, '10 passed, 0 failed'],
  ['counts failed tests', [{ status: 1, passed: 1, failed: 2 }], false, '8 passed, 2 failed'],
  ['counts a failed stage that has no tests', [{ status: 1 }], false, '7 passed, 1 failed'],
  ['fails a skip where none is allowed', [{ status: 0, skipped: 2 }], false, '7 passed, 1 failed, 2 skipped'],
])('%s', (_name, stages, ok, lastLine) => {
  const summary = summarise([unit, ...stages], { allowSkips: false });
  expect([summary.ok, summary.text.split('\n').at(-1)]).toEqual([ok, lastLine]);
});
