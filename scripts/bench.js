// Builds the app and the benchmark, and runs the rows that are named, or all of them.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, setUp } from './lib/project.js';
import { ROOT, run } from './lib/shell.js';
import { TEST_PACKAGES } from './lib/system-packages.js';

await setUp(TEST_PACKAGES);
if (build() !== 0) process.exit(1);

// Bundled as the app is: a loader that compiles on the fly would slow every call between modules.
const vite = await import('vite');
const common = { configFile: false, logLevel: 'warn' };
await vite.build({
  ...common,
  root: ROOT,
  resolve: { alias: { '@shared': join(ROOT, 'src/shared') } },
  build: {
    ssr: true,
    // As deep as e2e/support, whose helpers find the project's root from their own place.
    outDir: 'dist/bench',
    rolldownOptions: {
      input: ['bench/index.ts', 'bench/programs/diagnose-once.ts'],
      output: { chunkFileNames: '[name].js' },
    },
  },
});

const emptyApp = { from: join(ROOT, 'bench/empty-app'), to: join(ROOT, 'dist/bench/empty-app') };
await vite.build({
  ...common,
  root: emptyApp.from,
  base: './',
  build: { outDir: emptyApp.to, emptyOutDir: true },
});
for (const name of ['package.json', 'main.cjs']) cpSync(join(emptyApp.from, name), join(emptyApp.to, name));

process.exitCode = run(process.execPath, ['dist/bench/index.js', ...process.argv.slice(2)]);
