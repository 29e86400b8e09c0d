/** The built app in Chromium with a CNF of a million clauses: opening it, using it, refusing bombs, and Stop. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { MAX_TEXT_BYTES } from '../../src/logic/limits.ts';
import { Random } from '../../src/logic/random.ts';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { generate } from '../support/generated.ts';
import { printRow, printTarget } from './figures.ts';
import { printRefusalTargets, REFUSAL_COLUMNS, refusalRow } from './refusals.ts';
import { followPeak, withSite } from './site.ts';
import { FILES } from './too-much.ts';

const CLAUSES = 1_000_000;
const VARIABLES = 99_999;
const STOPS = 5;
const ERROR = '.notice.error, .messages.error';

function randomCnf() {
  const random = new Random(1);
  const literal = () => (random.below(2) ? -1 : 1) * (1 + random.below(VARIABLES));
  const lines = Array.from({ length: CLAUSES }, () => `${literal()} ${literal()} ${literal()} 0\n`);
  return `p cnf ${VARIABLES} ${CLAUSES}\n${lines.join('')}`;
}

async function timed(action) {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

async function freshPage({ address, newContext }, fields = '') {
  const page = await (await newContext({ permissions: ['clipboard-read', 'clipboard-write'] })).newPage();
  await page.goto(`${address}#v=1&input=a${fields}`);
  await page.locator('.view-lines').waitFor();
  await page.waitForTimeout(1000);
  return page;
}

const pick = (page, file) => page.locator('input[type=file]').setInputFiles(file);
const editorOf = (page) => page.locator('.monaco-editor').getByRole('textbox', { name: 'Input text' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const paste = (page) => page.keyboard.press('ControlOrMeta+V');

/** Another tab copies the text, so that its memory is not counted as the app's. */
async function copy(page, text) {
  const source = await page.context().newPage();
  await source.goto(new URL('icon.svg', page.url()).href);
  await source.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await source.close();
  await editorOf(page).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.waitForTimeout(1000);
}

async function opening(site, file, text) {
  printRow(`${(text.length / 1e6).toFixed(0)} MB, ms`, ['first step', 'list’s end', 'editor’s end', 'typing']);
  let slowest = 0;
  for (const [how, fields] of [
    ['file', ''],
    ['paste', ''],
    ['file', '&algorithm=cdcl&preset=fast'],
  ]) {
    const page = await freshPage(site, fields);
    if (how === 'paste') await copy(page, text);
    const ready = await timed(async () => {
      await (how === 'file' ? pick(page, file) : paste(page));
      await page
        .locator('.pane-constraints .pane-tools')
        .getByText(/\d,\d{3},\d{3}/)
        .waitFor();
      await button(page, 'Step forward').click();
      await page.locator('.pane-narration').getByText('step 1', { exact: true }).waitFor();
    });
    const list = await timed(async () => {
      await page.getByLabel('Part of the list').selectOption({ index: 9 });
      await page.locator('.pane-constraints .scrolls').evaluate((box) => box.scrollTo(0, box.scrollHeight));
      await page.locator('.constraint-label').getByText(/\d{6}/).first().waitFor();
    });
    const editor = await timed(async () => {
      await editorOf(page).focus();
      await page.keyboard.press('ControlOrMeta+End');
      await page
        .locator('.line-numbers')
        .getByText(String(CLAUSES + 1))
        .waitFor();
    });
    const typing = await timed(async () => {
      await page.keyboard.press('c');
      await page.locator('.view-line').getByText('c', { exact: true }).waitFor();
    });
    printRow(
      `${how}, ${fields ? 'cdcl fast' : 'the default'}`,
      [ready, list, editor, typing].map((ms) => ms.toFixed(0)),
    );
    slowest = Math.max(slowest, ready);
    await page.context().close();
  }
  printTarget('ready to step within 5 s', slowest <= 5000);
}

async function refuseInPage(site, act, content) {
  const page = await freshPage(site);
  const endAtPeak = await followPeak(site.browser);
  if (act === paste) await copy(page, String(content));
  let ownTime = 0;
  const driversTime = await timed(async () => {
    ownTime = await act(page);
    await page.waitForFunction((selector) => document.querySelector(selector), ERROR);
  });
  const outcome = {
    ms: ownTime ?? driversTime,
    megabytes: endAtPeak(),
    message: await page.locator(ERROR).textContent(),
  };
  await page.context().close();
  return outcome;
}

