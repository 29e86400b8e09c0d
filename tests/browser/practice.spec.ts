import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KINDS } from '../../src/course/practice/catalogue.ts';
import { makeExercise } from '../../src/course/practice/make.ts';
import { FIXTURES } from '../support/shared.ts';
import { App, expect, test } from './app.ts';
import { expectNoViolations, plainEditor } from './pages-checks.ts';

const KEY = 'dilemma.practice';
const linkTo = (kind, seed = 1, level = 1) => `./#v=1&page=practice&kind=${kind}&level=${level}&seed=${seed}`;
const feedback = (page) => page.getByRole('status', { name: 'Feedback' });
const link = (page, name) => page.getByRole('link', { name, exact: true });

async function solve(page, kind, seed = 1, level = 1) {
  const { question, solution } = await makeExercise({ kind, level, seed });
  await page.goto(linkTo(kind, seed, level));
  for (const [i, { label }] of question.fields.entries())
    await page.getByRole('textbox', { name: label }).fill(solution.answer[i]);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(feedback(page)).toContainText('Right.');
}

test('every kind can be solved, and is counted after a reload', async ({ app, page }) => {
  for (const { id } of KINDS) {
    await solve(page, id);
    await expect(link(page, 'Next exercise')).toBeFocused();
  }
  await expectNoViolations(page);
  await link(page, 'All exercises').press('Enter');
  await expect(page.getByRole('heading', { name: 'Play the solver' })).toBeFocused();
  await page.reload();
  for (const { title } of KINDS) await expect(app.region(title)).toContainText('1 solved 1 unaided');
  await expect(app.region('Propagate').getByRole('link').first()).toHaveAttribute('href', /seed=2$/);
});

test('the user’s own formula goes to practice and back, and their text and step are never lost', async ({
  app,
  page,
}) => {
  const text = '(s & p | !s & p) & q <-> p & q';
  await app.solve('a', 'goal=valid');
  await plainEditor(page).fill(text);
  await expect(app.result).toContainText('Valid');
  await app.goTo(5);
  await link(page, 'Practice').click();
  await app.button('Use your own problem').waitFor();
  await page.keyboard.press('ArrowRight');
  await page.goBack();
  await app.expectStep(5);
  await page.goForward();

  await app.button('Use your own problem').click();
  await app.button('Take the workbench’s text').click();
  await app.button('Practise on it').click();
  await app.region('Refute in few dilemmas').getByRole('link').first().click();
  await app.button('q').click();
  await expect(feedback(page)).toContainText('no contradiction yet');
  await page.getByRole('button', { name: 'Hint 1' }).click();
  await expect(page.getByRole('list', { name: 'Hints' })).toContainText('A good split');
  await expect(link(page, 'Open in the workbench')).toBeHidden();
  await expect(app.region('Dilemma tree').getByRole('list').first()).toContainText(/Split on q.*Assume q ≡ 0/);
  await expectNoViolations(page);
  await app.button('Take back').click();
  await app.button('p').click();
  await expect(feedback(page)).toContainText('Refuted in 1 dilemma');

  await solve(page, 'learn');
  await expect(app.region('Implication graph').getByRole('listitem').filter({ hasText: 'the first UIP' })).toHaveCount(
    1,
  );
  await link(page, 'Open in the workbench').click();
  // The exercise has a graph of its own, so that alone does not show that the link has opened.
  await expect(app.narration).toContainText('Learn clause');
  await expect(app.region('Implication graph')).toContainText('first UIP');
  await page.goBack();
  await expect(feedback(page)).toContainText('Right.');
  await link(page, 'Workbench').click();
  await app.button('Undo').click();
  await expect(plainEditor(page)).toHaveValue(text);
});

test('progress of version 1 grows from two tabs at once, and full storage is reported', async ({
  app,
  page,
  context,
}) => {
  await page.goto('./#v=1&page=practice');
  const stored = readFileSync(join(FIXTURES, 'practice/progress-v1.json'), 'utf8');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, stored]);
  const other = await context.newPage();
  await Promise.all([solve(page, 'rule', 1), solve(other, 'rule', 2)]);

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await solve(page, 'rule', 3);
  await expect(page.getByRole('alert')).toContainText('storage is full or blocked');
  await link(page, 'Practice').click();
  await expect(app.region('Apply a simple rule')).toContainText('3 solved');
  await link(other, 'Practice').click();
  await expect(new App(other).region('Apply a simple rule')).toContainText('2 solved');
  await expect(new App(other).region('Learn from a conflict')).toContainText('3 solved 2 unaided');
});

test('progress from a newer version is left alone, and bad links say what is wrong', async ({ app, page }) => {
  await page.addInitScript((key) => localStorage.setItem(key, '{"version":2}'), KEY);
  await solve(page, 'rule');
  await expect(page.getByRole('alert')).toContainText('newer version');
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe('{"version":2}');
  await page.goto(linkTo('rule', 1, 9));
  await expect(page.getByRole('alert').first()).toContainText('level must be 1, 2 or 3');
  await page.goto(`${linkTo('learn')}&input=${encodeURIComponent('<img src=x>')}`);
  await expect(page.getByRole('alert').last()).toContainText(/cannot be read.*<img src=x>/);
  await expect(page.getByRole('alert').last()).toBeFocused();
  await page.goto('./#v=1&page=nowhere');
  await expect(page.getByRole('alert')).toContainText('no page "nowhere"');
  await app.expectStep(0);
});
