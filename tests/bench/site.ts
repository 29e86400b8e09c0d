import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import { worst } from './figures.ts';
import { peakMegabytes } from './peak.mjs';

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

const SAMPLE_EVERY_MS = 100;

/** The page, its editor and its workers share one process. Chromium resets its peak now and then, so that is sampled. */
export async function followPeak(browser) {
  if (process.platform !== 'linux') return () => Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const { id } = worst(
    processInfo.filter(({ type }) => type === 'renderer'),
    'cpuTime',
  );
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, peakMegabytes(id));
  }, SAMPLE_EVERY_MS);
  return () => {
    clearInterval(timer);
    return peak;
  };
}
