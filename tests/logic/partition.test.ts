import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Partition } from '../../src/logic/partition.ts';

const VARIABLES = 7;
const literals = Array.from({ length: 2 * VARIABLES + 2 }, (_, literal) => literal);
const literal = fc.constantFrom(...literals);

/** Classes by relabelling everything for each fact. */
function naiveLabels(facts) {
  let labels = [...literals];
  for (const [a, b] of facts) {
    const [x, y] = [labels[a], labels[b]];
    labels = labels.map((label) => (label >> 1 === x >> 1 ? label ^ x ^ y : label));
  }
  return labels;
}

test('unions and rewinds give the classes of the facts that remain', () => {
  const moves = fc.array(fc.oneof({ weight: 4, arbitrary: fc.tuple(literal, literal) }, fc.nat(4)), { size: 'medium' });
  fc.assert(
    fc.property(moves, (all) => {
      const partition = new Partition(VARIABLES);
      const facts = [];
      for (const move of all) {
        if (typeof move === 'number') {
          facts.length = Math.min(facts.length, move);
          partition.rewind(facts.length);
        } else if (partition.find(move[0]) >> 1 !== partition.find(move[1]) >> 1) {
          partition.unite(...move);
          facts.push(move);
        }
      }
      const labels = naiveLabels(facts);
      for (const a of literals) expect(partition.classOf(a)).toEqual(literals.filter((b) => labels[a] === labels[b]));
      expect(partition.find(0)).toBe(0);
    }),
    { seed: 6, numRuns: 200 },
  );
});
