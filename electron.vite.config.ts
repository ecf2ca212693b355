import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const resolve = { alias: { '@shared': source('shared') } };

const license = { fileName: 'third-party-licenses.md' };

/** Libraries are bundled in, so `out/` runs with no node_modules, in Electron or under plain Node. */
const nodeBuild = (input: Record<string, string>) => ({
  target: 'node20',
  externalizeDeps: false,
  reportCompressedSize: false,
  license,
  rolldownOptions: {
    input,
    output: { format: 'cjs' as const, entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
  },
});

export default defineConfig({
  main: {
    resolve,
    build: nodeBuild({ desktop: source('main/desktop/index.ts'), cli: source('main/cli/index.ts') }),
  },
  preload: { resolve, build: nodeBuild({ preload: source('main/desktop/preload.ts') }) },
  renderer: {
    resolve,
    plugins: [react()],
    worker: { format: 'es' },
    build: {
      target: 'chrome130',
      minify: true,
      // The content security policy allows fonts and workers from files only.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      license,
      // Monaco is large, and loads on demand.
      chunkSizeWarningLimit: 5000,
      // What the first screen needs is one file: each further one is a round trip to the main process.
      rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } } },
    },
  },
});
