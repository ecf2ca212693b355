import assert from 'node:assert/strict';
import { join } from 'node:path';
import { runProcess } from '../../e2e/support/processes';
import { CLI, ROOT } from '../../e2e/support/project';
import { medians, mib, ms, type Row, ratioFinding } from '../measure';
import { serveJson, USUAL_PATH, writeCollection } from '../setting';

const COUNT = 500;
const MEMORY_LIMIT_KIB = 120 * 1024;

const program = (name: string) => join(ROOT, 'bench/programs', name);

/** The whole process, from start to exit. */
async function measure(args: string[], expectedOutput: string) {
  const start = performance.now();
  const { code, stdout, stderr } = await runProcess(process.execPath, [
    '--require',
    program('report-peak-memory.cjs'),
    ...args,
  ]);
  const time = performance.now() - start;
  assert(code === 0 && stdout.includes(expectedOutput), stdout + stderr);
  return { time, memory: Number(/peak KiB (\d+)/.exec(stderr)?.[1]) };
}

export const run: Row = async (bench) => {
  const origin = await serveJson('{"ok":true}');
  const collection = await writeCollection(bench, COUNT, origin);
  const { ours, bare } = await medians(bench.runs, {
    ours: () => measure([CLI, 'run', collection], `${COUNT} passed, 0 failed`),
    bare: () => measure([program('bare-loop.cjs'), origin + USUAL_PATH, String(COUNT)], ''),
  });
  const name = 'a bare node:http loop';
  return [
    ratioFinding(`\`run\`, ${COUNT} saved requests`, [ours.time, bare.time], 2.5, ms, name),
    {
      work: '`run`, peak memory',
      measured: mib(ours.memory),
      baseline: `${mib(bare.memory)}, ${name}`,
      target: `under ${mib(MEMORY_LIMIT_KIB)}`,
      met: ours.memory < MEMORY_LIMIT_KIB,
    },
  ];
};
