import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the site run from any sub-folder of a static host.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // The command line is bundled whole, so an installed package needs no dependencies.
  ssr: { noExternal: isSsrBuild ? true : [] },
  build: isSsrBuild
    ? { outDir: 'build', copyPublicDir: false, rolldownOptions: { output: { entryFileNames: 'dilemma.js' } } }
    : { chunkSizeWarningLimit: 4000, assetsInlineLimit: 0 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, maxWorkers: Math.max(availableParallelism() - 1, 2) },
}));
