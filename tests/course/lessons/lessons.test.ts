import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../../src/course/lessons/catalogue.ts';
import { entryFor, GLOSSARY } from '../../../src/course/lessons/glossary.ts';
import { minutesOf, plainText } from '../../../src/course/lessons/lesson.ts';
import { SOURCES } from '../../../src/course/lessons/sources.ts';
import { KINDS } from '../../../src/course/practice/catalogue.ts';
import { narrationOf } from '../../support/runs.ts';
import { check, runOf, stepOf } from './readings.ts';

/** Each paragraph of a page, with the place in the run at which it is read. */
function textsOf({ text, at, predict }) {
  const asked = predict ? [predict.question, ...predict.answers.map(({ objection }) => objection ?? [])] : [];
  return [
    ...[...text, ...asked].map((each) => [each, at]),
    ...(predict?.text ?? []).map((each) => [each, predict.reveal]),
  ];
}

const piecesOf = (lesson) => lesson.pages.flatMap(textsOf).flatMap(([text]) => text);

describe.each(LESSONS)('$title', (lesson) => {
  test('every value that it states is the run’s', async () => {
    const faults = [];
    for (const page of lesson.pages) {
      await stepOf(page.setup, page.at);
      for (const [text, at] of textsOf(page)) {
        for (const claim of text.filter((piece) => piece.reading)) {
          const found = await check(claim, page.setup, at).catch(String);
          if (found !== true) faults.push(`${page.title}: ${claim.reading} ${claim.value}: ${found}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test('the run bears out one answer to each prediction, and nothing before the reveal tells it', async () => {
    for (const { title, setup, at, text, predict } of lesson.pages.filter((page) => page.predict)) {
      for (const { claim, objection } of predict.answers) {
        const found = await check(claim, setup, predict.reveal);
        expect.soft(found === true, `${title}: ${claim.shown}: ${found}`).toBe(!objection);
      }
      const step = await stepOf(setup, at);
      expect(await stepOf(setup, predict.reveal)).toBeGreaterThanOrEqual(step);
      const { shown } = predict.answers.find(({ objection }) => !objection).claim;
      const seen = [narrationOf((await runOf(setup)).run, step), ...text.map(plainText), title].join(' ');
      // A lone literal or number is bound to appear somewhere, and one lesson asks what stays the same.
      if (shown.length > 4) expect.soft(seen, title).not.toContain(shown);
    }
  });

  test('it takes five to ten minutes, asks often, and states no value in plain words', () => {
    expect(minutesOf(lesson)).toBeGreaterThanOrEqual(5);
    expect(minutesOf(lesson)).toBeLessThanOrEqual(10);
    expect(lesson.pages.filter(({ predict }) => predict).length).toBeGreaterThanOrEqual(3);
    expect(new Set(lesson.pages.map(({ title }) => title)).size).toBe(lesson.pages.length);
    expect(piecesOf(lesson).filter((piece) => typeof piece === 'string' && /[\d¬∧∨≡⊕⇔→↔=⊥]/.test(piece))).toEqual([]);
    expect(JSON.stringify(lesson)).not.toContain('"step":');
    expect([undefined, ...KINDS.map(({ id }) => id)]).toContain(lesson.practice);
  });
});

test('the glossary has exactly the terms that lessons mention', () => {
  const terms = LESSONS.flatMap(piecesOf).flatMap((piece) => piece.term ?? []);
  expect([...new Set(terms.map((term) => entryFor(term) ?? term))].sort()).toEqual(Object.keys(GLOSSARY).sort());
});

test('the lessons credit all five publications', () => {
  expect(LESSONS.filter(({ sources }) => sources.length === 0)).toEqual([]);
  const credited = LESSONS.flatMap(({ sources }) => sources.map(([source]) => source));
  expect(new Set(credited)).toEqual(new Set(Object.keys(SOURCES)));
});
