import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pigeons } from '../support/generated.ts';
import { CORPUS, hasCorpus } from '../support/shared.ts';
import { expect, test } from './app.ts';

test('the opening example goes from its first step to its last, and back through the same pictures', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.result).toContainText('Valid · depth 1');
  const last = await app.lastStep();
  const screen = () => page.locator('.pane:not(.pane-input)').allTextContents();
  const forward = [];
  for (let step = 0; step <= last; step++) {
    await app.expectStep(step);
    await app.expectLegible('Dilemma tree');
    if (step === last) await expect(app.region('Answer')).toContainText('Valid.');
    else forward.push(await screen());
    await app.button('Step forward').click();
  }
  for (let step = last - 1; step >= 0; step--) {
    await page.keyboard.press('ArrowLeft');
    await app.expectStep(step);
    await expect.poll(screen).toEqual(forward[step]);
  }
});

test('the first merge shows both branches, their intersection and the rule', async ({ app }) => {
  await app.open();
  await app.goTo(12);
  await expect(app.narration).toContainText('Whether s is 0 or 1, we get n3 ≡ p');
  const classes = app.region('Equivalence classes');
  for (const name of ['p ≡ n3 ≡ n5', 'p ≡ n3 ≡ n4', 'p ≡ n3']) {
    await expect(classes.getByRole('group', { name, exact: true })).toBeVisible();
  }
  await expect(app.region('Triplets').getByText('used in both branches')).toHaveCount(3);
  await expect(app.region('Pseudocode').locator('[aria-current]')).toContainText('R₀ ∩ R₁');
  await app.region('Dilemma tree').getByRole('button', { name: 'rule C on T3' }).click();
  await app.expectStep(7);
  await expect(app.region('Rule card')).toContainText('¬n3 = ¬n4 ∧ ¬n5');
  await expect(app.region('Dilemma tree')).not.toContainText('rule C′');
});

test('keys step over branches, play, and go to either end', async ({ app, page }) => {
  await app.open();
  await app.goTo(3);
  const moves = { 'Shift+ArrowRight': 7, PageDown: 8, PageUp: 7, 'Shift+ArrowLeft': 3, End: 24, Home: 0 };
  for (const [key, step] of Object.entries(moves)) {
    await page.keyboard.press(key);
    await app.expectStep(step);
  }
  for (const key of ['+', '+', '+', '+', 'Space']) await page.keyboard.press(key);
  await app.expectStep(24);
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
});

test('a finished dilemma folds to a line, and unfolds again', async ({ app }) => {
  await app.open();
  await app.goTo(14);
  const tree = app.region('Dilemma tree');
  await expect(tree).not.toContainText('assume s');
  await tree.getByRole('button', { name: 'Unfold' }).last().click();
  await expect(tree).toContainText('assume s ≡ 1');
  await tree.getByRole('button', { name: 'Fold', exact: true }).press('Enter');
  await expect(tree).not.toContainText('assume s');
});

test('the user chooses the next split, and the run goes on from there', async ({ app, page }) => {
  await app.open();
  await app.goTo(12);
  await app.button('Choose the next split').click();
  await page.getByRole('dialog').getByRole('button', { name: 'q', exact: true }).click();
  await expect(app.narration).toContainText('Split on q, which was chosen by hand');
  await app.expectStep(13);
  await expect(app.result).toContainText('Valid');
  await app.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/choose=2%3Aq&step=13$/);
});

test('pointing at a name lights it in every view and in the source', { tag: '@editor' }, async ({ app, page }) => {
  await app.open();
  await app.goTo(12);
  await app.narration.locator('[data-variable="6"]').hover();
  const lit = (locator) => locator.evaluate((element) => getComputedStyle(element).getPropertyValue('--lit') !== '');
  for (const name of ['Triplets', 'Dilemma tree', 'Equivalence classes']) {
    await expect.poll(() => lit(app.region(name).locator('[data-variable="6"]').first())).toBe(true);
  }
  await expect(page.locator('.source-lit')).toHaveCount(1);
  await app.source.getByText('<->').hover();
  await expect.poll(() => lit(page.locator('[data-constraint="0"]').first())).toBe(true);
  await expect(page.locator('.monaco-hover').first()).toContainText('(((s ∧ p) ∨ (¬s ∧ p)) ∧ q) ⇔ (p ∧ q)');
});

test('a formula that is not valid ends with its counterexample', async ({ app, page }) => {
  await app.solve('a <-> (b & a)', 'goal=valid');
  await app.button('Go to end').click();
  await expect(app.result).toContainText('Not valid');
  await expect(page.getByRole('list', { name: 'Counterexample' }).getByRole('listitem')).toHaveText(['a = 1', 'b = 0']);
});

const LARGER = [
  { name: 'satlib/uuf50/uuf50-01.cnf', depth: 2 },
  { name: 'satlib/dubois/dubois20.cnf', depth: 2 },
  {
    name: 'pigeonhole with long names',
    depth: 3,
    text: pigeons(4).replace(/^c (\d+) \S+$/gm, 'c $1 a_rather_long_name_$1'),
  },
];
for (const { name, depth, text } of LARGER) {
  test(`${name} is refuted at depth ${depth} and legible throughout`, async ({ app }) => {
    test.skip(!text && !hasCorpus);
    await app.open();
    await app
      .region('Input')
      .getByRole('textbox')
      .fill(text ?? readFileSync(join(CORPUS, name), 'utf8'));
    await expect(app.result).toContainText(`Unsatisfiable · depth ${depth}`);
    const last = await app.lastStep();
    for (let i = 0; i <= 30; i++) {
      await app.goTo(Math.round((i * last) / 30));
      await app.expectLegible('Dilemma tree');
    }
  });
}

test('Stop answers while a hopeless solve runs, and its steps can be read meanwhile', async ({ app }) => {
  await app.open(`#v=1&input=${encodeURIComponent(pigeons(12))}`);
  await expect(app.result).toContainText('Solving');
  await app.goTo(500);
  await app.button('Stop').click();
  await expect(app.result).toContainText('Stopped');
  const stoppedAt = await app.lastStep();
  await app.button('Continue').click();
  await expect.poll(app.lastStep).toBeGreaterThan(stoppedAt);
});

const CRASHES = {
  throws: () => void setTimeout(() => [].missing()),
  vanishes: () => void setTimeout(() => self.close()),
};
for (const [how, crash] of Object.entries(CRASHES)) {
  test(`a worker that ${how} is replaced, with a message and nothing lost`, async ({ app, page }) => {
    await app.solve('a & b | a & c -> a & (b | c)', 'goal=valid&step=5');
    await page
      .workers()
      .find((worker) => /\/worker-/.test(worker.url()))
      .evaluate(crash);
    await expect(page.getByRole('alert').filter({ hasText: 'The solver crashed' })).toBeVisible();
    await expect(app.result).toContainText('Valid');
    await app.button('Step forward').click();
    await app.expectStep(6);
    await expect(app.region('Input').getByRole('textbox')).toHaveValue('a & b | a & c -> a & (b | c)');
  });
}
