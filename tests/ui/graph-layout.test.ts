import { polygonContains } from 'd3';
import { expect, test } from 'vitest';
import { implicationGraph } from '../../src/explain/search/implication-graph.ts';
import { plainMath } from '../../src/explain/text.ts';
import { GENERATORS } from '../../src/logic/generate/generators.ts';
import { conflictRegion } from '../../src/ui/views/search/cut-region.ts';
import { layOutGraph } from '../../src/ui/views/search/graph-layout.ts';
import { eventsOf, sceneOf, solve } from '../support/runs.ts';

const measure = {
  math: (text, size) => plainMath(text).length * size * 0.55,
  label: (text, size) => text.length * size * 0.55,
};

test('wherever the layout puts them, exactly the nodes of the conflict side lie inside the cut’s curve', async () => {
  const text = GENERATORS.find(({ id }) => id === 'random-ksat').generate(40, 3, 2);
  const run = await solve(text, { algorithm: 'cdcl', settings: { preset: 'minisat' } });
  const steps = eventsOf(run).flatMap(({ kind }, step) => (kind === 'resolve' || kind === 'minimize' ? [step] : []));
  expect(steps.length).toBeGreaterThan(60);
  for (const step of steps.slice(0, 120)) {
    const graph = implicationGraph(sceneOf(run, step), undefined, false);
    expect(graph.nodes.filter(({ now }) => now).length).toBe(1);
    const layout = layOutGraph(graph, measure);
    const rings = conflictRegion(layout, layout.content);
    const isInside = (x, y) => rings.filter((ring) => polygonContains(ring, [x, y])).length % 2 === 1;
    const misplaced = layout.nodes.filter(({ x, y, width, node }) =>
      [-0.4, 0, 0.4].some((part) => isInside(x + part * width, y) !== node.onConflictSide),
    );
    expect(misplaced).toEqual([]);
  }
});
