import { pairs, range } from 'd3';
import { expect, test } from 'vitest';
import { layOutForest, OFFSET_TYPE } from '../../src/ui/views/knuth-l/layout.ts';
import { cellsOf, layOutLattice, NODE_HEIGHT } from '../../src/ui/views/saturation/lattice-layout.ts';
import { measure } from '../support/widths.ts';

const between = (points, t) =>
  points.length === 1
    ? points[0]
    : between(
        pairs(points, (a, b) => a.map((each, i) => each + t * (b[i] - each))),
        t,
      );

function pointsOn(path) {
  const parts = path.match(/[A-Z][^A-Z]+/g).map((part) => {
    const numbers = part.slice(1).split(' ').map(Number);
    return range(0, numbers.length, 2).map((i) => numbers.slice(i, i + 2));
  });
  return pairs(parts).flatMap(([before, own]) => range(21).map((i) => between([before.at(-1), ...own], i / 20)));
}

test('no arrow of a lattice touches an element that it does not visit', () => {
  const equivalences = range(16).filter((each) => cellsOf(each).length !== 3);
  const width = 90;
  for (const elements of [range(16), equivalences, equivalences.filter((each) => each !== 6 && each !== 9)])
    for (const depth of [240, 320]) {
      const { place, arrow } = layOutLattice(elements, width, depth);
      for (const from of elements)
        for (const to of elements.filter((each) => each !== from && [each, from].includes(each & from))) {
          const points = pointsOn(arrow(from, to));
          const isTouched = ({ x, y }) =>
            points.some(([px, py]) => Math.abs(px - x) < width / 2 + 4 && Math.abs(py - y) < NODE_HEIGHT / 2);
          const touched = elements.filter((each) => each !== from && each !== to && isTouched(place(each)));
          expect(touched, `${from} to ${to}`).toEqual([]);
        }
    }
});

test('an offset in the forest stands clearly nearer its own node than the one before', () => {
  const node = (offset, children = []) => ({ text: ['¬red4'], offset, children });
  const [, left, right] = layOutForest([node(14, [node(10), node(12)])], 720, measure).nodes;
  const room = right.x - right.width / 2 - (left.x + left.width / 2);
  expect(room - measure.label('12', OFFSET_TYPE)).toBeGreaterThan(12);
});
