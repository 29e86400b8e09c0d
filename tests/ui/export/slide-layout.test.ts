import { expect, test } from 'vitest';
import { placesFor, ROOM } from '../../../src/ui/export/slide-layout.ts';

const [GRAPH, TRAIL, CLAUSES] = [
  { width: 640, height: 390 },
  { width: 450, height: 140 },
  { width: 330, height: 290 },
];

test('two small views stand one above the other beside a large one, all at one scale', () => {
  const [graph, trail, clauses] = placesFor([GRAPH, TRAIL, CLAUSES]);
  expect(graph).toMatchObject({ x: 0, y: 0, height: expect.closeTo(ROOM.height) });
  expect([trail.x, clauses.x]).toEqual([graph.width + 20, graph.width + 20]);
  expect(clauses.y).toBeCloseTo(trail.height + 20);
  for (const { scale } of [graph, trail, clauses]) expect(scale).toBeCloseTo(1160 / 1090);
});

test('wide views stand in rows', () => {
  const [first, second] = placesFor([{ width: 1000, height: 200 }, TRAIL]);
  expect([first.x, second.x, first.scale]).toEqual([0, 0, 1.18]);
});

test('a picture that outgrows the page shrinks neither its first slides nor its neighbours', () => {
  const [tree, clauses] = placesFor([{ width: 500, height: 3000 }, CLAUSES]);
  expect([tree.scale, clauses.scale]).toEqual([1.2, 1]);
});
