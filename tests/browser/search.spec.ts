import { generate } from '../support/generated.ts';
import { expect, test } from './app.ts';

const HANDBOOK = ['(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)', 'algorithm=cdcl&choose=-21,-31,-1'];

test('the Handbook’s conflict is drawn as in the textbook, and other cuts can be previewed', async ({ app }) => {
  await app.solve(...HANDBOOK);
  for (let step = 1; step <= 14; step++) {
    await app.goTo(step);
    await app.expectLegible('Implication graph');
  }
  await app.goTo(12);
  const graph = app.region('Implication graph');
  await expect(graph.getByRole('button', { name: 'x4, level 3, UIP' })).toContainText('first UIP');
  await expect(graph.locator('.edge.accent')).toHaveCount(3);
  await expect(app.region('Resolution').getByRole('listitem')).toHaveCount(3);
  await expect(app.region('Trail')).toContainText('next: jump back to level 1');
  await expect(app.region('Clauses')).toContainText('learned · glue 2 · age 0');
  await graph.getByRole('combobox', { name: 'Cut' }).selectOption('last UIP');
  await expect(graph).toContainText(/would learn .*x31.* and jump to level 2/);
});

test('clicking a literal makes it the next decision', async ({ app, page }) => {
  await app.solve('(x y z)(-x y)(-y z)(-x -y -z)', 'algorithm=dpll');
  await app.region('Clauses').getByText('¬z').click();
  await page.getByRole('button', { name: 'Decide ¬z next' }).click();
  await expect(app.narration).toContainText('the decision ¬z. It was chosen by hand.');
  await expect(app.region('Simplified formula')).toContainText('3 of 4 clauses left');
  await expect(app.region('Search tree')).toContainText('¬z');
});

test('breakpoints stop running and playing, in either direction', async ({ app, page }) => {
  await app.solve(...HANDBOOK);
  await app.button('Breakpoints').click();
  await page.getByLabel('learned clause').check();
  await page.getByLabel('A variable or clause').fill('c3');
  await app.button('Add').click();
  await expect(app.button('Remove c3')).toBeVisible();
  await page.keyboard.press('Escape');
  for (const [button, step] of [
    ['Run to next', 6],
    ['Run to next', 12],
    ['Run to previous', 6],
  ]) {
    await app.button(button).click();
    await app.expectStep(step);
  }
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('1000');
  await app.button('Play').click();
  await app.expectStep(12);
  await expect(app.button('Play')).toBeVisible();
});

test('the list of steps can be searched, and a row goes to its step', async ({ app, page }) => {
  await app.solve(...HANDBOOK);
  await app.tab('Steps');
  await page.getByRole('searchbox', { name: 'Search the steps' }).fill('resol x5');
  await expect(app.region('Steps').getByRole('listitem')).toHaveCount(1);
  await app.region('Steps').getByRole('button', { name: 'with c4' }).click();
  await app.expectStep(11);
});

test('fine detail shows the watches or the counters, clause by clause', async ({ app }) => {
  await app.solve('(-a b c)(-a -b)', 'algorithm=cdcl&detail=fine&step=2');
  await expect(app.narration).toContainText('c1 watches ¬a, which is now false. The watch moves to c');
  await expect(app.region('Clause visits').locator('.watched')).toHaveText(['b', 'c']);
  await app.solve('(-a b c)(-a -b)', 'algorithm=cdcl&detail=fine&propagation=counters&step=2');
  await expect(app.region('Clause visits')).toContainText('c1: 2 open, 0 true');
});

test('a long run stays legible, says why it decides, and its charts lead to steps', async ({ app, page }) => {
  await app.solve(generate('random-ksat', 120, 3, 1), 'algorithm=cdcl&preset=minisat&restart-unit=16');
  const last = await app.lastStep();
  for (const picture of ['Implication graph', 'Search tree']) {
    await app.tab(picture);
    for (let i = 1; i < 16; i++) {
      await app.goTo(Math.round((i * last) / 16));
      await app.expectLegible(picture);
    }
  }
  await app.goTo(2000);
  await app.tab('Scores');
  await expect(app.region('Scores')).toContainText(/has the highest activity.*decayed to 95 %/);
  await app.tab('Earlier trails');
  await expect(app.region('Earlier trails').getByRole('row')).toHaveCount(7);
  await app.tab('Charts');
  await page.getByRole('button', { name: 'Conflicts before each restart' }).click();
  await expect(app.narration).toContainText(/Restart \d+/);
});

test('a problem too large to teach with is offered to the fast solver', async ({ app }) => {
  await app.open(`#v=1&input=${encodeURIComponent(generate('random-ksat', 150, 3, 1))}`);
  await app.button('Solve with CDCL, fast').click();
  await expect(app.result).toContainText(/(model|proof) checked/);
});
