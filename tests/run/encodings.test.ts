import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlightOf } from '../../src/explain/source.ts';
import { CNF_METHODS } from '../../src/logic/encode/to-clauses.ts';
import { instanceFor } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { Examiner } from '../../src/worker/examiner.ts';
import { bruteForce, formulas, questions } from '../support/random-inputs.ts';
import { problemOf, solve } from '../support/runs.ts';

const methodWith = (settings, algorithm = 'cdcl') => ({ ...DEFAULT_METHOD, algorithm, settings });

const conjunctions = fc.array(formulas(2), { minLength: 3, maxLength: 9 }).map((parts) => [
  {
    text: parts.map(({ text }) => text).join('\n'),
    truth: (model) => parts.every(({ truth }) => truth(model)),
    names: parts[0].names,
  },
  'sat',
]);

test.each(CNF_METHODS)(
  'under %s, split or not, models and proofs check and cores are unsatisfiable',
  async (encoding) => {
    const options = fc.record({
      'longest-clause': fc.constantFrom('none', '3'),
      preprocess: fc.constantFrom('false', 'true'),
    });
    let cores = 0;
    await fc.assert(
      fc.asyncProperty(fc.oneof(questions, conjunctions), options, async ([input, goal], more) => {
        const method = { ...methodWith({ encoding, ...more }), goal };
        const { verdict } = await solve(input.text, method, { record: false });
        expect(verdict).toBe(bruteForce(input, goal));
        if (verdict === 'SAT') return;
        const examiner = new Examiner();
        const { state, core } = await examiner.prove(input.text, method);
        expect(state).toBe('checked');
        if (core.total === 1) return;
        expect((await solve(examiner.coreText(), { algorithm: 'cdcl' }, { record: false })).verdict).toBe('UNSAT');
        cores += Number(core.size < core.total);
      }),
      { seed: 68, numRuns: 45 },
    );
    expect(cores).toBeGreaterThan(2);
  },
);

test('a solver refuses a distribution that is too large, and says what to use', () => {
  const problem = problemOf(Array.from({ length: 30 }, (_, i) => `a${i} & b${i}`).join(' | '));
  expect(() => instanceFor(problem, methodWith({ encoding: 'distribute' }))).toThrow(
    'encoding=distribute fails because 16,384 clauses times 2 would be more than 20,000; use encoding=tseitin',
  );
});

test('pieces, links and distributed clauses lead back to their text', () => {
  const marked = (text, settings, selection) =>
    highlightOf(instanceFor(problemOf(text), methodWith(settings)), selection).spans.map(({ start, end }) =>
      text.slice(start, end),
    );
  const clauses = '(a b)(a b c d)(-d)';
  expect(marked(clauses, { 'longest-clause': '3' }, { constraint: 2 })).toEqual(['(a b c d)']);
  expect(marked(clauses, { 'longest-clause': '3' }, { constraint: 3 })).toEqual(['(-d)']);
  expect(marked(clauses, { 'longest-clause': '3' }, { variable: 5 })).toEqual(['(a b c d)']);
  expect(marked('(a -> b) & (c | a & d)', { encoding: 'distribute' }, { constraint: 2 })).toEqual(['c | a & d']);
  expect(marked('(a -> b) & (c | a & d)', { encoding: 'distribute' }, { variable: 1 })).toEqual(['a', 'a']);
});