async function refusing(site, folder) {
  const zeros = Buffer.alloc(2 ** 28, ' ');
  const file = join(folder, 'too-much');
  // By the page's clock, since the driver takes over a second to hear of so long an address.
  const follow = (fragment) => (page) =>
    page.evaluate(async (to) => {
      const started = performance.now();
      location.assign(to);
      while (!document.querySelector('.notice.error')) await new Promise(requestAnimationFrame);
      return performance.now() - started;
    }, fragment);
  const cases = [
    ...Object.entries(FILES).map(([title, make]) => [title, (page) => pick(page, file), make]),
    ['text, pasted', paste, () => FILES.text().subarray(0, MAX_TEXT_BYTES + 1)],
    ['number, pasted', paste, FILES['number, DIMACS']],
    ['an oversized link', follow(`#v=1&input=${'a'.repeat(1_500_000)}`)],
    ['a link with a bomb', follow(`#v=1&z=${deflateRawSync(zeros).toString('base64url')}`)],
  ];
  printRow('Refusals', REFUSAL_COLUMNS);
  const rows = [];
  for (const [title, act, make = () => ' '] of cases) {
    const content = make();
    if (!content) continue;
    writeFileSync(file, content);
    rows.push(await refusalRow(title, () => refuseInPage(site, act, content)));
  }
  printRefusalTargets(rows);
}

/** From the click to the page's saying so, by the page's own clock. Undefined if the run has ended by itself. */
const timeStop = (page) =>
  page.evaluate(() => {
    const result = document.querySelector('output');
    if (result.ariaBusy !== 'true') return undefined;
    return new Promise((resolve) => {
      const started = performance.now();
      new MutationObserver(() => result.ariaBusy === 'false' && resolve(performance.now() - started)).observe(result, {
        attributes: true,
      });
      document.querySelector('.progress button').click();
    });
  });

async function stopping(site, files) {
  printRow(`Slowest of ${STOPS} Stops, ms`, Object.keys(files));
  const random = new Random(1);
  const methods = [...ALGORITHMS.map(({ id }) => `algorithm=${id}`), 'algorithm=cdcl&preset=fast', 'preset=fast'];
  const all = [];
  for (const method of methods) {
    const cells = [];
    const page = await freshPage(site, `&${method}`);
    for (const file of Object.values(files)) {
      await pick(page, file);
      await page.waitForTimeout(200);
      await page.getByRole('status', { name: 'Result' }).getByText('Reading…').waitFor({ state: 'hidden' });
      const times = [];
      while (times.length < STOPS) {
        await page.waitForTimeout(200 + random.below(300));
        const time = await timeStop(page);
        if (time === undefined) break;
        times.push(time);
        await button(page, 'Continue')
          .click({ timeout: 2000 })
          .catch(() => {});
      }
      cells.push(times.length > 0 ? Math.max(...times).toFixed(0) : 'ended');
      all.push(...times);
    }
    printRow(method, cells);
    await page.context().close();
  }
  const page = await freshPage(site);
  await pick(page, files.large);
  await page.getByRole('progressbar').waitFor();
  all.push(await timeStop(page));
  printRow('while reading', ['', all.at(-1).toFixed(0)]);
  printTarget(
    `Stop answers within 100 ms (slowest of ${all.length}: ${Math.max(...all).toFixed(0)} ms)`,
    Math.max(...all) <= 100,
  );
}

export async function benchLargePage() {
  const folder = mkdtempSync(join(tmpdir(), 'dilemma-bench-'));
  const files = { hard: join(folder, 'hard.cnf'), large: join(folder, 'large.cnf') };
  const text = randomCnf();
  writeFileSync(files.large, text);
  writeFileSync(files.hard, generate('pigeonhole', 13, 0, 1));
  try {
    await withSite(async (site) => {
      await opening(site, files.large, text);
      await refusing(site, folder);
      await stopping(site, files);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
