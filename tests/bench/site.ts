import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';

/** Serves the built site, and lends a browser for it. */
export async function withSite(use) {
  const server = spawn(process.execPath, ['build/dilemma.js', 'serve', '--port', '0']);
  const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
  const browser = await chromium.launch(await launchOptions());
  const newContext = (options) =>
    browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block', ...options });
  try {
    await use({ address, browser, newContext });
  } finally {
    await browser.close();
    server.kill();
  }
}
