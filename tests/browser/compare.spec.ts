import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { formatRoute } from '../../src/run/link.ts';
import { expect, test } from './app.ts';
import { expectNoViolations } from './pages-checks.ts';

const go = (page, params) => page.goto(`./${formatRoute({ page: 'compare', params })}`);
const progressOf = (page) => page.getByRole('status', { name: 'Progress' });
const finished = (page, text) => expect(progressOf(page).and(page.locator('[aria-busy=false]'))).toContainText(text);

async function saved(page, app, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), app.button(button).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('the lab gives the command’s counts, draws time-outs, and replays a point', async ({ page, app }) => {
  await page.goto(`./${readFileSync('tests/fixtures/compare/link-v1.txt', 'utf8').trim()}`);
  await finished(page, '36 of 36 runs');
  const csv = await saved(page, app, 'Save CSV');
  const printed = execFileSync(process.execPath, ['build/dilemma.js', 'compare', '--link', page.url()], {
    stdio: 'pipe',
  });
  const untimed = (text) => text.trim().replace(/(SAT|out of work),[\d.]+/g, '$1');
  expect(untimed(csv)).toBe(untimed(String(printed)));

  const timeouts = csv.match(/out of work/g).length;
  await expect(page.locator('[data-cell][fill="var(--pane)"]')).toHaveCount(timeouts);
  expect(await saved(page, app, 'Save SVG')).toMatch(/<svg.*No rules.*no answer|<svg.*no answer.*No rules/s);
  const label = await page.locator('.plots text', { hasText: 'no answer' }).boundingBox();
  const tops = await page
    .locator('[data-cell]')
    .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().top));
  expect(label.y + label.height).toBeLessThanOrEqual(Math.min(...tops));
  await expectNoViolations(page);
  for (const [title, marks] of Object.entries({ Scatter: 18, Growth: 32, Tail: 36, Threshold: 32, Cactus: 36 })) {
    await app.tab(title);
    await expect(page.locator('[data-cell]')).toHaveCount(marks);
  }

  await page.getByRole('combobox', { name: 'Measure' }).selectOption('Conflicts');
  const mark = page.locator('[data-cell="30"]');
  await expect(page.getByRole('list', { name: 'The picture in words' })).toContainText(
    /of 18 runs answered. In conflicts: least/,
  );
  await mark.dispatchEvent('pointerover');
  const [, conflicts] = (await page.getByText(/^Pigeonhole, size 3 · CDCL/).innerText()).match(/conflicts (\d+)/);
  await mark.dispatchEvent('click');
  await expect(app.result).toContainText('Unsatisfiable');
  await app.button('Go to end').click();
  await expect(app.region('Answer')).toContainText(`in ${conflicts} conflicts`);

  await page.goBack();
  await app.tab('Table');
  await app.button('Work').click();
  await app.button('Work').click();
  await expect(page.getByRole('row').nth(1)).toContainText('Out of work');
  await expect(page.getByRole('row').last()).toContainText('law.txt');
});

test('dropped files join the lab, and a crash or Stop loses no other run', async ({ page, app }) => {
  await page.addInitScript(() => {
    window.hired = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.hired.push(this);
      }
    };
  });
  await go(page, { mode: 'lab', p1: 'pigeonhole size=2,14,15', c1: 'cdcl', workers: '1' });
  await expect(progressOf(page)).toContainText('1 of 3 runs');
  // A worker dies as it does when its memory runs out: it says nothing, and its lock is let go.
  await page.evaluate(() => window.hired.at(-1).terminate());
  await expect(page.getByRole('alert')).toContainText('size 14: the solver crashed');
  await app.button('Stop').click();
  await finished(page, '2 of 3 runs');
  await expect(app.button('Continue')).toBeVisible();
  await app.tab('Table');
  await expect(page.getByRole('table', { name: 'Runs' })).toContainText('Failed: the solver crashed');
  await app.tab('Cactus');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    const texts = { '<b>one.cnf': '1 2 0\n-1 0', 'bad.txt': 'a & & b', 'large.cnf': '1 -2 0\n'.repeat(10_000) };
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText(/bad.txt was not added: line 1/)).toBeVisible();
  await page.getByRole('textbox', { name: 'Holes' }).fill('99');
  await expect(app.button('Run')).toBeDisabled();
  await app.button('Remove Pigeonhole').click();
  await app.button('Run').click();
  await finished(page, '2 of 2 runs');
  await app.tab('Table');
  await expect(page.getByRole('row').nth(1)).toContainText(/<b>one.cnf.*Satisfiable/);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Too large to travel in a link: large.cnf');
});

