import { expect, test } from 'vitest';
import { frameOf } from '../../src/explain/frame.ts';
import { dilemmaWords } from '../../src/ui/views/dilemma-tree/words.ts';
import { bddWords, mapWords, orderWords } from '../../src/ui/views/saturation/words.ts';
import { seriesWords } from '../../src/ui/views/search/words.ts';
import { OPENING, sceneOf, solve } from '../support/runs.ts';

const viewAt = (run, step, id) => frameOf(sceneOf(run, step), [id], { folds: {} }).views[id];
const term = (base, value) => ({ variable: 1, negated: false, base, index: '', value });

test('a dilemma is said branch by branch, with its merge', async () => {
  const { items } = viewAt(await solve(OPENING, { goal: 'valid' }), 12, 'dilemmas');
  const { text, within } = dilemmaWords(items, 12).at(-1);
  expect(text).toBe('Split on s');
  expect(within[0]).toEqual({
    text: 'Assume s ≡ 0',
    within: ['n4 ≡ 0, rule B on T4', 'n5 ≡ p, rule C on T5', 'n3 ≡ n5, rule C on T3'],
  });
  expect(within[2]).toBe('Merge: n3 ≡ p, in both branches, this step');
});

test('a map lists its assignments in the order of its variables', async () => {
  const view = viewAt(await solve('(a)(-b)(c d)'), 2, 'abstraction');
  expect(mapWords(view, 'model').at(-1)).toBe('3 models: 1 0 1 0, 1 0 0 1, 1 0 1 1');
});

test('a BDD is said from its root', () => {
  const cell = { diagram: [7, 0, 1, 3, 2, 1], terms: [term('a'), term('b')], nodes: 2, isNew: false };
  expect(bddWords([cell])[0].within).toEqual([
    'Node 1: if a then true, else node 2',
    'Node 2: if b then true, else false',
  ]);
});

test('an order is said arrow by arrow', () => {
  const cells = [
    { term: term('a', false), arrows: [{ to: 1, isNew: true, trivial: true }] },
    { term: term('b'), arrows: [] },
  ];
  expect(orderWords(cells)).toEqual(['a is false', 'a implies b, by the values, new']);
});

test('a long series is said in a dozen stretches that keep its extremes', () => {
  const samples = Array.from({ length: 120 }, (_, i) => ({ step: 100 * i, low: i, high: i + 1 }));
  const { within } = seriesWords({ title: 'Level', samples });
  expect([within.length, within[0], within[11]]).toEqual([12, 'From step 0: 0 to 10', 'From step 11,000: 110 to 120']);
});
