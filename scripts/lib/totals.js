export function vitestTotals({ numPassedTests, numFailedTests, numPendingTests, numTodoTests }) {
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests + numTodoTests };
}

export function playwrightTotals({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/**
 * The closing lines of `npm test`. A stage that fails with no failed test to show for it (lint, a build, a test file
 * that does not load) counts as one failure, so the last line never says "0 failed" of a run that failed.
 */
export function summarise(stages, { allowSkips }) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  const lines = stages.map(({ name, status, passed = 0, failed = 0, skipped = 0 }) => {
    const broken = status !== 0 || failed > 0 || (skipped > 0 && !allowSkips);
    total.passed += passed;
    total.failed += Math.max(failed, Number(broken));
    total.skipped += skipped;
    return `${broken ? 'FAILED' : 'ok    '} ${name}`;
  });
  const skips = total.skipped > 0 ? `, ${total.skipped} skipped` : '';
  lines.push(`${total.passed} passed, ${total.failed} failed${skips}`);
  return { text: lines.join('\n'), ok: total.failed === 0 };
}
