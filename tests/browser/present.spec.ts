import { RIVEST } from '../../src/course/lessons/problems.ts';
import { expect, test } from './app.ts';
import { expectNoViolations } from './pages-checks.ts';

/** The text on stage that is under 24 pixels as drawn, or 17 in a picture. Subscripts are smaller by nature. */
const smallType = (stage) =>
  stage.evaluate((root) =>
    [...root.querySelectorAll('*:not(sub, tspan[font-size], title, .unseen)')]
      .filter((each) => [...each.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim()))
      .filter((each) => each.checkVisibility())
      .filter((each) => {
        const size =
          Number.parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? each.currentCSSZoom);
        return size < (each.closest('.canvas > svg') ? 17 : 23.95);
      })
      .map((each) => each.textContent),
  );

/** The labels of a picture that reach outside its frame. */
const cropped = (pane) =>
  pane.locator('.canvas').evaluate((canvas) => {
    const frame = canvas.getBoundingClientRect();
    return [...canvas.querySelectorAll('text:not(:empty)')]
      .filter((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        return left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
      })
      .map((text) => text.textContent);
  });

test('a clicker drives the run in large type, and stops to ask the class', async ({ app, page }) => {
  await app.solve(RIVEST, 'algorithm=cdcl');
  await app.button('Present').press('Enter');
  const [stage, asking] = [app.region('Presentation'), page.getByRole('alert', { name: 'Ask the class' })];
  await expect(app.region('Implication graph')).toContainText('How an implication graph grows');
  await expect(stage).not.toContainText('made-up');
  await app.region('Clauses').locator('.term').first().click();
  const menu = page.getByRole('dialog', { name: 'Actions' });
  await expect(menu).toContainText('Decide');
  expect(await smallType(menu)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(menu).toBeHidden();
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  // Two questions and five steps lead to the conflict, however fast the clicks come.
  for (let click = 0; click < 8; click++) await page.keyboard.press('PageDown');
  await expect(asking).toContainText('Which clause does this conflict teach');
  await expect(stage).toContainText('Step 5');
  await expect(app.region('Implication graph')).toContainText('c7');
  await expect(app.region('Implication graph')).not.toContainText('the first UIP');
  await expect(app.region('Implication graph').locator('.uip')).toHaveCount(0);
  await expect(stage.getByText('conflict side', { exact: true })).toBeHidden();
  await expect.poll(() => cropped(app.region('Implication graph'))).toEqual([]);
  expect(await smallType(stage)).toEqual([]);
  await page.keyboard.press('PageUp');
  await expect(app.narration).toContainText('Every literal of c7');
  await expect(app.region('Implication graph')).toContainText('the first UIP');
  await expectNoViolations(page);
  await stage.getByLabel('Ask the class').selectOption('results');
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await expect(stage).toContainText('Step 13');
  await page.keyboard.press('f');
  await expect(app.button('Fit')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Escape');
  await app.expectStep(13);
  await expect(app.button('Present')).toBeFocused();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement === null)).toBe(true);
});

test('a lesson is presented a paragraph at a time', async ({ app, page }) => {
  await page.goto('./#v=1&page=lessons&lesson=dilemma&p=3');
  await app.button('Present').click();
  await expect(app.region('Dilemma tree')).toContainText('assume');
  await page.keyboard.press('PageDown');
  await expect(app.region('Lesson')).toContainText('Which fact survives');
  expect(await smallType(app.region('Presentation'))).toEqual([]);
  await page.keyboard.press('PageDown');
  await expect(app.region('Lesson')).toContainText('Answer: n3 ≡ p');
  await expect(app.narration).toContainText('Merge the branches');
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/p=4$/);
  await page.keyboard.press('PageUp');
  await expect(app.region('Lesson')).toContainText('Which fact survives');
  await expect(app.narration).not.toContainText('Merge the branches');
});

test('a presented question keeps the paragraph and the whole picture that it asks about', async ({ app, page }) => {
  await page.goto('./#v=1&page=lessons&lesson=learning&p=5');
  await app.button('Present').click();
  await expect(app.region('Presentation')).toContainText('Conflict in c6');
  await page.keyboard.press('PageDown');
  await expect(app.region('Lesson')).toContainText(/the lowest level on which it is.*Which level is that/);
  await expect.poll(() => cropped(app.region('Implication graph'))).toEqual([]);
});
