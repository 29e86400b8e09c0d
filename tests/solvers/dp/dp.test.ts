import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nextElimination } from '../../../src/explain/dp/next-elimination.ts';
import { plainMath } from '../../../src/explain/text.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { certify } from '../../../src/run/certificate.ts';
import { Rewrite } from '../../../src/trace/rewriting.ts';
import { expectBoundedFrames, frameAt } from '../../support/frames.ts';
import { clausesLeft, solveExample, textsOf } from '../../support/rewriting.ts';
import { narrationOf, sceneOf, solve } from '../../support/runs.ts';
import { CORPUS, hasCorpus, readTable } from '../../support/shared.ts';

const afterEachRound = (run) =>
  Array.from(run.recording.history.notesUpTo(Rewrite.removal, run.recording.history.lastStep), (step) =>
    textsOf(run, clausesLeft(run, step)),
  );

test.each([{}, { preset: 'resolution' }])(
  'the lecture’s five clauses resolve to the empty one: %j',
  async (settings) => {
    const run = await solveExample('dp-refutation', { settings });
    expect(afterEachRound(run)).toEqual([
      ['b', '¬b ∨ c', '¬b ∨ ¬c'],
      ['c', '¬c'],
    ]);
    expect(run.verdict).toBe('UNSAT');
    const { rows } = frameAt(run.recording, 7).views.rewriting.table;
    expect(rows.map(({ cells }) => cells.map(({ text, struck }) => (struck ? '-' : plainMath(text))))).toEqual([
      ['b', '-'],
      ['-', '¬b ∨ c'],
      ['-', '¬b ∨ ¬c'],
    ]);
  },
);

test('the three rules do what the thesis’s examples show', async () => {
  const first = async (text, settings = {}) => afterEachRound(await solve(text, { algorithm: 'dp', settings }))[0];
  expect(await first('{{A}, {A, ¬B}, {¬A, ¬C}, {¬B, C, D}}')).toEqual(['¬B ∨ C ∨ D', '¬C']);
  expect(await first('{{A, B, ¬D}, {¬C, D}, {A, ¬B}, {¬B, C}}')).toEqual(['¬C ∨ D', '¬B ∨ C']);
  expect(afterEachRound(await solveExample('dp-model'))[0]).toEqual([
    ...['B ∨ C ∨ D ∨ ¬E', 'B ∨ ¬C ∨ ¬D', '¬B ∨ C ∨ ¬D', 'B ∨ ¬C ∨ E', '¬B ∨ C ∨ E'],
  ]);
});

test('the user may pick any variable that is left', async () => {
  const run = await solveExample('dp-model', { choose: 'D' });
  expect(narrationOf(run, 1)).toMatch(/^The variable D was chosen by hand\./);
  expect(nextElimination(sceneOf(run, 0), '')).toMatchObject({ number: 1, step: 1, total: 5 });
  const again = await solveExample('dp-refutation', { choose: 'c,c' });
  expect(nextElimination(sceneOf(again, 1), '').offered.map(({ key }) => key)).toEqual(['a', 'b']);
  expect(again.warnings).toEqual([
    'choice 2 (c) was passed over, because its variable already had a value or was gone',
  ]);
});

test('it gives up at its cap, and frames stay small on the way', async () => {
  const run = await solve(randomKSat(30, 3, 1), { algorithm: 'dp', settings: { 'max-clauses': '20000' } });
  expect([run.verdict, run.solver.gaveUp]).toEqual(['UNKNOWN', 'the clauses reached their cap of 20,000']);
  expect(frameAt(run.recording, run.recording.history.lastStep).views.count.peak).toBe(20_000);
  expectBoundedFrames(run);
});

test.skipIf(!hasCorpus)('DP and preprocessing give the known answers of benchmark files', async () => {
  const files = readTable(join(CORPUS, 'answers.tsv')).filter(({ file }) => /aim-50-1_6|ssa0432/.test(file));
  expect(files.length).toBeGreaterThan(2);
  for (const { file, answer } of files) {
    for (const method of [
      { algorithm: 'dp', settings: { preset: 'thrifty' } },
      { algorithm: 'cdcl', settings: { preset: 'fast', preprocess: 'true' } },
    ]) {
      const run = await solve(readFileSync(join(CORPUS, file), 'utf8'), method, { record: false, prove: true });
      expect(run.verdict, file).toBe(answer);
      if (answer === 'UNSAT') expect(certify(run.instance, run.writer)).toBeDefined();
    }
  }
});
