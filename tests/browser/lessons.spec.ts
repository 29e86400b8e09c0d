import AxeBuilder from '@axe-core/playwright';
import { LESSONS } from '../../src/course/lessons/catalogue.ts';
import { plainText } from '../../src/course/lessons/lesson.ts';
import { stepOf } from '../course/lessons/readings.ts';
import { expect, test } from './app.ts';

/** What is on screen once the page is staged at a step. One call, since the walk makes it 150 times. */
const staged = (page, step) =>
  page
    .waitForFunction((wanted) => {
      const bench = document.querySelector('.bench[aria-busy=false]');
      if (!bench?.querySelector('.pane-narration .pane-tools')?.textContent.endsWith(`step ${wanted}`)) return false;
      if (bench.querySelector('.pane-body:empty')) return false;
      return {
        text: document.querySelector('.lesson-page').textContent,
        panes: [...bench.querySelectorAll('.pane')].map((pane) => pane.classList[1].slice('pane-'.length)),
        reach: Number(bench.querySelector('[type=range]').getAttribute('max')),
        looksAhead: bench.querySelector('output, .timeline text') !== null,
        faults: [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent),
      };
    }, step.toLocaleString('en'))
    .then((handle) => handle.jsonValue());

test('every page of every lesson shows its step, its views and its values', async ({ app, page }) => {
  await page.goto(`./#v=1&page=lessons&lesson=${LESSONS[0].id}`);
  const press = (selector, index = 0) => page.locator(selector).nth(index).dispatchEvent('click');
  for (const lesson of LESSONS) {
    for (const { title, setup, at, views, text, predict } of lesson.pages) {
      const expectShown = async (anchor, wanted, texts) => {
        const step = await stepOf(setup, anchor);
        await page.getByRole('heading', { name: title, level: 3 }).waitFor();
        const seen = await staged(page, step);
        for (const each of texts) expect(seen.text).toContain(plainText(each));
        expect(seen, `${lesson.id}: ${title}`).toMatchObject({
          panes: expect.arrayContaining(wanted),
          faults: [],
          looksAhead: false,
        });
        return { ...seen, step };
      };
      const { reach, step, text: shown } = await expectShown(at, views, text);
      if (predict) {
        expect(reach).toBe(step);
        expect(shown).not.toContain(plainText(predict.text[0]));
        await press(
          '.answers button',
          predict.answers.findIndex(({ objection }) => !objection),
        );
        await expectShown(predict.reveal, predict.views ?? views, predict.text);
      }
      await press('.lesson-turn .primary');
    }
  }
  await page.reload();
  await expect(app.page.getByText(/Done · (\d) of \1 right first time/)).toHaveCount(LESSONS.length);
});

test('a prediction holds the run back, explains a wrong answer, and leaves the user’s work alone', {
  tag: '@editor',
}, async ({ app, page }) => {
  await app.solve('x & y');
  await page.goto('./#v=1&page=lessons&lesson=dilemma&p=3');
  await app.expectStep(11);
  await app.button('Go to end').click();
  await page.keyboard.press('ArrowLeft');
  await app.expectStep(10);
  await app.button('Return to this page’s step').click();
  await app.button('n4 ≡ p').click();
  await expect(app.region('Lesson')).toContainText('True, but only in the right branch.');
  await app.expectStep(11);
  await app.button('merge').focus();
  await expect(page.getByRole('tooltip')).toContainText('The last step of a dilemma');
  await page.keyboard.press('Escape');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await app.button('Show the answer').click();
  await app.expectStep(12);
  await app.button('equivalence classes').hover();
  await expect(page.getByRole('tooltip')).toContainText('known to have the same value');
  await page.getByRole('link', { name: 'Workbench' }).click();
  await expect(app.source).toHaveText('x & y');
  await expect(app.result).toContainText('Satisfiable');
});
