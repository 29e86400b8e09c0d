import { readFileSync } from 'node:fs';
import { cnfOf } from '../../src/proof/check-instance.ts';
import { checkProofFile } from '../../src/proof/checker/check.ts';
import { solve } from '../support/runs.ts';
import { expect, test } from './app.ts';

const RIVEST = '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)';

test('"Why?" gives a graph and an argument whose lines go to their steps', async ({ app, page }) => {
  await app.open();
  await app.goTo(12);
  await app.button('Why?').click();
  const lines = app.region('Argument').getByRole('listitem');
  await expect(lines).toHaveCount(9);
  await app.expectLegible('Derivation graph');
  await lines.nth(2).getByRole('button').click();
  await app.expectStep(6);
  await expect(lines).toHaveCount(9);
  await app.region('Equivalence classes').getByRole('button', { name: '¬n6' }).click();
  await page.getByRole('button', { name: 'Why n6 ≡ ¬n2' }).click();
  await expect(lines).toHaveText([/n1 ≡ 0.*the goal/, /n2 ≡ ¬n6.*rule H on T1/]);
});

test('a large derivation names its input in captions, and fits its pane', async ({ app }) => {
  await app.open();
  await app.button('Go to end').click();
  await app.button('Why?').click();
  const graph = app.region('Derivation graph');
  await expect(graph).toContainText('(2) rule H, T1');
  await expect(graph.locator('.proof-box')).toHaveCount(18);
  await app.expectLegible('Derivation graph');
});

test('a learned clause and a literal each have their "why"', async ({ app, page }) => {
  await app.solve('(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)', 'algorithm=cdcl&choose=-21,-31,-1&step=14');
  await app.region('Clauses').getByText('c7').click();
  await page.getByRole('button', { name: 'Why c7?' }).click();
  await expect(app.region('Argument')).toContainText('learned by resolution, with c4, c5 and c6');
  await app.region('Trail').getByRole('button', { name: '¬x4' }).click();
  await app.button('Why?').click();
  await expect(app.region('Argument').getByRole('listitem')).toHaveText([
    /¬x21.*decision/,
    /learned/,
    /¬x4.*unit rule on c7/,
  ]);
});

test('"Only what mattered" hides fruitless splits, in the tree and in stepping', async ({ app, page }) => {
  await app.solve(`${RIVEST}(5 6)`);
  await app.button('Go to end').click();
  await expect(app.region('Clauses')).toContainText('c9');
  await page.getByRole('switch', { name: 'Only what mattered' }).click();
  await expect(app.region('Clauses')).not.toContainText('c9');
  await expect(app.region('Dilemma tree')).not.toContainText('nothing');
  await page.keyboard.press('Home');
  for (const title of ['1-saturation', '2-saturation', 'the first case']) {
    await page.keyboard.press('ArrowRight');
    await expect(app.narration).toContainText(title);
  }
});

test('a refutation is checked, and its proof can be saved', async ({ app, page }) => {
  await app.solve(RIVEST, 'algorithm=cdcl&step=999');
  await expect(app.result).toHaveText('Unsatisfiable · proof checked');
  const cnf = cnfOf((await solve(RIVEST)).instance);
  for (const format of ['DRAT', 'LRAT']) {
    const [saved] = await Promise.all([page.waitForEvent('download'), app.button(format).click()]);
    expect(checkProofFile(cnf, readFileSync(await saved.path())).ok).toBe(true);
  }
  await app.tab('Proof');
  await expect(app.region('Proof')).toContainText('⊥');
  await app.expectLegible('Proof');
});

test('the core is marked, shrinks, and opens as a problem', { tag: '@editor' }, async ({ app, page }) => {
  await app.solve('(a b)(a -b)(d e)(-a c)(-a -c)', 'step=999');
  await expect(app.region('Answer')).toContainText('Its core: 4 of 5 clauses');
  await expect(page.locator('.source-core').first()).toBeVisible();
  await app.button('Shrink to a minimal core').click();
  await expect(app.region('Answer')).toContainText('A minimal core: 4 of 5 clauses');
  await app.button('Open the core').click();
  await expect(app.source).toContainText('An unsatisfiable core');
  await expect(app.region('Clauses').getByRole('listitem')).toHaveCount(4);
});

test('models come one after another, with the formula evaluated and its truth table', async ({ app, page }) => {
  await app.solve('(rain xor snow) & cold', 'step=999');
  await expect(app.result).toContainText('model checked');
  const model = page.getByRole('list', { name: 'Model' });
  await expect(model).toHaveText('rain = 0snow = 1cold = 1');
  await app.button('Next model').click();
  await expect(model).toContainText('rain = 1snow = 0cold = 1');
  await app.button('Evaluate the formula').click();
  await expect(app.region('Formula tree').locator('.formula-node.is-false')).toHaveText([/snow/]);
  await app.tab('Truth table');
  await expect(app.region('Truth table').locator('[aria-current]')).toHaveText('10111');
  await app.button('Next model').click();
  await expect(app.region('Answer')).toContainText('There is no other.');
});

for (const verdict of ['SAT', 'UNSAT']) {
  test(`a solver that wrongly says ${verdict} gives a loud error with a link, and no answer`, async ({
    app,
    page,
    context,
  }) => {
    const liar = `export const loadSaturation = () => (task) => new Liar(task);
    class Liar {
      counts = { dilemmas: 0 }; passedOver = []; depth = 0;
      constructor(task) { this.task = task; }
      advance() { this.task.sink?.finish('${verdict}'); return '${verdict}'; }
      model() { return new Uint8Array(9); }
    }`;
    await context.route('**/load-saturation-*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: liar }),
    );
    await app.solve('(a b)(a -b)', 'step=1');
    await expect(app.result).toHaveText('No answer: a check failed');
    await expect(page.getByRole('link', { name: 'Reproduce it' })).toHaveAttribute('href', /^#v=1&input=%28a%20b%29/);
    await expect(page.locator('main')).not.toContainText(/satisfiable\.|^Satisfiable|Unsatisfiable/);
  });
}

test('a check that cannot be made says so, and offers a cross-check', async ({ app, context }) => {
  await context.route('**/examining-*.js', (route) => route.abort(), { times: 1 });
  await app.solve(RIVEST, 'step=999');
  await expect(app.result).toContainText('not checked: the checker could not be loaded');
  await app.button('Cross-check by CDCL').click();
  await expect(app.result).toContainText('cross-checked by CDCL');
});
