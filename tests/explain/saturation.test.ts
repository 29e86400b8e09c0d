import { expect, test } from 'vitest';
import { narrationOf, OPENING, solve, stepsOf } from '../support/runs.ts';

test('a rule that concludes about a negated name says so before the fact is tidied', async () => {
  const run = await solve(OPENING, { goal: 'valid', settings: { form: 'implication' } });
  expect(narrationOf(run, 4)).toMatch(/false premise is true, so ¬n6 ≡ 1, that is, n6 ≡ 0\.$/);
});

test('with values only, what is known is told as values', async () => {
  const run = await solve(OPENING, { goal: 'valid', settings: { domain: 'assignments' } });
  const told = stepsOf(run).map((step) => narrationOf(run, step));
  expect(told[13]).toMatch(/so n2 ≡ ¬n6\. Now n2 ≡ 1 and n6 ≡ 0\.$/);
  expect(told.join('\n')).not.toMatch(/already have n\d ≡ ¬?n/);
});
