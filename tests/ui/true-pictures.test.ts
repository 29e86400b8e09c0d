import { pairs } from 'd3';
import { expect, test } from 'vitest';
import { plainMath } from '../../src/explain/text.ts';
import { timeline } from '../../src/explain/timeline.ts';
import { crosses } from '../../src/ui/parts/lanes.ts';
import { captionOf } from '../../src/ui/views/formula-tree/layout.ts';
import { pointsAlong } from '../../src/ui/views/search/edge-curves.ts';
import { layOutGraph } from '../../src/ui/views/search/graph-layout.ts';
import { impliedOf } from '../../src/ui/views/search/words.ts';
import { derivationBoxes } from '../../src/ui/views/why/boxes.ts';
import { layOutProof } from '../../src/ui/views/why/proof-layout.ts';
import { frameAt, spread } from '../support/frames.ts';
import { generate } from '../support/generated.ts';
import { OPENING, solve, stepsOf } from '../support/runs.ts';
import { measure } from '../support/widths.ts';

const viewsAt = (run, step = run.recording.history.lastStep) => frameAt(run.recording, step).views;

test('no edge of a derivation passes behind a box that it has nothing to do with', async () => {
  const runs = [
    await solve(OPENING, { goal: 'valid' }),
    await solve(generate('pigeonhole', 3, 0, 1), { algorithm: 'cdcl' }),
  ];
  const derivations = runs.flatMap((run) => spread(stepsOf(run), 24).flatMap((step) => viewsAt(run, step).why ?? []));
  expect(derivations.length).toBeGreaterThan(20);
  for (const derivation of derivations) {
    const { places, edges } = layOutProof(derivationBoxes(derivation), measure);
    for (const { from, to, points } of edges) {
      const others = places.filter(({ id }) => id !== from && id !== to);
      expect(others.filter((box) => pairs(points).some(([a, b]) => crosses(a, b, box, 0)))).toEqual([]);
    }
  }
});

test('no edge of an implication graph passes behind a node that it has nothing to do with', async () => {
  const run = await solve(generate('random-ksat', 40, 3, 2), { algorithm: 'cdcl' });
  const hidden = spread(stepsOf(run), 60).flatMap((step) => {
    const { nodes, edges } = layOutGraph(viewsAt(run, step).graph, measure);
    return edges.flatMap(({ edge, points }) => {
      const along = pointsAlong(points);
      const isInside = ({ x, y, width, height }, point) =>
        Math.hypot(Math.max(Math.abs(point.x - x) - (width - height) / 2, 0), point.y - y) < height / 2;
      return nodes
        .filter(({ node }) => node.id !== edge.from && node.id !== edge.to)
        .filter((placed) => along.some((point) => isInside(placed, point)))
        .map(({ node }) => `step ${step}: ${edge.label} behind ${plainMath(node.text)}`);
    });
  });
  expect(hidden).toEqual([]);
});

test('a caption in the formula tree names its own node, so that it cannot continue its neighbour’s', async () => {
  const run = await solve(OPENING, { goal: 'valid', choose: 'q' });
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  const { formula } = viewsAt(run, 12);
  const captions = all(formula.root).map((node) => plainMath(captionOf(node)));
  expect(captions).toEqual(expect.arrayContaining(['n3 ≡ ¬p', 'q ≡ 1', '¬s ≡ 1']));
  expect(captions.filter((caption) => caption.startsWith('≡'))).toEqual([]);
});

test('a pure literal and a second try are not shown as implied and as a decision', async () => {
  const { tree, trail } = viewsAt(await solve('(x y z)(-x y)(-y z)(-x -y -z)', { algorithm: 'dpll' }));
  expect(tree.root.children.map(impliedOf)).toEqual(['+2', '1 pure']);
  expect(trail.rows[0].entries.map(({ moment }) => moment)).toEqual(['flip', 'pure']);
});

test('DP ends with the whole model, not only the eliminated variables', async () => {
  const run = await solve('(A B -C)(A -B C)(-A -D)(-A E)(B C D -E)', { algorithm: 'dp' });
  const shelves = viewsAt(run).rewriting.shelves.map(({ chips }) => chips.map(({ text }) => plainMath(text)).join());
  expect(shelves).toEqual(['A = 0,B = 0', 'C = 0,D = 0,E = 0']);
});

test('the last conflict stays marked at the verdict', async () => {
  const { rows } = viewsAt(await solve('(a)(-a b)(-a -b)', { algorithm: 'cdcl' })).constraints;
  expect(rows.map(({ tone }) => tone)).toEqual(['done', 'done', 'conflict']);
});

test('a question of validity does not end in “SAT”', async () => {
  const { recording } = await solve('a -> b', { goal: 'valid' });
  expect(timeline(recording).marks[0].label).toBe('not valid');
});

test('the formula tree marks the variable that is split on', async () => {
  const all = (node) => [node, ...node.children.flatMap(all)];
  const { root } = viewsAt(await solve(OPENING, { goal: 'valid', choose: 'q' }), 12).formula;
  expect(all(root).flatMap(({ now, label }) => (now ? [plainMath([label])] : []))).toEqual(['s']);
});

test('a model that preprocessing rebuilds stays on show at the verdict', async () => {
  const run = await solve('(a b)(-a c)(-b -c)', { algorithm: 'cdcl', settings: { preprocess: 'true' } });
  expect(viewsAt(run).isRewriting).toBe(true);
});

test.each(['equivalences', 'affine'])('under %s, the rule card merges as the pseudocode does', async (domain) => {
  const run = await solve(OPENING, { goal: 'valid', settings: { domain } });
  const line = run.descriptor.pseudocode(run.settings).find(({ at }) => at?.includes('merge'));
  const step = stepsOf(run).find((each) => frameAt(run.recording, each).moment === 'first-branch');
  expect(line.text).toContain(plainMath(viewsAt(run, step).rule.general.conclusions[0].text));
});
