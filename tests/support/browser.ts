import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const args = ['--disable-background-networking', '--disable-gpu'];

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((each) => join(each, name)),
  );
  return paths.find((path) => existsSync(path));
}

/** The Chromium inside an npm package, with the libraries that a bare Linux lacks. */
async function packagedBrowser() {
  // The package unpacks its libraries only where it believes that it runs on a bare serverless image.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  return { executablePath, args, env: { ...process.env } };
}

const hasPackage = process.platform === 'linux' && process.arch === 'x64';

/** DILEMMA_BROWSER (a path, or "packaged"), else a Chromium on the PATH, else one that is installed now. */
export async function launchOptions({ prefersPackaged = false } = {}) {
  const executablePath =
    process.env.DILEMMA_BROWSER ?? (prefersPackaged && hasPackage ? 'packaged' : installedBrowser());
  if (executablePath && executablePath !== 'packaged') return { executablePath, args };
  if (hasPackage) return packagedBrowser();
  if (!existsSync(chromium.executablePath())) execSync('npx playwright install chromium', { stdio: 'inherit' });
  return { args };
}
