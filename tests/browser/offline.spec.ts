import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { App } from './app.ts';

const FOLDER = '/courses/logic/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain static server with the site in a sub-folder. The browser's own cache is told to keep nothing. */
const test = base.extend({
  serviceWorkers: 'allow',
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = { read: (name) => readFileSync(join('dist', name)) };
    const server = createServer((request, response) => {
      const { pathname } = new URL(request.url, 'http://127.0.0.1');
      const name = pathname.slice(FOLDER.length) || 'index.html';
      try {
        if (!pathname.startsWith(FOLDER)) throw new Error('outside the folder');
        const body = host.read(name);
        response
          .writeHead(200, {
            'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
            'cache-control': 'no-store',
          })
          .end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    host.stop = () => server.close().closeAllConnections();
    await use(host);
    host.stop();
  },
});

async function expectHelpToSay(page, text) {
  await new App(page).button('Help').click();
  await expect(page.getByRole('dialog')).toContainText(text);
  await page.keyboard.press('Escape');
}

test('after one visit, a problem is solved with the server gone, and an update waits for the tab to close', async ({
  page,
  context,
  host,
}) => {
  await page.goto(host.address);
  await expectHelpToSay(page, 'works with no network');

  // The next release has another start page, and none of this one's practice code.
  const { read } = host;
  const isGone = (name) => /PracticePage|tutoring/.test(name);
  host.read = (name) => {
    if (isGone(name)) throw new Error('gone');
    if (name === 'index.html') return String(read(name)).replace('<html', '<html data-release="next"');
    if (name !== 'sw.js') return read(name);
    return String(read(name))
      .replace(/\{url:"[^}]*\},?/g, (entry) => (isGone(entry) ? '' : entry))
      .replace('url:"index.html",revision:"', '$&next');
  };
  await page.evaluate(async () => {
    window.isSameVisit = true;
    await (await navigator.serviceWorker.ready).update();
  });
  await expectHelpToSay(page, 'A newer version');
  host.stop();
  await page.getByRole('link', { name: 'Practice' }).click();
  await page.getByRole('link', { name: 'Level 1' }).first().click();
  await expect(new App(page).region('Formula tree')).toBeVisible();
  expect(await page.evaluate(() => window.isSameVisit)).toBe(true);

  await page.close();
  const fresh = await context.newPage();
  const app = new App(fresh);
  await expect(async () => {
    await fresh.goto('about:blank');
    await fresh.waitForTimeout(300);
    await fresh.goto(`${host.address}?from=mail#v=1&algorithm=cdcl&input=(a%20b)(a%20-b)(-a%20b)(-a%20-b)`);
    expect(await fresh.locator('html').getAttribute('data-release')).toBe('next');
  }).toPass({ timeout: 20_000 });
  await expect(app.result).toHaveText('Unsatisfiable · proof checked');
  await expect(app.source).toContainText('(a b)');
});
