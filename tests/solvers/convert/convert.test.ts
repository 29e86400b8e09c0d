import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainMath } from '../../../src/explain/text.ts';
import { expectBoundedFrames, frameAt } from '../../support/frames.ts';
import { allModels, formulas, goals } from '../../support/random-inputs.ts';
import { solveExample } from '../../support/rewriting.ts';
import { narrationOf, solve, stepsOf } from '../../support/runs.ts';

const viewsAt = (run, step = run.recording.history.lastStep) => frameAt(run.recording, step).views;
const listAt = (run, step) => viewsAt(run, step).constraints.rows.map(({ text }) => plainMath(text));
const convert = (text, settings, goal = 'sat') => solve(text, { algorithm: 'convert', settings, goal });

test('the lecture’s formula goes through its NNF to the one clause ¬a ∨ b', async () => {
  const run = await solveExample('nnf-and-cnf');
  const wholeAt = (step) => plainMath(viewsAt(run, step).working.shelves[1].chips[0].text);
  expect([1, 2].map(wholeAt)).toEqual(['(¬a ∨ (b ∧ a)) ∧ (a ∨ ¬(b ∧ a))', '(¬a ∨ (b ∧ a)) ∧ (a ∨ ¬b ∨ ¬a)']);
  const [{ cells }] = viewsAt(run, 3).working.table.rows;
  expect(cells.map(({ text, struck }) => [plainMath(text), struck])).toEqual([
    ['¬a ∨ b', false],
    ['¬a ∨ a', true],
  ]);
  expect(listAt(run, 3)).toEqual([]);
  expect(listAt(run)).toEqual(['¬a ∨ b']);
  expect(narrationOf(run, 6)).toBe('The CNF has 1 clause over 2 variables. It is equivalent to the formula.');
});

test('sizes stand side by side', async () => {
  const clausesOf = async (id) => viewsAt(await solveExample(id)).sizes.map(({ id, size }) => `${id} ${size.clauses}`);
  expect(await clausesOf('blow-up')).toEqual(['tseitin 46', 'plaisted-greenbaum 24', 'distribute 256']);
  expect((await clausesOf('tseitin'))[0]).toBe('tseitin 20');
  expect(await clausesOf('splitting')).toEqual(['as written 3', 'split 7']);
});

test('a clause stays whole, under the name of its first piece, until it is split', async () => {
  const run = await solveExample('splitting');
  expect(listAt(run, 1)).toEqual(['a ∨ b ∨ n1', '¬n1 ∨ c ∨ d', '¬a ∨ ¬b', '¬a ∨ b ∨ ¬c ∨ d ∨ ¬e ∨ f']);
  expect(viewsAt(run, 0).constraints.rows.map(({ label }) => label)).toEqual(['c1', 'c3', 'c4']);
});

const CONNECTIVES = {
  '¬': (a) => !a,
  '∧': (a, b) => a && b,
  '∨': (a, b) => a || b,
  '⊕': (a, b) => a !== b,
  '→': (a, b) => !a || b,
  '⇔': (a, b) => a === b,
  ite: (a, b, c) => (a ? b : c),
  0: () => false,
  1: () => true,
};

const truthOf = ({ label, children }, model) =>
  typeof label === 'string'
    ? CONNECTIVES[label](...children.map((child) => truthOf(child, model)))
    : model[label.base] !== label.negated;
const isNormal = ({ label, isLeaf, children }) => isLeaf || ('∧∨'.includes(label) && children.every(isNormal));

test('the tree on show means the same at every step, and ends in negation normal form', async () => {
  await fc.assert(
    fc.asyncProperty(formulas(2), goals, async ({ text, truth, names }, goal) => {
      const run = await convert(`!!${text}`, { encoding: 'distribute' }, goal);
      const trees = stepsOf(run).map((step) => viewsAt(run, step).conversion);
      const models = allModels(names);
      for (const { root } of trees.filter(({ isPartial }) => !isPartial)) {
        expect(models.map((model) => truthOf(root, model))).toEqual(
          models.map((model) => truth(model) === (goal === 'sat')),
        );
      }
      expect(isNormal(trees.at(-1).root)).toBe(true);
    }),
    { seed: 1847, numRuns: 30 },
  );
});

test('a gate shows each of its implications, and strikes out those that are not needed', async () => {
  const { heading, table } = viewsAt(await convert('a | b', { encoding: 'plaisted-greenbaum' }), 2).working;
  expect(plainMath(heading[0].math)).toBe('n1 ⇔ (a ∨ b)');
  expect(table.rows.map(({ head, cells: [cell] }) => `${plainMath(head.text)}: ${cell.label}`)).toEqual([
    'n1 → a ∨ b: c2',
    'a → n1: not needed',
    'b → n1: not needed',
  ]);
});

test('a blow-up is shown as far as it goes, and then counted', async () => {
  const run = await convert(Array.from({ length: 30 }, (_, i) => `a${i} & b${i}`).join(' | '), {
    preset: 'three-literals',
  });
  expect(narrationOf(run, 14)).toContain('the formula has 1,073,741,824 clauses');
  expect(run.warnings).toEqual(['the conversion stopped because 16,384 clauses times 2 would be more than 20,000']);
  expect(viewsAt(run).sizes.map(({ size }) => size?.clauses)).toEqual([178, 90, undefined]);
});

test('frames do not grow with the formula', async () => {
  expectBoundedFrames(
    await convert(Array.from({ length: 16_000 }, (_, i) => `x${i % 50} -> y${i % 70}`).join('\n'), {}),
  );
});
