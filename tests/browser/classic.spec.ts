import { expect, test } from './app.ts';

const RIVEST = '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)';
const CHAIN = Array.from({ length: 399 }, (_, i) => `(${i + 1} ${i + 2})`).join('');

test('Algorithm D shows its ring, its watch lists and its move codes', async ({ app }) => {
  await app.solve(RIVEST, 'algorithm=knuth-d');
  for (const step of [11, 20]) {
    await app.goTo(step);
    await app.expectLegible('Watch lists');
  }
  await expect(app.region('Watch lists')).toContainText(/ring: x2, x4, x3.*¬x2 (\(\w+\) )?is watched by c5[^,]/);
  await expect(app.region('Watchers').getByRole('listitem')).toHaveText([/c4.*moved/, /c5.*moved/]);
  await app.button('Depth 1: x1, move 2, second try').click();
  await expect(app.narration).toContainText('Its move code goes from 1 to 2');
  await expect(app.result).toContainText('Unsatisfiable · proof checked');
});

test('WalkSAT shows break counts and its progress, and says why it cannot refute', async ({ app, page }) => {
  await app.solve(RIVEST, 'algorithm=walksat');
  await expect(app.region('Break counts')).toContainText('never “unsatisfiable”');
  await app.goTo(100);
  await expect(app.region('Break counts').getByText(/^breaks \d+$/)).toHaveCount(3);
  await expect(app.region('False clauses over time')).toContainText('fewest so far: 1');
  await app.button('Go to end').click();
  await expect(app.narration).toContainText('That proves nothing');
  await expect(app.result).toContainText('Unknown');

  await page.getByRole('button', { name: 'Settings Textbook' }).click();
  await page.getByText('Advanced').click();
  await expect(page.getByLabel('Seed')).toBeVisible();
  await expect(page.getByLabel('Detail')).toHaveCount(0);
  await page.getByLabel('Noise', { exact: true }).fill('1');
  await expect(app.button('Settings Noise: 1')).toBeVisible();
});

test('the structure is fetched when asked for, folds, and opens by keyboard', async ({ app, context }) => {
  const fetched = [];
  context.on('request', (request) => /structure/i.test(request.url()) && fetched.push(request.url()));
  await app.solve(CHAIN, 'algorithm=dpll&order=cuts&pure=false&step=1');
  expect(fetched).toEqual([]);
  await app.tab('Structure');
  const structure = app.region('Structure');
  await expect(structure).toContainText(/\d+ variables are folded/);
  await expect(structure.locator('.vertex.is-true.now')).toHaveCount(1);
  await app.expectLegible('Structure');
  await structure.getByRole('button', { name: 'Look inside' }).first().press('Enter');
  await expect(structure.getByText('cut 1', { exact: true })).toHaveCount(0);
  await structure.getByRole('button', { name: 'All 400 variables' }).click();
  await expect(structure.getByText('cut 1', { exact: true })).toBeVisible();
});

test('every algorithm and every shelf is one click away', async ({ app, page }) => {
  await app.open();
  await page.getByRole('button', { name: /^Algorithm/ }).click();
  await expect(page.getByRole('dialog').getByRole('button').last()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await app.button('Examples').click();
  await page.getByRole('navigation', { name: 'Shelves' }).getByRole('button', { name: 'WalkSAT' }).click();
  await page.keyboard.press('Enter');
  await expect(app.button('Algorithm WalkSAT')).toBeVisible();
});
