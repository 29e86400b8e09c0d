import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { envelopeAt } from '../../../src/explain/saturation/rounds.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { checkDrat } from '../../../src/proof/checker/check.ts';
import { reportOf } from '../../../src/run/report.ts';
import { stalmarck } from '../../../src/solvers/stalmarck/descriptor.ts';
import { Opening } from '../../../src/trace/events.ts';
import { dimacsOf, prove } from '../../proof/proving.ts';
import { pigeons } from '../../support/generated.ts';
import { cnfs } from '../../support/random-inputs.ts';
import { eventsOf, sceneOf, solve } from '../../support/runs.ts';
import { CORPUS, hasCorpus, readTable } from '../../support/shared.ts';

const DEPTH_FIRST = { form: 'clauses', domain: 'assignments', search: 'depth-first' };
const assumed = (run) => eventsOf(run).flatMap((event) => (event.kind === 'assume' ? [event.literal] : []));

test('depth-first on clauses and assignments makes the same splits as DPLL', async () => {
  const larger = fc.integer({ min: 1, max: 999 }).map((seed) => ({ text: randomKSat(25, 3, seed) }));
  let splits = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(cnfs(8, 40), larger), async ({ text }) => {
      const dpll = await solve(text, { algorithm: 'dpll', settings: { phase: 'false', pure: 'false' } });
      const run = await solve(text, { settings: DEPTH_FIRST });
      expect([run.verdict, assumed(run)]).toEqual([dpll.verdict, assumed(dpll)]);
      splits += assumed(run).length;
    }),
    { seed: 2, numRuns: 150 },
  );
  expect(splits).toBeGreaterThan(1000);
});

test('depth-first nests deeper than the call stack would allow', async () => {
  const text = dimacsOf(Array.from({ length: 20_000 }, (_, i) => [2 * i + 1, 2 * i + 2]));
  const run = await solve(text, { settings: DEPTH_FIRST }, { record: false });
  expect([run.verdict, run.solver.depth]).toEqual(['SAT', 20_000]);
});

test('nonuniform search splits only on later variables of the round, and no deeper than their depth', async () => {
  const run = await solve(pigeons(4), { settings: { preset: 'miplono' } });
  let deepest = 0;
  for (let scene = sceneOf(run, 0); scene.event.kind !== 'finish'; scene = scene.next()) {
    if (scene.event.opening !== Opening.firstBranch) continue;
    const { variables, height } = envelopeAt(run.recording, scene.step);
    const { state, history } = scene;
    const places = Array.from({ length: state.level }, (_, i) =>
      variables.indexOf(history.log.subject(state.openingOf(i + 1)) >> 1),
    );
    expect(places.every((place, i) => place > (places[i - 1] ?? -1))).toBe(true);
    expect(places.slice(0, -1).every((place, i) => height - place >= places.length - i)).toBe(true);
    deepest = Math.max(deepest, state.level);
  }
  expect(deepest).toBeGreaterThan(2);
});

test('the seed fixes a nonuniform run, and changes it', async () => {
  const splitsWith = async (seed) => assumed(await solve(pigeons(3), { seed, settings: { preset: 'miplono' } }));
  expect(await splitsWith(1)).toEqual(await splitsWith(1));
  expect(await splitsWith(2)).not.toEqual(await splitsWith(1));
});

test('a split on a pair refutes at a lower depth than any on a variable', async () => {
  const text = '(a xor b) xor (c xor d) <-> (a xor c) xor (b xor d)';
  const depthWith = async (split) => (await solve(text, { goal: 'valid', settings: { split } })).solver.depth;
  expect([await depthWith('variables'), await depthWith('pairs')]).toEqual([3, 2]);
});

test('fast takes turns between rounds and dives, counts what its merges gain, and its proof checks', async () => {
  const run = await solve(pigeons(6), { settings: { preset: 'fast' } });
  const events = eventsOf(run);
  const merged = events.flatMap((event) => (event.kind === 'merge' ? [event.facts.length / 2] : []));
  expect(events.filter(({ kind }) => kind === 'deepen').length).toBeGreaterThan(2);
  expect(reportOf(run, []).stats).toMatchObject({
    dilemmas: merged.length,
    mergeFacts: merged.reduce((a, b) => a + b),
  });
  const { cnf, proof } = prove({ text: pigeons(6) }, stalmarck, { preset: 'fast' });
  expect(checkDrat(cnf, proof).reason).toBeUndefined();
});

test.skipIf(!hasCorpus)('fast answers all of medium.txt rightly', async () => {
  const files = readFileSync(join(CORPUS, 'medium.txt'), 'utf8').split(/\s+/);
  const rows = readTable(join(CORPUS, 'answers.tsv')).filter(({ file }) => files.includes(file));
  expect(rows.length).toBeGreaterThan(30);
  for (const { file, answer } of rows) {
    const run = await solve(
      readFileSync(join(CORPUS, file), 'utf8'),
      { settings: { preset: 'fast' } },
      { record: false },
    );
    expect([file, run.verdict]).toEqual([file, answer]);
  }
});
