import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highest } from '../../src/explain/highest.ts';

test('the highest few are those that a stable sort puts first, in their own order', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -5, max: 5 }), { size: 'medium' }),
    fc.nat(9),
    (ranks, most) => {
      const places = [...ranks.keys()];
      const expected = places.toSorted((a, b) => ranks[b] - ranks[a]).slice(0, most);
      expect(highest(places, most, (place) => ranks[place])).toEqual(expected.sort((a, b) => a - b));
    },
  );
  fc.assert(property, { seed: 1 });
});
