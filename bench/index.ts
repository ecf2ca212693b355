import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { ensureDisplay } from '../e2e/support/display';
import { electronPath } from '../e2e/support/project';
import type { Row } from './measure';
import { collection } from './rows/collection';
import { diagnose } from './rows/diagnose';
import { keystroke } from './rows/keystroke';
import { launch } from './rows/launch';
import { response } from './rows/response';
import { run } from './rows/run';
import { sign } from './rows/sign';

const ROWS: Record<string, Row> = { launch, keystroke, sign, run, collection, response, diagnose };

const program = new Command('npm run bench --')
  .addArgument(new Argument('[rows...]', 'the rows to measure; all by default').choices(Object.keys(ROWS)))
  .option('--runs <count>', 'how many times to take each measurement', (text) => Number.parseInt(text, 10), 7)
  .parse();
const { runs } = program.opts<{ runs: number }>();
if (!(runs >= 1)) program.error('error: --runs must be at least 1');

const printCells = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

// Node reads these certificates at every start, which would pad both sides of a ratio and so flatter it.
delete process.env.NODE_EXTRA_CA_CERTS;

const stopDisplay = await ensureDisplay();
const scratch = await mkdtemp(join(tmpdir(), 'oauth-workbench-bench-'));
const bench = { runs, folder: () => mkdtemp(join(scratch, 'folder-')) };

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`,
);
console.log(`${electronPath()}\nMedians of ${runs} runs\n`);
printCells('Work', 'Measured', 'Baseline', 'Target', 'Result');
printCells('---', '---', '---', '---', '---');
try {
  for (const [name, row] of Object.entries(ROWS)) {
    if (program.args.length > 0 && !program.args.includes(name)) continue;
    for (const { work, measured, baseline = '', target, met } of await row(bench)) {
      printCells(work, measured, baseline, target, met ? 'met' : '**missed**');
    }
  }
} finally {
  stopDisplay();
  await rm(scratch, { recursive: true, force: true });
}
