import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { Examiner } from '../../src/worker/examiner.ts';
import { allModels, bruteForce, cnfs, formulas, questions } from '../support/random-inputs.ts';
import { solve } from '../support/runs.ts';

const verdictOf = async (text) => (await solve(text, { algorithm: 'cdcl' }, { record: false })).verdict;
const marked = (text, { spans }) => spans.map(({ start, end }) => text.slice(start, end));

const sequents = fc
  .tuple(fc.array(formulas(1), { minLength: 2, maxLength: 8 }), formulas(1))
  .map(([premises, claim]) => [
    {
      text: `${premises.map(({ text }) => text).join(' & ')} -> ${claim.text}`,
      truth: (model) => !premises.every(({ truth }) => truth(model)) || claim.truth(model),
      names: claim.names,
    },
    'valid',
  ]);

test('a core, opened as a problem, is unsatisfiable; a minimal one is not once any line goes', async () => {
  const methods = fc.constantFrom({}, { algorithm: 'cdcl' }, { algorithm: 'dpll' }, { settings: { share: 'true' } });
  await fc.assert(
    fc.asyncProperty(fc.oneof(questions, sequents), methods, async ([input, goal], method) => {
      fc.pre(bruteForce(input, goal) === 'UNSAT');
      const examiner = new Examiner();
      const { state, core } = await examiner.prove(input.text, { ...DEFAULT_METHOD, ...method, goal });
      expect(state).toBe('checked');
      if (core.total === 1) return;
      expect(await verdictOf(examiner.coreText())).toBe('UNSAT');
      const minimal = await examiner.shrink(() => {});
      const lines = examiner.coreText().trim().split('\n');
      const parts = lines.slice(-minimal.size).map((line) => line.replace(/ &$/, ''));
      const header = input.clauses ? 'p cnf 6 0' : 'true';
      expect(await verdictOf([header, ...parts].join('\n'))).toBe('UNSAT');
      for (const gone of parts.keys())
        expect(await verdictOf([header, ...parts.toSpliced(gone, 1)].join('\n'))).toBe('SAT');
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('the core marks the premises that are to blame, and not the subformulas that played no part', async () => {
  const text = 'rain -> wet\nsnow -> cold\nrain & (a xor b)\n!wet';
  const examiner = new Examiner();
  const { core } = await examiner.prove(text, DEFAULT_METHOD);
  expect(marked(text, core)).toEqual(['rain -> wet', 'rain', '!wet']);
  expect(examiner.coreText()).toBe('# An unsatisfiable core\n(rain -> wet) &\n(rain) &\n(!wet)\n');
});

test('clauses keep their notation and names in a core', async () => {
  for (const form of ['clauses', 'and-iff']) {
    const examiner = new Examiner();
    await examiner.prove('{{A}, {B, C}, {¬A, D}, {¬D}}', { ...DEFAULT_METHOD, settings: { form } });
    await examiner.shrink(() => {});
    expect(examiner.coreText()).toBe('# An unsatisfiable core\n{{A},\n {-A, D},\n {-D}}\n');
  }
});

test('"next model" gives every model once, and then says that there is no other', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(formulas(2), cnfs(4, 10)), async (input) => {
      const run = await solve(input.text);
      fc.pre(run.verdict === 'SAT');
      const found = [run.model];
      for (let next = found[0]; next; ) {
        next = (await new Examiner().nextModel(input.text, DEFAULT_METHOD, found))?.assignment;
        if (next) found.push(next);
      }
      const { names } = run.instance;
      const keys = Array.from({ length: names.inputCount }, (_, i) => names.key(2 * i + 2));
      const wanted = allModels(keys)
        .filter(input.truth)
        .map((model) => keys.map((key) => Number(model[key])).join(''));
      expect(found.map((model) => model.slice(1, keys.length + 1).join('')).sort()).toEqual(wanted.sort());
    }),
    { seed: 6, numRuns: 40 },
  );
});
