import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dimacsLines } from '../../src/logic/encode/dimacs.ts';
import { encode } from '../../src/logic/encode/encode.ts';
import { splitLongClauses } from '../../src/logic/encode/split.ts';
import { modelsOf } from '../support/meaning.ts';
import { allModels, cnfs, formulas, goals } from '../support/random-inputs.ts';
import { problemOf } from '../support/runs.ts';

test('every form has one model for each model of the input, and no other', () => {
  const forms = fc.constantFrom('and-iff', 'implication', 'clauses');
  fc.assert(
    fc.property(fc.oneof(formulas(2), cnfs(3, 3)), goals, forms, fc.boolean(), (input, goal, form, share) => {
      const { encoding, names } = encode(problemOf(input.text), goal, form, share);
      const keys = Array.from({ length: names.inputCount }, (_, i) => names.key(2 * i + 2));
      const wanted = allModels(keys).filter((model) => input.truth(model) === (goal === 'sat'));
      const found = modelsOf(encoding).map((values) => values.slice(1, keys.length + 1).join(''));
      expect(found.sort()).toEqual(wanted.map((model) => keys.map((key) => Number(model[key])).join('')).sort());
    }),
    { seed: 1968, numRuns: 400 },
  );
});

test('DIMACS output keeps the input’s numbers and names the rest', () => {
  const lines = (text, form) => [...dimacsLines(encode(problemOf(text), 'sat', form))];
  expect(lines('p cnf 9 2\n4 -9 0\n4 4 0', 'clauses')).toEqual(['p cnf 9 2', '4 -9 0', '4 4 0']);
  expect(lines('a & !b', 'and-iff')).toEqual([
    ...['c 1 a', 'c 2 b', 'c 3 n1', 'p cnf 3 4'],
    ...['3 0', '-3 1 0', '-3 -2 0', '3 -1 2 0'],
  ]);
});

test('split clauses are short, and have the same models on the input’s variables', () => {
  const clause = fc.array(fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4), { maxLength: 6 });
  fc.assert(
    fc.property(fc.array(clause, { minLength: 1, maxLength: 3 }), fc.constantFrom(3, 4), (clauses, longest) => {
      const text = `p cnf 4 ${clauses.length}\n${clauses.map((each) => [...each, 0].join(' ')).join('\n')}`;
      const whole = encode(problemOf(text), 'sat', 'clauses');
      const { encoding } = splitLongClauses(whole, longest);
      const { starts } = encoding.clauses;
      expect(starts.every((end, i) => i === 0 || end - starts[i - 1] <= longest)).toBe(true);
      const onInput = (each) =>
        new Set(modelsOf(each).map((model) => model.slice(0, whole.names.inputCount + 1).join('')));
      expect(onInput(encoding)).toEqual(onInput(whole.encoding));
    }),
    { seed: 1972, numRuns: 100 },
  );
});
