import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';

const warnOfStalePackages = (error: Error): undefined => {
  console.warn(`This build will not work offline, until you run npm install: ${error.message}`);
};

/** The plugin is slow to load, and only the site's build needs it. */
const offline = async () =>
  (await import('vite-plugin-pwa').catch(warnOfStalePackages))?.VitePWA({
    // src/ui/state/offline.ts registers the worker, after the first picture.
    injectRegister: false,
    manifest: {
      name: 'Dilemma',
      short_name: 'Dilemma',
      theme_color: '#f4f2ee',
      background_color: '#f4f2ee',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['index.html', 'assets/*'],
      // The editor is one file of several megabytes.
      maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
      // A new version waits until no tab runs the old one, whose lazy chunks it would delete.
      skipWaiting: false,
      clientsClaim: true,
      // Routes live in the fragment, and other addresses under the same folder are not ours.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
    },
  });

/** A strict content security policy blocks <style>. src/ui/editor/strict-styles.ts defines what takes its place. */
const monacoStyles: Plugin = {
  name: 'monaco-styles',
  transform: {
    filter: { id: /monaco-editor.*domStylesheets\.js$/ },
    handler: (code) => code.replace("createElement('style')", "createElement('adopted-style')"),
  },
};

/** As `var`, a module's constants and functions would be looked up at each use in the readers' and solvers' loops. */
const output = { topLevelVar: false };

/** Vitest's own loader makes each use of an import a call, which slows the solvers. Only watching for edits needs it. */
const coreLoadedByNode = {
  execArgv: ['--import=tsx'],
  server: { deps: { external: [/\/src\/(logic|solvers|trace|proof|explain|run)\//] } },
};

export default defineConfig(({ command, isSsrBuild }) => ({
  // Relative addresses let the site run from any sub-folder of a static host.
  base: './',
  plugins: [react(), monacoStyles, command === 'build' && !isSsrBuild && offline()],
  // A service worker outlives its server, so it must not sit on the port that every Vite project previews on.
  preview: { port: 4870 },
  worker: { format: 'es', rolldownOptions: { output } },
  // The command line and the API are bundled whole, so an installed package needs no dependencies.
  ssr: { noExternal: isSsrBuild ? true : [] },
  build: isSsrBuild
    ? {
        outDir: 'build',
        copyPublicDir: false,
        rolldownOptions: { input: { dilemma: 'src/cli/main.ts', api: 'src/api/index.ts' }, output },
      }
    : { chunkSizeWarningLimit: 4000, assetsInlineLimit: 0 },
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 120_000,
    // Files share their workers' modules, so the solvers are loaded and compiled once.
    isolate: false,
    ...(process.argv.includes('run') && coreLoadedByNode),
    maxWorkers: Math.max(availableParallelism() - 1, 2),
  },
}));
