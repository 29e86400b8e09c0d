import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

test('a formula is converted, saved as DIMACS and handed to a solver', async ({ app, page }) => {
  await app.solve('a <-> (b & a)', 'algorithm=convert&step=2');
  await expect(app.result).toHaveText('Converted · 8 clauses');
  await app.expectLegible('Formula');
  await app.tab('Sizes');
  await app.region('Sizes').getByRole('button', { name: 'Distribution' }).click();
  await expect(app.result).toHaveText('Converted · 1 clause');
  await app.expectStep(6);

  const download = page.waitForEvent('download');
  await app.button('Save as DIMACS').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('c 1 a\nc 2 b\np cnf 2 1\n-1 2 0\n');
  await expect(app.region('Answer').getByRole('button').last()).toBeInViewport({ ratio: 1 });
  await app.region('Answer').getByRole('button', { name: 'DPLL', exact: true }).click();
  await expect(app.narration).toContainText('Distribution turns it into 1 clause over 2 variables');
  await expect(app.result).toHaveText('Satisfiable · model checked');
});

test('under validity, the sizes are said to be the negation’s', async ({ app }) => {
  await app.solve('a | !a', 'algorithm=convert&goal=valid&step=99');
  await app.tab('Sizes');
  await expect(app.region('Sizes').getByRole('columnheader').last()).toHaveText('To the negation');
});

test('DP fills in its grid, and takes the variable that the user picks', async ({ app, page }) => {
  await app.solve('(a b)(a -b)(-a b)(-a -b c)(-a -b -c)', 'algorithm=dp&step=7');
  const grid = page.getByRole('table', { name: 'Resolvents on a' });
  await expect(grid.getByText('tautology')).toHaveCount(3);
  await expect(app.region('Clause count')).toContainText('8 clauses');
  await grid.getByRole('button', { name: 'c6' }).click();
  await app.expectStep(2);

  await app.goTo(0);
  await app.button('Choose the next elimination').click();
  await page.getByRole('dialog').getByRole('button', { name: 'c', exact: true }).click();
  await expect(app.narration).toContainText('c was chosen by hand.');
  await expect(app.result).toHaveText('Unsatisfiable · proof checked');
});

test('the pictures follow the cursor from preprocessing into the search, and back', async ({ app }) => {
  await app.solve(
    '(a b)(a b c)(-a b d)(-b c -d)(-b -c -d)(-b d)(a -d)(-a -d)',
    'algorithm=cdcl&preprocess=true&step=1',
  );
  await expect(app.region('Preprocessing')).toContainText('Subsumption: c1 is part of c2');
  await app.goTo(await app.lastStep());
  await expect(app.region('Implication graph')).toBeVisible();
  await expect(app.result).toHaveText('Unsatisfiable · proof checked');
  await app.goTo(2);
  await expect(app.region('Preprocessing')).toContainText('Strengthening');
});

test('a formula that is typed in CNF is offered its own clauses', async ({ app }) => {
  await app.solve('(a | b) & (!a | c) & !c', 'algorithm=dpll');
  await app.button('use its own clauses').click();
  await expect(app.narration).toContainText('3 clauses over 3 variables');
  await expect(app.narration).not.toContainText('in CNF already');
});
