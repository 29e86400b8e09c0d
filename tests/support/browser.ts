import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const args = ['--disable-background-networking', '--disable-gpu'];

const WHOLE_BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const SHELL = 'chromium-headless-shell';

function firstOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((each) => join(each, name))).find((path) => existsSync(path));
}

/** The last resort, for a Linux with only Node: a Chromium inside an npm package, with the libraries it needs. */
async function packagedBrowser() {
  // The package unpacks its libraries only where it believes that it runs on a bare serverless image.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  return { executablePath, args, env: { ...process.env } };
}

const hasPackage = process.platform === 'linux' && process.arch === 'x64';

/** DILEMMA_BROWSER (a path, or "packaged"), else a Chromium on the PATH, else one that is installed now. */
export async function launchOptions({ prefersShell = false } = {}) {
  const names = prefersShell ? [SHELL, ...WHOLE_BROWSERS] : [...WHOLE_BROWSERS, SHELL];
  const executablePath = process.env.DILEMMA_BROWSER ?? firstOnPath(names);
  if (executablePath && executablePath !== 'packaged') return { executablePath, args };
  if (hasPackage) return packagedBrowser();
  if (!existsSync(chromium.executablePath())) execSync('npx playwright install chromium', { stdio: 'inherit' });
  return { args };
}
