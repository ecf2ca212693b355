import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { normalizePath, type Plugin } from 'vite';

/** Fetches a lazily imported module, and its styles, along with the page. */
const preloadChunk = (id: string): Plugin => ({
  name: 'preload-chunk',
  transformIndexHtml(_html, { bundle = {} }) {
    const link = (rel: string, file: string) => ({
      tag: 'link',
      injectTo: 'head' as const,
      attrs: { rel, crossorigin: true, href: `./${file}` },
    });
    return Object.values(bundle)
      .filter((file) => file.type === 'chunk')
      .filter(({ moduleIds, facadeModuleId }) => [facadeModuleId, ...moduleIds].includes(normalizePath(id)))
      .flatMap(({ fileName, imports, viteMetadata }) => [
        ...[fileName, ...imports].map((file) => link('modulepreload', file)),
        ...Array.from(viteMetadata?.importedCss ?? [], (file) => link('stylesheet', file)),
      ]);
  },
});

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
    plugins: [react(), preloadChunk(source('renderer/app/start.tsx'))],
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
      // The first screen's code comes in as few files as it can: each is a round trip to the main process.
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: {
          codeSplitting: {
            groups: [
              { name: 'opening', tags: ['$initial'], priority: 1 },
              { name: 'app', test: /renderer[\\/]app[\\/]start/ },
            ],
          },
        },
      },
    },
  },
});
