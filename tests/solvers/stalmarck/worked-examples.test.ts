import { expect, test } from 'vitest';
import { plainMath } from '../../../src/explain/text.ts';
import { reportOf } from '../../../src/run/report.ts';
import { eventsOf, factsOf, firstStep, OPENING, sceneOf, solve } from '../../support/runs.ts';

const tripletsOf = (run) =>
  run.instance.encoding.triplets.kinds.map((_, i) => plainMath(sceneOf(run, 0).constraintText(i)));
const splitsOf = (run) =>
  eventsOf(run)
    .filter((event) => event.kind === 'assume' && event.literal & 1)
    .map((event) => run.instance.names.plain(event.literal >> 1));

test('in the opening example the split on s leaves both branches open and the merge gives n3 ≡ p', async () => {
  const run = await solve(OPENING, { goal: 'valid' });
  const merge = firstStep(run, 'merge');
  expect(splitsOf(run)[0]).toBe('s');
  expect(eventsOf(run)[merge].failed).toBe(0);
  expect([5, 6, 7, 9, 10, 11, merge].flatMap((step) => factsOf(run, step))).toEqual([
    ...['n4 ≡ 0', 'n5 ≡ p', 'n3 ≡ n5'],
    ...['n4 ≡ p', 'n5 ≡ 0', 'n3 ≡ n4'],
    'n3 ≡ p',
  ]);
  expect([run.verdict, run.solver.depth]).toEqual(['UNSAT', 1]);
});

test('the lecture’s formula has its four triplets, and 0-saturation gives y ≡ z', async () => {
  const text = '(x & y | !y) & (z <-> y)';
  const run = await solve(text);
  expect(tripletsOf(run)).toEqual(['n1 = n2 ∧ n4', '¬n2 = ¬n3 ∧ y', 'n3 = x ∧ y', 'n4 = z ⇔ y']);
  expect(run.verdict).toBe('SAT');
  const shallow = await solve(text, { settings: { 'max-depth': '0' } });
  expect(reportOf(shallow, []).classes).toEqual([
    ['true', 'n1', 'n2', 'n4'],
    ['y', 'z'],
  ]);
});

test('on clauses the two branches of x1 agree on x1 ≡ x2 ≡ ¬x3 and x4 ≡ true', async () => {
  const text = '(-1 2)(-2 1)(1 3)(-1 -3)(4 -2)(4 2)(5 6 7)(-5 -6 -7)';
  const run = await solve(text);
  expect(splitsOf(run)[0]).toBe('x1');
  expect(factsOf(run, firstStep(run, 'merge')).sort()).toEqual(['x2 ≡ x1', 'x3 ≡ ¬x1', 'x4 ≡ 1']);
  const valuesOnly = await solve(text, { settings: { domain: 'assignments' } });
  expect(factsOf(valuesOnly, firstStep(valuesOnly, 'merge'))).toEqual(['x4 ≡ 1']);
});

test.each([
  'b | a & c <-> (a | b) & (b | c)',
  '(if !a & !b then h else if !a then g else f) <-> (if a then f else if b then g else h)',
])('%s is valid in every form', async (text) => {
  for (const form of ['and-iff', 'implication', 'clauses']) {
    expect((await solve(text, { goal: 'valid', settings: { form } })).verdict).toBe('UNSAT');
  }
});

test('the implication form spells every connective with →', async () => {
  const run = await solve('(a | b) & (a xor c)', { settings: { form: 'implication' } });
  expect(tripletsOf(run)).toEqual([
    '¬n1 ↔ (n2 → ¬n3)',
    'n2 ↔ (¬a → b)',
    'n3 ↔ (n4 → ¬n5)',
    'n4 ↔ (a → c)',
    'n5 ↔ (c → a)',
  ]);
});

test('sharing gives equal subformulas one name', async () => {
  const run = await solve('(a & b | c) <-> !!(a & b | c)', { goal: 'valid', settings: { share: 'true' } });
  expect(tripletsOf(run)).toEqual(['n1 = n2 ⇔ n2', '¬n2 = ¬n3 ∧ ¬c', 'n3 = a ∧ b']);
  expect(run.solver.depth).toBe(0);
});

test('one pass splits each variable once per level, and repeating goes round again', async () => {
  const text = '(1 2 3)(-1 -2 -3)(4 5)(4 -5)(6 7 8)(-6 -7 -8)';
  const splits = async (repeat) => splitsOf(await solve(text, { settings: { repeat, 'max-depth': '1' } })).join(' ');
  expect(await splits('false')).toBe('x1 x2 x3 x4 x5 x6 x7 x8');
  expect(await splits('true')).toBe('x1 x2 x3 x4 x5 x6 x7 x8 x1 x2 x3 x5 x6 x7 x8');
});

test('a chosen split comes first, and the pass goes on with the others', async () => {
  const settings = { 'max-depth': '1' };
  const text = '(a b c)(-a -b -c)(d e f)(-d -e -f)';
  expect(splitsOf(await solve(text, { choose: 'e,3:c', settings })).join('')).toBe('eacbdf');
});

test('a choice of a variable that has a value is passed over, with a warning', async () => {
  const run = await solve(OPENING, { goal: 'valid', choose: 'n1' });
  expect(splitsOf(run)[0]).toBe('s');
  expect(run.warnings).toEqual(['choice 1 (n1) was passed over, because its variable already had a value']);
});

test('a chain of 100,000 operands is encoded and solved in every form', async () => {
  const text = Array.from({ length: 100_000 }, (_, i) => `v${i}`).join(' & ');
  for (const form of ['and-iff', 'implication', 'clauses']) {
    expect((await solve(text, { settings: { form, share: 'true' } })).verdict).toBe('SAT');
  }
});
