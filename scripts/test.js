import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, runTool, setUp } from './lib/project.js';
import { run } from './lib/shell.js';
import { TEST_PACKAGES } from './lib/system-packages.js';
import { playwrightTotals, summarise, vitestTotals } from './lib/totals.js';

await setUp(TEST_PACKAGES);
const reports = mkdtempSync(join(tmpdir(), 'oauth-workbench-reports-'));
const unitReport = join(reports, 'unit.json');
const e2eReport = join(reports, 'e2e.json');

const readReport = (path, totalsOf) =>
  existsSync(path) ? totalsOf(JSON.parse(readFileSync(path, 'utf8'))) : {};

// Every stage runs even after a failure, so that one run shows everything that is wrong.
const STAGES = {
  lint: () => ({ status: run('npm', ['run', '--silent', 'lint']) }),
  'type check': () => ({ status: run('npm', ['run', '--silent', 'typecheck']) }),
  'unit tests': () => ({
    status: runTool('vitest', [
      'run',
      '--reporter=default',
      '--reporter=json',
      `--outputFile.json=${unitReport}`,
    ]),
    ...readReport(unitReport, vitestTotals),
  }),
  'end-to-end tests': () => ({
    status:
      build() ||
      runTool('playwright', ['test', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: e2eReport }),
    ...readReport(e2eReport, playwrightTotals),
  }),
};

const results = Object.entries(STAGES).map(([name, stage]) => {
  console.log(`\n== ${name} ==`);
  return { name, ...stage() };
});
rmSync(reports, { recursive: true });

const { text, ok } = summarise(results, { allowSkips: !process.env.CI });
console.log(`\n${text}`);
process.exitCode = ok ? 0 : 1;
