import { describe, expect, test } from 'vitest';
import { KINDS, LEVELS } from '../../../src/course/practice/catalogue.ts';
import { makeExercise } from '../../../src/course/practice/make.ts';
import { plainMath } from '../../../src/explain/text.ts';
import { collect } from '../../../src/ui/export/worksheet/collect.ts';
import { latexSheet } from '../../../src/ui/export/worksheet/latex.ts';
import { sheetOf } from '../../../src/ui/export/worksheet/sheet.ts';
import { Tutor } from '../../../src/worker/tutor.ts';
import { HOSTILE, hasTex, pdflatex } from '../../support/typesetting.ts';

const PLAN = { kinds: KINDS.map(({ id }) => id), level: 1, each: 1, seed: 7 };
const made = (change) => collect({ ...PLAN, ...change }, new Tutor());
const byLevel = await Promise.all(LEVELS.map((level) => made({ level })));
const own = await made({ input: '(größe_a & λ | !größe_a & λ) & p[1,2] <-> λ & p[1,2]', each: 2 });

test('a number fixes the sheet, in every release', async () => {
  expect(byLevel[0].exercises.map(({ id }) => id.seed)).toMatchInlineSnapshot(`
    [
      173322,
      370193,
      881468,
      869556,
      186582,
      83963,
      63469,
    ]
  `);
  const kinds = ['rule'];
  const [first, again, other] = await Promise.all([7, 7, 8].map((seed) => made({ kinds, seed, each: 3 })));
  expect(first.exercises).toHaveLength(3);
  expect(again.exercises).toEqual(first.exercises);
  expect(other.exercises.map(({ question }) => question)).not.toEqual(first.exercises.map(({ question }) => question));
});

test('the answers, as the solution sheet prints them, are graded right', async () => {
  for (const sheet of [...byLevel, own]) {
    for (const [i, { blocks }] of sheetOf(sheet, '', 'solutions').sections.entries()) {
      const answer = blocks.filter(({ kind }) => kind === 'answer').map(({ text }) => plainMath(text));
      const { result } = (await makeExercise(sheet.exercises[i].id)).grade(answer);
      expect([answer, result]).toEqual([answer, 'right']);
    }
  }
});

test('the worksheet is made without the solutions, and does not name its exercises', () => {
  const [sheet] = byLevel;
  const blind = { ...sheet, exercises: sheet.exercises.map(({ id, question }) => ({ id, question })) };
  const latex = latexSheet(sheetOf(blind, 'Week 3', 'worksheet'));
  expect(latex).toBe(latexSheet(sheetOf(sheet, 'Week 3', 'worksheet')));
  for (const { id } of sheet.exercises) expect(latex).not.toContain(String(id.seed));
});

test('says what an own problem cannot give, and repeats nothing', async () => {
  expect(own.shortfalls).toContain('“Name the triplets” has only 1 exercise.');
  expect(new Set(own.exercises.map(({ question }) => JSON.stringify(question))).size).toBe(own.exercises.length);
  const none = await made({ input: 'a', kinds: ['learn'] });
  expect([none.exercises, none.shortfalls]).toEqual([
    [],
    [expect.stringMatching(/^“Learn from a conflict” is left out\. \w/)],
  ]);
});

describe.skipIf(!hasTex)('pdflatex', () => {
  test.each(['worksheet', 'solutions'])('sets the %s of every kind within the margins', (side) => {
    const exercises = [byLevel[0], byLevel[2], own].flatMap((sheet) => sheet.exercises);
    const { text, complaints } = pdflatex({
      'sheet.tex': latexSheet(sheetOf({ plan: PLAN, exercises }, HOSTILE, side)),
    });
    expect(complaints).toEqual([]);
    expect(text.replace(/\s/g, '').replaceAll('’', "'")).toContain(HOSTILE.replace(/\s/g, ''));
    for (const { title } of KINDS) expect(text.replace('ﬂ', 'fl')).toContain(title);
  });
});
