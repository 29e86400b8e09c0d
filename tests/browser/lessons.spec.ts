import { LESSONS } from '../../src/course/lessons/catalogue.ts';
import { plainText } from '../../src/course/lessons/lesson.ts';
import { stepOf } from '../course/lessons/readings.ts';
import { expect, test } from './app.ts';
import { expectNoViolations, plainEditor } from './pages-checks.ts';

/** In the page: what is on screen at each stop, before pressing on. Driving 150 stops from outside takes much longer. */
async function walk(stops) {
  const stagedAt = ({ title, step }) => {
    const bench = document.querySelector('.bench[aria-busy=false]');
    if (document.querySelector('.lesson-page h3')?.textContent !== title) return undefined;
    if (!bench?.querySelector('.pane-narration .pane-tools')?.textContent.endsWith(`step ${step.toLocaleString('en')}`))
      return undefined;
    if (bench.querySelector('.pane-body:empty')) return undefined;
    return {
      text: document.querySelector('.lesson-page').textContent,
      panes: [...bench.querySelectorAll('.pane')].map((pane) => pane.classList[1].slice('pane-'.length)),
      reach: Number(bench.querySelector('[type=range]').getAttribute('max')),
      looksAhead: bench.querySelector('output, .timeline text') !== null,
      faults: [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent),
    };
  };
  const pause = () => new Promise((again) => setTimeout(again, 4));
  const seen = [];
  // Everything is still laid out. Only the painting, which nothing here looks at, is saved.
  document.body.style.opacity = '0';
  for (const stop of stops) {
    for (const deadline = Date.now() + 15_000; !stagedAt(stop); await pause())
      if (Date.now() > deadline) throw new Error(`“${stop.title}” is not shown at step ${stop.step}`);
    seen.push(stagedAt(stop));
    document.querySelector(stop.onward).click();
    await pause();
  }
  return seen;
}

async function stopsOf({ title, setup, at, views, text, predict }) {
  const stop = async (anchor, panes, texts) => ({
    title,
    step: await stepOf(setup, anchor),
    panes,
    texts: texts.map(plainText),
    onward: '.lesson-turn .primary',
  });
  if (!predict) return [await stop(at, views, text)];
  const right = predict.answers.findIndex(({ objection }) => !objection);
  return [
    {
      ...(await stop(at, views, text)),
      withheld: plainText(predict.text[0]),
      onward: `.answers > :nth-child(${right + 1})`,
    },
    await stop(predict.reveal, predict.views ?? views, predict.text),
  ];
}

test('every page of every lesson shows its step, its views and its values', async ({ app, page }) => {
  const stops = [];
  for (const each of LESSONS.flatMap(({ pages }) => pages)) stops.push(...(await stopsOf(each)));
  await page.goto(`./#v=1&page=lessons&lesson=${LESSONS[0].id}`);
  const seen = await page.evaluate(walk, stops);
  stops.forEach(({ title, step, panes, texts, withheld }, i) => {
    for (const text of texts) expect(seen[i].text).toContain(text);
    expect(seen[i], title).toMatchObject({ panes: expect.arrayContaining(panes), faults: [], looksAhead: false });
    if (withheld === undefined) return;
    expect(seen[i].reach, title).toBe(step);
    expect(seen[i].text).not.toContain(withheld);
  });
  await page.reload();
  await expect(app.page.getByText(/Done · (\d) of \1 right first time/)).toHaveCount(LESSONS.length);
  await expectNoViolations(page);
});

test('a prediction holds the run back, explains a wrong answer, and leaves the user’s work alone', async ({
  app,
  page,
}) => {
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
  await expect(page.locator('.gloss')).toHaveCSS('font-size', /^14/);
  await page.mouse.move(0, 0);
  await expectNoViolations(page);
  await page.keyboard.press('Escape');
  await app.button('Show the answer').click();
  await app.expectStep(12);
  await app.button('equivalence classes').hover();
  await expect(page.getByRole('tooltip')).toContainText('known to have the same value');
  await app.button('Next page').press('Enter');
  await expect(
    page.getByRole('article', { name: LESSONS.find(({ id }) => id === 'dilemma').pages[3].title }),
  ).toBeFocused();
  await page.getByRole('link', { name: 'Workbench' }).click();
  await expect(plainEditor(page)).toHaveValue('x & y');
  await expect(app.result).toContainText('Satisfiable');
});

test('a page that throws says so, even in a show, and the header leads on', async ({ app, page }) => {
  await page.goto('./#v=1&page=lessons');
  await page.getByRole('link', { name: /DPLL/ }).first().press('Enter');
  await expect(page.getByRole('heading', { level: 2 }).first()).toBeFocused();
  await app.button('Present').click();
  await expect(app.region('Presentation')).toBeFocused();
  // Only the view of a lesson reads a page's number.
  await page.evaluate(() => {
    const { parseInt: real } = Number;
    Number.parseInt = (text, radix) => {
      if (text === 'chalk') throw new Error('out of chalk');
      return real(text, radix);
    };
    location.hash = '#v=1&page=lessons&lesson=dpll&p=chalk';
  });
  await expect(page.getByRole('alert')).toContainText('This page could not be shown: Error: out of chalk');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await expect(app.region('From formulas to search')).toBeVisible();
});
