import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/logic/rules.ts';
import { isTrue, tripletHolds } from '../support/meaning.ts';

const rows = Array.from({ length: 8 }, (_, bits) => [1, bits & 1, (bits >> 1) & 1, bits >> 2]);
const factHolds = (values, [a, b]) => isTrue(values, a) === isTrue(values, b);
const holds = (kind, [, p, q, r]) => tripletHolds(kind, p === 1, q === 1, r === 1);

describe.each(RULES)('rule $name', ({ kind, premise, conclusions }) => {
  test('under its premise, its conclusions hold exactly when the triplet does: it is sound and terminal', () => {
    const applicable = rows.filter((values) => factHolds(values, premise));
    expect(applicable).toHaveLength(4);
    for (const values of applicable)
      expect(conclusions.every((fact) => factHolds(values, fact))).toBe(holds(kind, values));
  });
});

test('the rules are the nine for ∧, the twelve for ⇔ and R1 to R7', () => {
  const count = (kind) => new Set(RULES.filter((rule) => rule.kind === kind).map((rule) => String(rule.premise))).size;
  expect(['and', 'iff', 'implies'].map(count)).toEqual([9, 12, 7]);
});
