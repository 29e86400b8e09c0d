/** The peak memory of the app's tab during solves that cannot finish, two at a time. `--minutes N` sets how long each runs. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../src/logic/random.ts';
import { printRow, printTarget } from './figures.ts';
import { PROBLEMS } from './large-inputs.ts';
import { followPeak, withSite } from './site.ts';

/** Those that keep the most: the largest input, learned clauses that stay, and the longest steps and indices. */
const RUNS = [
  ['random, 1M clauses', 'algorithm=cdcl'],
  ['circuit, 1M clauses', 'algorithm=cdcl&preset=fast&preprocess=true&detail=fine'],
  ['random, 1M clauses', 'algorithm=knuth-l'],
  ['pigeons', 'algorithm=stalmarck&learn=true'],
];
const SEEK_EVERY_MS = 5000;

async function watch({ address, browser, newContext }, file, fields, minutes) {
  const page = await (await newContext()).newPage();
  await page.goto(`${address}#v=1&input=a&${fields}`);
  await page.locator('.view-lines').waitFor();
  const endAtPeak = await followPeak(browser);
  await page.locator('input[type=file]').setInputFiles(file);
  const slider = page.getByRole('slider', { name: 'Step' });
  const random = new Random(1);
  let steps = 0;
  for (const end = Date.now() + 60_000 * minutes; Date.now() < end; ) {
    await page.waitForTimeout(SEEK_EVERY_MS);
    steps = Number(await slider.getAttribute('max'));
    await slider.fill(String(random.below(steps + 1)));
  }
  const result = await page.getByRole('status', { name: 'Result' }).textContent();
  return { steps, result, megabytes: endAtPeak() };
}

export async function benchEndless({ minutes }) {
  if (process.platform !== 'linux') return console.log('Skipped: the peak of a process is read from Linux’s /proc');
  const folder = mkdtempSync(join(tmpdir(), 'dilemma-bench-'));
  const waiting = RUNS.map(([problem, fields], i) => ({ problem, fields, file: join(folder, `${i}.cnf`) }));
  for (const { problem, file } of waiting) writeFileSync(file, PROBLEMS[problem]());
  const peaks = [];
  const work = async () => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { problem, fields, file } = next;
      await withSite(async (site) => {
        const { steps, result, megabytes } = await watch(site, file, fields, minutes);
        console.log(`${fields}: ${result}`);
        printRow(`  on ${problem}`, [String(steps), megabytes.toFixed(0)]);
        peaks.push(megabytes);
      });
    }
  };
  printRow('', ['steps', 'peak MB']);
  await Promise.all([work(), work()]).finally(() => rmSync(folder, { recursive: true }));
  const most = Math.max(...peaks);
  printTarget(`${minutes} minutes of solving stay under 1 GB (most ${most.toFixed(0)} MB)`, most < 1024);
}
