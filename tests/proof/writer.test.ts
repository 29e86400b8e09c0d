import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dimacsLines } from '../../src/logic/encode/dimacs.ts';
import { Random } from '../../src/logic/random.ts';
import { checkDrat, dratText } from '../../src/proof/checker/check.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../src/solvers/dpll/descriptor.ts';
import { stalmarck } from '../../src/solvers/stalmarck/descriptor.ts';
import { bruteForce, formulas, questions } from '../support/random-inputs.ts';
import { settingPairs } from '../support/setting-pairs.ts';
import { expectSoundOutput } from './expectations.ts';
import { clausesIn, isSatisfiable, naiveDrat, stepsIn } from './naive.ts';
import { dimacsOf, generated, joined, PROVERS, prove, randomClauses } from './proving.ts';

const random = new Random(4);
const selfMiters = formulas(3).map(({ text }) => ({ text: `${text} <-> ${text}`, goal: 'valid' }));
const REFUTABLE = [
  ...fc
    .sample(questions, { seed: 4, numRuns: 600 })
    .filter(([input, goal]) => bruteForce(input, goal) === 'UNSAT')
    .map(([{ text }, goal]) => ({ text, goal })),
  ...fc.sample(selfMiters, { seed: 4, numRuns: 60 }),
  ...Array.from({ length: 120 }, () => randomClauses(random, 10, 55))
    .filter((clauses) => !isSatisfiable(clauses))
    .map((clauses) => ({ text: dimacsOf(clauses) })),
];

const stepsOf = ({ proof }) => stepsIn(joined(dratText(proof)));
const lemmasOf = (run) => stepsOf(run).flatMap(({ deleted, literals }) => (deleted ? [] : [literals]));

describe.each(PROVERS)('$id', (descriptor) => {
  test('writes proofs that check under every pair of settings', () => {
    const pairs = settingPairs(descriptor);
    const each = Math.ceil(1500 / pairs.length);
    let checked = 0;
    pairs.forEach((settings, pair) => {
      for (let k = 0; k < each; k++) {
        const question = REFUTABLE[((pair * each + k) * 101) % REFUTABLE.length];
        // With no rules, the names of subformulas would make a search through millions of assignments.
        if (settings.unit === 'false' && question.goal === 'valid' && question.text.length > 50) continue;
        const { verdict, cnf, proof } = prove(question, descriptor, settings);
        const result = checkDrat(cnf, proof);
        if (verdict === 'UNKNOWN') continue;
        expect(result.reason, JSON.stringify({ question, settings })).toBeUndefined();
        checked++;
      }
    });
    expect(checked).toBeGreaterThan(1000);
  });

  test('writes only lemmas that hold and deletions that match, by the letter of DRAT', () => {
    const pairs = settingPairs(descriptor).filter((settings) => settings.unit !== 'false');
    REFUTABLE.forEach((question, i) => {
      const settings = pairs[(i * 37) % pairs.length];
      const run = prove(question, descriptor, settings);
      if (run.verdict === 'UNKNOWN' || run.proof.words.length > 3000) return;
      expect(naiveDrat(clausesIn(run.cnf), stepsOf(run)), JSON.stringify({ question, settings })).toBe(true);
      if (i % 4 === 0 && run.cnf.starts.length < 100) expectSoundOutput(checkDrat(run.cnf, run.proof));
    });
  });

  test('writes no refutation for a satisfiable input', () => {
    const run = prove(generated('queens', 4), descriptor);
    expect(run.verdict).toBe('SAT');
    expect(checkDrat(run.cnf, run.proof)).toEqual({ ok: false, reason: 'the proof ends without a refutation' });
  });

  test('follows the choices of the user', () => {
    const { cnf, proof } = prove(generated('pigeonhole', 3), descriptor, {}, { choose: ['7', '-12', '2'] });
    expect(checkDrat(cnf, proof).ok).toBe(true);
  });

  test('stops at its limit, gives the memory back, and lets the solver finish', () => {
    const settings = descriptor === cdcl ? { reduce: 'true', 'reduce-unit': '2' } : {};
    expect(prove(generated('pigeonhole', 4), descriptor, settings).writer.overflowed).toBe(false);
    const { writer, verdict, proof } = prove(generated('pigeonhole', 4), descriptor, settings, { mostWords: 40 });
    expect([verdict, writer.overflowed, proof.words.buffer.byteLength]).toEqual(['UNSAT', true, 0]);
  });
});

test.each([
  [stalmarck, { form: 'and-iff' }],
  [stalmarck, { form: 'implication' }],
  [stalmarck, { form: 'clauses' }],
  [stalmarck, { form: 'and-iff', domain: 'assignments' }],
  [dpll, {}],
  [dpll, { backjump: 'true', restarts: 'luby', 'restart-unit': '2' }],
  [dpll, { backjump: 'true', probe: 'true' }],
  [cdcl, { preset: 'fast', 'reduce-unit': '2' }],
])('proofs with nested branches check (%#)', (descriptor, settings) => {
  for (const question of [generated('parity', 5), generated('adders', 2), generated('pigeonhole', 4)]) {
    const { cnf, proof } = prove(question, descriptor, settings);
    expect(checkDrat(cnf, proof).reason).toBeUndefined();
  }
});

test('the proof is about the clauses and numbers that are printed as DIMACS', () => {
  const [a, b] = [70, 4_999_999];
  const text = `p cnf ${b} 4\n${a} ${b} 0\n${a} -${b} 0\n-${a} ${b} 0\n-${a} -${b} 0\n`;
  for (const form of ['clauses', 'and-iff']) {
    const run = prove({ text }, stalmarck, { form });
    const printed = [...dimacsLines(run.instance)].filter((line) => !/^[cp]/.test(line));
    expect(clausesIn(run.cnf).map((clause) => [...clause, 0].join(' '))).toEqual(printed);
    expect(lemmasOf(run)).toContainEqual([a]);
    expectSoundOutput(checkDrat(run.cnf, run.proof));
  }
});

test('DPLL writes one lemma for each conflict, the negation of the decisions that are not yet flipped', () => {
  const cube = Array.from({ length: 8 }, (_, bits) => [1, 2, 3].map((v) => (bits & (1 << (v - 1)) ? v : -v)));
  expect(lemmasOf(prove({ text: dimacsOf(cube) }, dpll))).toEqual([[-2, -1], [-1], [-2], []]);
});

test('a dilemma that finds nothing leaves nothing in the proof', () => {
  const run = prove(generated('pigeonhole', 5), stalmarck, { 'max-depth': '1' });
  expect([run.verdict, run.solver.counts.dilemmas > 0, run.proof.words.length]).toEqual(['UNKNOWN', true, 0]);
});

test('once a merge is done, only what it kept is left of its branches', () => {
  const run = prove(generated('adders', 4), stalmarck, { 'max-depth': '1' });
  const live = [];
  for (const { deleted, literals } of stepsOf(run)) {
    if (deleted) live.splice(live.lastIndexOf(literals.join(' ')), 1);
    else live.push(literals.join(' '));
  }
  const widthOf = (lemma) => lemma.split(' ').length;
  expect(run.verdict).toBe('UNKNOWN');
  expect(lemmasOf(run).some((lemma) => lemma.length > 2)).toBe(true);
  expect(Math.max(...live.map(widthOf))).toBe(2);
});
