import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { READY_EXPERIMENTS } from '../../src/course/experiments.ts';
import { CORPUS, hasCorpus } from '../support/shared.ts';
import { printRow, printTarget } from './figures.ts';
import { withSite } from './site.ts';

const FOLDER = join(CORPUS, 'satlib', 'uuf250');
const SPEED_UP = 1.6;
const PATIENCE = { timeout: 180_000 };

async function onPage(browser, address, act) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await context.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }));
  const page = await context.newPage();
  await page.goto(address);
  try {
    return await act(page);
  } finally {
    await context.close();
  }
}

/** Clicks, and gives the seconds until the first point and until the end, by the page's own clock. */
function timeFrom(control) {
  return control.evaluate(
    (element) =>
      new Promise((resolve) => {
        const [started, seconds] = [performance.now(), {}];
        new MutationObserver(() => {
          const now = (performance.now() - started) / 1000;
          const busy = document.querySelector('[aria-label=Progress]')?.getAttribute('aria-busy');
          if (document.querySelector('[data-cell]')) seconds.first ??= now;
          if (busy === 'true') seconds.begun ??= now;
          if (busy === 'false' && seconds.begun) seconds.end = now;
          if (seconds.end) resolve(seconds);
        }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
        element.click();
      }),
    undefined,
    PATIENCE,
  );
}

async function readyExperiments(browser, address) {
  printRow('Ready experiments (seconds)', ['first point', 'end']);
  const times = [];
  for (const { title } of READY_EXPERIMENTS) {
    const { first, end } = await onPage(browser, address, (page) => timeFrom(page.getByRole('link', { name: title })));
    printRow(title, [first.toFixed(2), end.toFixed(1)]);
    times.push({ first, end });
  }
  printTarget(
    'first points within 2 s',
    times.every(({ first }) => first <= 2),
  );
  printTarget(
    'each ends within 60 s',
    times.every(({ end }) => end <= 60),
  );
}

async function runFiles(page, paths, workers) {
  await page.getByRole('button', { name: 'Remove Random k-SAT' }).click();
  await page.locator('form input[type=file]').setInputFiles(paths);
  await page
    .getByRole('combobox', { name: /^Question for/ })
    .nth(paths.length - 1)
    .waitFor();
  await page.getByRole('textbox', { name: 'Workers' }).fill(String(workers));
  return (await timeFrom(page.getByRole('button', { name: 'Run', exact: true }))).end;
}

async function timeLab(page, paths, workers) {
  await page.getByRole('button', { name: 'Remove configuration 1' }).click();
  await page.getByRole('textbox', { name: 'Seconds for each run' }).fill('120');
  await page.getByRole('textbox', { name: 'Seeds of the solver' }).fill('2');
  const seconds = await runFiles(page, paths, workers);
  const tallies = await page.getByRole('list', { name: 'Legend' }).innerText();
  if (tallies.split(`${2 * paths.length} of ${2 * paths.length}`).length !== 3)
    throw new Error(`Runs had no answer: ${tallies}`);
  return seconds;
}

async function timeCubes(page, path, workers) {
  const seconds = await runFiles(page, [path], workers);
  const answer = await page.getByRole('status', { name: 'Answer' }).innerText();
  if (!answer.startsWith('Unsatisfiable. Every leaf')) throw new Error(`${path}: ${answer}`);
  return seconds;
}

async function speedUps(browser, address) {
  const names = readdirSync(FOLDER);
  const compare = async (title, mode, time) => {
    const seconds = [];
    for (const workers of [1, 2])
      seconds.push(await onPage(browser, `${address}&mode=${mode}`, (page) => time(page, workers)));
    printRow(title, [...seconds.map((each) => each.toFixed(1)), (seconds[0] / seconds[1]).toFixed(2)]);
    return seconds;
  };
  printRow('satlib/uuf250 (seconds)', ['1 worker', '2 workers', 'speed-up']);
  const paths = names.map((name) => join(FOLDER, name));
  const lab = await compare('Lab: minisat and knuth-l, 2 seeds each', 'lab', (page, workers) =>
    timeLab(page, paths, workers),
  );
  const cubes = [0, 0];
  for (const [i, name] of names.entries()) {
    const seconds = await compare(`Cubes, checked: ${name}`, 'cubes', (page, workers) =>
      timeCubes(page, paths[i], workers),
    );
    for (const column of [0, 1]) cubes[column] += seconds[column];
  }
  for (const [what, [one, two]] of Object.entries({ 'the lab': lab, 'cube and conquer': cubes }))
    printTarget(`a speed-up of ${SPEED_UP} for ${what} (${(one / two).toFixed(2)})`, one / two >= SPEED_UP);
}

export const benchParallel = () =>
  withSite(async ({ address: site, browser }) => {
    const address = `${site}#v=1&page=compare`;
    await readyExperiments(browser, address);
    if (hasCorpus) await speedUps(browser, address);
    else console.log(`Skipping the speed-ups: there is no corpus at ${CORPUS}`);
  });
