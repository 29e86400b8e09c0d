import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ledgerOf } from '../../../src/explain/rewriting/ledger.ts';
import { plainProse } from '../../../src/explain/text.ts';
import { argumentFor } from '../../../src/explain/why/argument.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { certify } from '../../../src/run/certificate.ts';
import { nextChoice } from '../../../src/run/next-choice.ts';
import { Run } from '../../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { descriptorOf } from '../../../src/solvers/registry.ts';
import { Rewrite } from '../../../src/trace/rewriting.ts';
import { expectSound, frameAt, spread } from '../../support/frames.ts';
import { pigeons } from '../../support/generated.ts';
import { bruteForce, cnfs, questions } from '../../support/random-inputs.ts';
import { clausesLeft, solveExample, textsOf } from '../../support/rewriting.ts';
import { eventsOf, narrationOf, problemOf, relevanceOf, sceneOf, solve, stepsOf } from '../../support/runs.ts';
import { settingPairs } from '../../support/setting-pairs.ts';

const PREPROCESSING = { algorithm: 'cdcl', settings: { preprocess: 'true' } };

function settingsFor(algorithm) {
  const all = settingPairs(descriptorOf(algorithm));
  if (algorithm === 'dp') return all.filter((settings) => settings['max-clauses'] === '10000');
  return all.filter(({ preprocess }) => preprocess === 'true');
}

describe.each(['dp', 'dpll', 'cdcl'])('%s', (algorithm) => {
  const anySettings = fc.constantFrom(...settingsFor(algorithm));
  // Most small inputs never reach the search, so some larger ones come too.
  const larger = fc.tuple(cnfs(algorithm === 'dp' ? 7 : 9, 50), fc.constant('sat'));

  test('agrees with brute force, and its rebuilt models and its proofs check', async () => {
    const verdicts = new Set();
    await fc.assert(
      fc.asyncProperty(fc.oneof(questions, larger), anySettings, async ([input, goal], settings) => {
        const run = await solve(input.text, { algorithm, goal, settings }, { record: false, prove: true });
        expect(run.verdict).toBe(bruteForce(input, goal));
        if (run.verdict === 'UNSAT') expect(certify(run.instance, run.writer)).toBeDefined();
        verdicts.add(run.verdict);
      }),
      { seed: 1960, numRuns: 90 },
    );
    expect(verdicts.size).toBe(2);
  });

  test('slicing changes no step', async () => {
    for (const [seed, settings] of spread(settingsFor(algorithm), 2).entries()) {
      const method = { ...DEFAULT_METHOD, algorithm, settings };
      const text = randomKSat(algorithm === 'dp' ? 7 : 14, 3, seed);
      const sliced = await Run.start(problemOf(text), method, { record: true });
      while (!sliced.solver.advance(1));
      sliced.advance();
      expect(JSON.stringify(eventsOf(sliced))).toBe(JSON.stringify(eventsOf(await solve(text, method))));
    }
  });

  test('every step is told and drawn, and "why?" leads back to an unsatisfiable part of the input', async () => {
    for (const [seed, settings] of spread(settingsFor(algorithm), 3).entries()) {
      const run = await solve(seed % 2 ? pigeons(3) : randomKSat(algorithm === 'dp' ? 7 : 20, 3, seed), {
        algorithm,
        settings,
      });
      for (const step of spread(stepsOf(run), 12)) expectSound(run, frameAt(run.recording, step));
      if (run.verdict !== 'UNSAT') continue;
      const { history, instance } = run.recording;
      const used = relevanceOf(run).constraints.filter((clause) => clause < history.inputConstraints);
      const lines = Array.from(
        used,
        (clause) =>
          `(${[...sceneOf(run, 0).literalsOf(clause)].map((each) => instance.names.signedNumber(each)).join(' ')})`,
      );
      expect((await solve(lines.join(''), { algorithm: 'cdcl' })).verdict).toBe('UNSAT');
    }
  });
});

test('preprocessing subsumes, strengthens and eliminates, each in a step of its own', async () => {
  const run = await solveExample('preprocessing');
  expect(narrationOf(run, 1)).toMatch(/^Every literal of c1, a ∨ b, is also in c2, a ∨ b ∨ c\./);
  expect(narrationOf(run, 2)).toMatch(/So c3 does not need ¬a\.$/);
  expect(textsOf(run, clausesLeft(run, 3)).at(-1)).toBe('b ∨ d');
  expect(run.recording.history.log.topics).toContain(Rewrite.pick);
});

test('elimination never adds clauses, and the search uses only those that are left', async () => {
  const run = await solve(pigeons(4), { ...PREPROCESSING, detail: 'fine' });
  const ledger = ledgerOf(run.recording);
  const [handover] = run.recording.history.notesUpTo(Rewrite.handover, run.recording.history.lastStep);
  expect(ledger.countAt(handover)).toBeGreaterThan(0);
  for (let index = 0; index < ledger.countAt(handover); index++) {
    const { step, removalStep } = ledger.elimination(index);
    expect(ledger.sizeAt(removalStep)).toBeLessThanOrEqual(ledger.sizeAt(step));
  }
  const reasons = eventsOf(run).flatMap((event) => event.reason ?? []);
  expect(reasons.length).toBeGreaterThan(100);
  expect(reasons.filter((clause) => ledger.removalOf(clause, handover))).toEqual([]);
});

test('an eliminated variable is not offered as a decision, and is passed over if chosen', async () => {
  const run = await solve(pigeons(4), PREPROCESSING);
  const key = run.instance.names.key(ledgerOf(run.recording).elimination(0).pivot);
  expect(nextChoice(run.recording, 0, '').offered.map((offer) => offer.key)).not.toContain(key);
  expect((await solve(pigeons(4), { ...PREPROCESSING, choose: key })).solver.passedOver).toEqual([1]);
});

test('"why?" gives a resolvent’s parents', async () => {
  const run = await solveExample('dp-refutation');
  const { lastStep } = run.recording.history;
  const { lines } = argumentFor(sceneOf(run, lastStep), { step: lastStep });
  expect(lines.slice(0, 6).map(({ because }) => plainProse(because))).toEqual([
    'resolving c1 and c3 on a',
    'resolving c2 and c4 on a',
    'resolving c2 and c5 on a',
    'resolving (1) and (2) on b',
    'resolving (1) and (3) on b',
    'resolving (4) and (5) on c',
  ]);
});
