/** The built app in Chromium: script before the first picture, the time from key to paint, and long tasks. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SHELVES } from '../../src/course/examples.ts';
import { formatLink } from '../../src/run/link.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { CORPUS, hasCorpus } from '../support/shared.ts';
import { percentile, printRow, printTarget } from './figures.ts';
import { withSite } from './site.ts';

const STEPS_PER_EXAMPLE = 16;
/** Long enough for the last step's transitions to end, as they have when a person presses the next key. */
const PAUSE_MS = 220;

/** Every script is held back until the page has stopped asking, to learn which ones the first picture needs. */
async function scriptBeforePicture(context, address) {
  const page = await context.newPage();
  const needed = [];
  await context.route('**/*.js', async (route) => {
    const name = new URL(route.request().url()).pathname;
    await page.waitForTimeout(300);
    if ((await page.locator('.picture text').count()) === 0) needed.push(name);
    await route.continue();
  });
  await page.goto(address);
  await page.locator('.view-lines').waitFor();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await page.close();
  const sizes = needed.map((name) => gzipSync(readFileSync(join('dist', name))).length / 1000);
  for (const [i, name] of needed.entries()) printRow(name, [`${sizes[i].toFixed(1)} kB`]);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  printTarget(`at most 250 kB of gzipped script before the first picture (${total.toFixed(0)} kB)`, total <= 250);
  printTarget('Monaco comes after it', !needed.some((name) => /monaco/i.test(name)));
}

/** From the key event's own time stamp to the task after the frame that shows the change. */
async function timePress(page, watched) {
  await page.evaluate((selector) => {
    window.timed = new Promise((resolve) => {
      let pressedAt = 0;
      addEventListener(
        'keydown',
        (event) => {
          pressedAt = event.timeStamp;
        },
        { once: true, capture: true },
      );
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - pressedAt);
          port2.postMessage(null);
        });
      });
      observer.observe(document.querySelector(selector), { subtree: true, childList: true, characterData: true });
    });
  }, watched);
  await page.keyboard.press('ArrowRight');
  await page.waitForTimeout(PAUSE_MS);
  return page.evaluate(() => window.timed);
}

async function keyToPaint(context, address) {
  const page = await context.newPage();
  const printTimes = (title, times) =>
    printRow(title, [String(times.length), ...[0.5, 0.95].map((share) => percentile(times, share).toFixed(1))]);
  printRow('Key to paint', ['presses', 'median ms', '95 % ms']);
  await page.setContent('<p>0</p><script>onkeydown = () => document.querySelector("p").textContent++</script>');
  const floor = [];
  while (floor.length < STEPS_PER_EXAMPLE) floor.push(await timePress(page, 'p'));
  printTimes('a page with one number, for comparison', floor);

  const all = [];
  for (const { title, examples } of SHELVES) {
    const times = [];
    for (const { input, method } of examples) {
      await page.goto(address + (await formatLink({ ...DEFAULT_METHOD, ...method, input }, 0)));
      await page.locator('.view-lines').waitFor();
      await page.waitForTimeout(1000);
      const last = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max'));
      for (let step = 0; step < Math.min(last, STEPS_PER_EXAMPLE); step++)
        times.push(await timePress(page, '.pane-narration .pane-tools'));
    }
    printTimes(title, times);
    all.push(...times);
  }
  printTimes('all examples', all);
  printTarget('key press to painted step within 16 ms (95th percentile)', percentile(all, 0.95) <= 16);
  await page.close();
}

async function longTasks(context, address) {
  const page = await context.newPage();
  await page.goto(`${address}#v=1&input=a&algorithm=cdcl&preset=fast`);
  await page.locator('.view-lines').waitFor();
  await page.waitForTimeout(1000);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
  });
  const longest = async (title) => {
    await page.waitForTimeout(300);
    const tasks = await page.evaluate(() => window.tasks.splice(0));
    printRow(title, [tasks.length > 0 ? `${Math.max(...tasks)} ms` : 'under 50 ms']);
    return Math.max(0, ...tasks);
  };
  printRow('bmc-ibm-13.cnf', ['longest task']);
  await page.locator('input[type=file]').setInputFiles(join(CORPUS, 'satlib/bmc/bmc-ibm-13.cnf'));
  await page.getByRole('region', { name: 'Clauses' }).getByText('65,728').waitFor();
  await page.getByRole('status', { name: 'Result' }).getByText('model checked').waitFor({ timeout: 120_000 });
  const solving = await longest('opening and solving');
  await page.getByRole('button', { name: 'Breakpoints' }).click();
  await page.getByLabel('conflict', { exact: true }).check();
  await page.keyboard.press('Escape');
  for (let conflict = 0; conflict < 30; conflict++) {
    await page.getByRole('button', { name: 'Run to next' }).click();
    await page.waitForTimeout(PAUSE_MS);
  }
  const inspecting = await longest('30 conflicts, one by one');
  printTarget('no main-thread task over 100 ms', Math.max(solving, inspecting) <= 100);
}

export const benchPage = () =>
  withSite(async ({ address, newContext }) => {
    await scriptBeforePicture(await newContext(), address);
    await keyToPaint(await newContext(), address);
    if (hasCorpus) await longTasks(await newContext(), address);
    else console.log(`Skipping long tasks: there is no corpus at ${CORPUS}`);
  });
