import { readFileSync } from 'node:fs';
import { LOOKAHEAD_SHELVES } from '../../src/course/lookahead-examples.ts';
import { expect, test } from './app.ts';

const inputOf = (id) => LOOKAHEAD_SHELVES[0].examples.find((example) => example.id === id).input;

test('the probes lead to their steps, and a candidate can be made the decision', async ({ app }) => {
  await app.solve(inputOf('failed-literal'), 'algorithm=lookahead&step=36');
  const probes = app.region('Probes');
  await expect(probes.getByRole('row', { name: /^b/ })).toContainText('★ 16');
  await probes.getByRole('button', { name: /fails/ }).click();
  await expect(app.narration).toContainText('So the probe fails');
  await app.goTo(36);
  await probes.getByRole('rowheader', { name: 'd' }).getByRole('button').click();
  await app.button('Decide ¬d next').click();
  await expect(app.narration).toContainText('chosen by hand in place of b');
});

test('a probe that is cut short is exported with whole literals and its ellipsis', async ({ app, page }) => {
  await app.solve(inputOf('lookahead-pigeons'), 'algorithm=lookahead&step=249');
  const fails = app.region('Probes').getByText('✕ fails').first();
  expect(await fails.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  await app.button('Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('SVG').click()]);
  const text = readFileSync(await download.path(), 'utf8').replace(/<[^>]*>|\s/g, '');
  expect(text).toMatch(/⇒(¬p\d,\d,?)+…\+4✕fails/);
});

test('Algorithm L shows its forest, its stamps and its lists', async ({ app }) => {
  await app.solve(inputOf('double-lookahead'), 'algorithm=knuth-l&step=35');
  await app.expectLegible('Forest');
  await expect(app.region('Degrees of truth').getByRole('listitem').filter({ hasText: 'double' })).toContainText(
    '¬red3',
  );
  await app.tab('BIMP, TIMP');
  await app.tab('Candidates');
  await expect(app.region('BIMP, TIMP').getByRole('row', { name: /^red ?3 / })).toContainText('¬red4¬red1¬red7');
  await expect(app.region('Candidates')).toContainText('8 of 8 variables');
  await expect(app.result).toContainText('Unsatisfiable · proof checked');
});

test('the lists of the literal in hand fit their pane', async ({ app }) => {
  await app.solve(inputOf('double-lookahead'), 'algorithm=knuth-l&step=31');
  await expect(app.region('The literal’s lists').getByText('4 more')).toBeInViewport({ ratio: 1 });
});

test('a refutation with no DRAT proof says so, and is cross-checked', async ({ app, page }) => {
  await app.solve(
    '(-p q r)(-s p)(p q -r)(-p -q r)(a b c)(a b -c)(a -b c)(a -b -c)(-a b c)(-a b -c)(-a -b c)(-a -b -c)',
    'algorithm=knuth-l&autarkies=all',
  );
  await expect(page.getByRole('alert').filter({ hasText: 'no proof of its own' })).toBeVisible();
  await app.button('Go to end').click();
  await expect(app.region('Answer')).toContainText('CDCL’s proof checked');
});