test('a portfolio’s first answer stops the rest, and opens as a checked run', async ({ page, app }) => {
  await go(page, { mode: 'portfolio', p1: 'adders size=12', c1: 'dpll', c2: 'cdcl' });
  await expect(page.getByRole('status', { name: 'Answer' })).toContainText('Valid. CDCL answered first');
  await expect(page.getByRole('listitem').filter({ hasText: 'DPLL' })).toContainText('Stopped');
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('trying'))).toEqual([]);
  await app.button('Open the winning run').click();
  await expect(app.result).toContainText('Valid · proof checked');
});

test('cube and conquer says what it checked, exports its cubes, and replays a leaf', async ({ page, app }) => {
  await go(page, { mode: 'cubes', p1: 'pigeonhole size=6', c1: 'cdcl', cubes: '4' });
  const answer = page.getByRole('status', { name: 'Answer' });
  await expect(answer).toContainText('Unsatisfiable. Every leaf has a checked proof');
  await expectNoViolations(page);
  const leaves = page.getByRole('group', { name: 'The tree of cubes' }).getByRole('button');
  expect((await saved(page, app, 'Save iCNF')).match(/^a /gm)).toHaveLength(await leaves.count());
  expect(await saved(page, app, 'Save SVG')).toContain('A split assumes its literal on the left');
  await page.getByRole('checkbox').uncheck();
  await app.button('Run').press('Enter');
  await expect(answer).toContainText('Unsatisfiable. No proof was checked');
  await expect(app.button('Run')).toBeFocused();
  const leaf = leaves.and(page.locator('[aria-label*=conflicts]')).first();
  const [conflicts] = (await leaf.getAttribute('aria-label')).match(/[\d,]*\d conflicts/);
  await leaf.press('Enter');
  await expect(app.result).toContainText('Unsatisfiable');
  await app.button('Go to end').click();
  await expect(app.region('Answer')).toContainText(`in ${conflicts}`);
});

// The offline store holds the whole site, the editor included.
const cached = test.extend({ serviceWorkers: 'allow' });

cached(
  'two runs step together, offline too, and part where they first differ',
  { tag: '@editor' },
  async ({ page, app, context }) => {
    await go(page, {});
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.getByRole('link', { name: 'Side by side', exact: true }).click();
    const [left, right] = ['Left', 'Right'].map((side) =>
      app.region(side).locator('iframe').contentFrame().getByRole('region', { name: 'Narration' }),
    );
    await app.button('They part at step 14').click();
    await expect(left).toContainText(/Go back.*step 14/);
    await expect(right).toContainText(/Resolve with.*step 14/);
    await expectNoViolations(page);
    await right.getByText('step 14').click();
    await page.keyboard.press('ArrowLeft');
    for (const side of [left, right]) await expect(side).toContainText('step 13');
    await expect(app.region('Left')).toContainText('2 decisions · 1 conflict');
    await expect(page).toHaveURL(/step=13/);
    await page.keyboard.press('End');
    await expect(left).toContainText(/Unsatisfiable.*step 93/);
    await expect(right).toContainText(/Unsatisfiable.*step 142/);

    await app.button('Set-up').click();
    await page.getByRole('combobox', { name: 'Algorithm of configuration 1' }).selectOption('CDCL');
    await app.button('Run').click();
    await expect(page.getByRole('status', { name: 'Parting' })).toContainText('They agree on all 142 steps');
    await expect(left).toContainText('step 0');

    await go(page, { mode: 'side', p1: 'pigeonhole size=14', c1: 'dpll', c2: 'stalmarck max-depth=0' });
    await app.region('Left').getByRole('button', { name: 'Stop' }).click();
    await expect(app.region('Left')).toContainText(/No answer in .* steps Continue/);
    expect(await page.evaluate(() => localStorage.getItem('dilemma.work'))).toBeNull();
  },
);
