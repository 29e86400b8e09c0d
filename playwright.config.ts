import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/browser.ts';

const PORT = Number(process.env.DILEMMA_TEST_PORT ?? 4871);

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    actionTimeout: 20_000,
    viewport: { width: 1366, height: 768 },
    // Each test would store the whole site again. The test of offline use allows it.
    serviceWorkers: 'block',
    // The headless shell has no windows to set up, which saves a third of the tests' time.
    launchOptions: await launchOptions({ prefersShell: true }),
  },
  // The production build, served by the command that users run.
  webServer: { command: `node build/dilemma.js serve --port ${PORT}`, port: PORT },
});
