import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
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
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  await inflate(fileURLToPath(new URL('../../node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url)));
  const libraries = [join(tmpdir(), 'al2023', 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  const env = { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, args, env };
}

/** DILEMMA_BROWSER (a path, or "packaged"), else a Chromium on the PATH, else one that is installed now. */
export async function launchOptions() {
  const executablePath = process.env.DILEMMA_BROWSER ?? installedBrowser();
  if (executablePath && executablePath !== 'packaged') return { executablePath, args };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  if (!existsSync(chromium.executablePath())) execSync('npx playwright install chromium', { stdio: 'inherit' });
  return { args };
}
