import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDrat, dratText } from '../../../src/proof/checker/check.ts';
import { checkModel } from '../../../src/proof/model-check.ts';
import { certify } from '../../../src/run/certificate.ts';
import { DEFAULT_METHOD, FASTEST } from '../../../src/run/setup.ts';
import { knuthL } from '../../../src/solvers/knuth-l/descriptor.ts';
import { lookahead } from '../../../src/solvers/lookahead/descriptor.ts';
import { Examiner } from '../../../src/worker/examiner.ts';
import { clausesIn, naiveDrat, stepsIn } from '../../proof/naive.ts';
import { generated, joined, prepare, prove } from '../../proof/proving.ts';
import { bruteForce, questions } from '../../support/random-inputs.ts';
import { settingPairs } from '../../support/setting-pairs.ts';
import { CORPUS, hasCorpus, readTable } from '../../support/shared.ts';
import { seededProblems } from './problems.ts';

const PROBLEMS = seededProblems(Number(process.env.DILEMMA_PROBLEMS ?? 48), 6);
const SMALL = fc
  .sample(questions, { seed: 6, numRuns: 200 })
  .map(([input, goal]) => ({ text: input.text, goal, answer: bruteForce(input, goal) }));

function expectRight(problem, descriptor, settings) {
  const run = prove(problem, descriptor, settings);
  const where = JSON.stringify({ settings, text: problem.text });
  expect(run.verdict, where).toBe(problem.answer);
  if (run.verdict === 'SAT') checkModel(run.instance, run.solver.model());
  else if (run.writer.hasGap) expect(settings.autarkies).toBe('all');
  else expect(checkDrat(run.cnf, run.proof).reason, where).toBeUndefined();
  return run;
}

describe.each([lookahead, knuthL])('$id', (descriptor) => {
  test('agrees with brute force under every pair of settings, and its models and proofs check', () => {
    settingPairs(descriptor).forEach((settings, pair) => {
      for (let k = 0; k < PROBLEMS.length / 48; k++) {
        expectRight(SMALL[(pair * 7 + k) % SMALL.length], descriptor, settings);
        expectRight(PROBLEMS[(pair * 11 + k) % PROBLEMS.length], descriptor, settings);
      }
    });
  });

  test('searches the same however it is sliced, and whether or not anyone listens', () => {
    for (const problem of PROBLEMS.slice(0, 6)) {
      const sliced = prepare(problem, descriptor, {}, { listen: false }).start();
      while (!sliced.advance(1));
      expect(sliced.counts).toEqual(prove(problem, descriptor).solver.counts);
    }
  });

  test('pauses while it loads and while it propagates a very long chain', () => {
    const length = 30_000;
    const chain = Array.from({ length }, (_, i) => `-${i + 1} ${i + 2} 0\n`).join('');
    const solver = prepare({ text: `p cnf ${length + 1} ${length}\n${chain}` }, descriptor, {}).start();
    let most = 0;
    for (let before = 0; before < 3 * length && !solver.advance(2000); before = solver.counts.visits)
      most = Math.max(most, solver.counts.visits - before);
    expect(most).toBeGreaterThan(0);
    expect(most).toBeLessThan(25_000);
  });

  test('takes the user’s choices, and passes over one whose variable has a value', () => {
    const { solver, cnf, proof } = prove(generated('pigeonhole', 6), descriptor, {}, { choose: ['7', '-7', '15'] });
    expect(solver.passedOver).toEqual([2]);
    expect(checkDrat(cnf, proof).ok).toBe(true);
  });

  test.skipIf(!hasCorpus)('agrees with answers.tsv wherever it finishes soon', () => {
    const rows = readTable(join(CORPUS, 'answers.tsv')).filter(({ clauses }) => Number(clauses) < 250);
    const finished = rows.filter(({ file, answer }) => {
      const text = readFileSync(join(CORPUS, file), 'utf8');
      const verdict = prepare({ text }, descriptor, {}, { listen: false }).start().advance(60_000);
      expect(verdict ?? answer, file).toBe(answer);
      return verdict;
    });
    expect(finished.length).toBeGreaterThan(50);
  });
});

// Few candidates and an eager trigger make deep trees of small problems, with every kind of step in them.
const DEEP = [
  { c0: '3', c1: '0', beta: '0' },
  { c0: '8', c1: '0', beta: '0', windfalls: 'false' },
  { c0: '6', c1: '0', beta: '0', autarkies: 'all' },
  {},
];

test('knuth-l is right in deep trees, and even the lemmas that no refutation needs hold', () => {
  let gaps = 0;
  for (const [i, problem] of PROBLEMS.entries()) {
    for (const [k, settings] of DEEP.entries()) {
      const { verdict, writer, cnf, proof } = expectRight(problem, knuthL, settings);
      gaps += Number(writer.hasGap);
      if (verdict === 'UNSAT' && !writer.hasGap && (i + k) % 4 === 0 && proof.words.length < 1000)
        expect(naiveDrat(clausesIn(cnf), stepsIn(joined(dratText(proof))))).toBe(true);
    }
  }
  expect(gaps).toBeGreaterThan(0);
});

test('a refutation with a conditional autarky is said to have no proof, and CDCL can check its answer', async () => {
  const settings = { autarkies: 'all' };
  const problem = PROBLEMS.find((each) => each.answer === 'UNSAT' && prove(each, knuthL, settings).writer.hasGap);
  const { instance, writer } = prove(problem, knuthL, settings);
  expect(() => certify(instance, writer)).toThrow(/no proof.*conditional autarky/);
  const method = { ...DEFAULT_METHOD, algorithm: 'knuth-l', settings };
  const examiner = new Examiner();
  expect(await examiner.prove(problem.text, method)).toMatchObject({ state: 'not checked', hasNoProof: true });
  expect(await examiner.prove(problem.text, { ...method, ...FASTEST })).toMatchObject({ state: 'checked' });
});

test.each([13, 19])('knuth-l seats %i pigeons in as many holes without a conflict', (size) => {
  const seats = Array.from({ length: size }, (_, i) => i);
  const variable = (pigeon, hole) => pigeon * size + hole + 1;
  const somewhere = seats.map((pigeon) => `(${seats.map((hole) => variable(pigeon, hole)).join(' ')})`);
  const apart = seats.flatMap((hole) =>
    seats.flatMap((a) => seats.slice(0, a).map((b) => `(-${variable(a, hole)} -${variable(b, hole)})`)),
  );
  const solver = prepare({ text: [...somewhere, ...apart].join('') }, knuthL, {}, { listen: false }).start();
  expect([solver.advance(3e7), solver.counts.conflicts]).toEqual(['SAT', 0]);
});
