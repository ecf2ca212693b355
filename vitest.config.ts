import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('src/shared', import.meta.url)) } },
  test: { include: ['src/**/*.test.ts', 'scripts/**/*.test.js'], testTimeout: 60_000, hookTimeout: 60_000 },
});
