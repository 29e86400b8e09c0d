import { polygonContains } from 'd3';
import { expect, test } from 'vitest';
import { implicationGraph } from '../../src/explain/search/implication-graph.ts';
import { GENERATORS } from '../../src/logic/generate/generators.ts';
import { conflictRegion } from '../../src/ui/views/search/cut-region.ts';
import { pointsAlong } from '../../src/ui/views/search/edge-curves.ts';
import { layOutGraph } from '../../src/ui/views/search/graph-layout.ts';
import { eventsOf, sceneOf, solve } from '../support/runs.ts';
import { measure } from '../support/widths.ts';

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

test('each forced literal keeps a label on an edge of its own, and few labels have another clause’s edge through them', async () => {
  const text = GENERATORS.find(({ id }) => id === 'random-ksat').generate(50, 3, 1);
  const run = await solve(text, { algorithm: 'cdcl' });
  let [labels, crossed] = [0, 0];
  for (let step = 10; step < 400; step += 10) {
    const { edges } = layOutGraph(implicationGraph(sceneOf(run, step), undefined, false), measure);
    const labelled = edges.filter(({ label }) => label);
    expect(new Set(labelled.map(({ edge }) => edge.to))).toEqual(new Set(edges.map(({ edge }) => edge.to)));
    for (const { edge, label } of labelled) {
      const half = measure.label(edge.label, 12.5) / 2;
      const isNear = ({ x, y }) => Math.abs(x - label.x) < half && Math.abs(y - label.y) < 7;
      const through = edges.filter(({ points }) => pointsAlong(points).some(isNear));
      labels++;
      if (through.some((other) => other.edge.to !== edge.to)) crossed++;
    }
  }
  expect(labels).toBeGreaterThan(200);
  expect(crossed / labels).toBeLessThan(0.05);
});

test('unconnected decisions stand in columns, in the order of their levels', async () => {
  const run = await solve('{a, b, c, d, e, f, g, h, i, j, k, l, m, n}', { algorithm: 'cdcl' });
  const graph = implicationGraph(sceneOf(run, run.recording.history.lastStep), undefined, false);
  const { nodes, content } = layOutGraph(graph, measure);
  expect(content.height).toBeLessThanOrEqual(360);
  const reading = nodes.toSorted((a, b) => (Math.abs(a.x - b.x) > 30 ? a.x - b.x : a.y - b.y));
  expect(reading.map(({ node }) => node.level)).toEqual(Array.from({ length: 14 }, (_, i) => i + 1));
});
