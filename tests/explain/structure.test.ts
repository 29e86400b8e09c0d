import { expect, test } from 'vitest';
import { linksDrawn } from '../../src/explain/structure/thinning.ts';
import { clauseAt } from '../../src/logic/clauses.ts';
import { GENERATORS } from '../../src/logic/generate/generators.ts';
import { vanDerWaerden } from '../../src/logic/generate/puzzles.ts';
import { Random } from '../../src/logic/random.ts';
import { StructureFinder } from '../../src/run/structure.ts';
import { layOutStructure } from '../../src/ui/views/structure/layout.ts';
import { dimacsOf, randomClauses } from '../proof/proving.ts';
import { solveUpTo } from '../support/frames.ts';
import { eventsOf, OPENING, sceneOf } from '../support/runs.ts';

const BY_CUTS = { algorithm: 'dpll', settings: { order: 'cuts', pure: 'false' } };
const PANE = { width: 670, height: 360 };
const measure = { math: () => 24, label: (text) => 6.5 * text.length };
const chain = (n) => dimacsOf(Array.from({ length: n - 1 }, (_, i) => [i + 1, i + 2]));

async function structureOf(text, method = BY_CUTS) {
  const run = await solveUpTo(text, method, 60);
  const structure = new StructureFinder(run.instance.encoding).advance(Infinity);
  const viewAt = (step, inside = '', maximised = false) => structure.viewAt(sceneOf(run, step), inside, maximised);
  return { run, parts: structure.parts, viewAt };
}

const regionsOf = (region) => [region, ...region.sides.flatMap(regionsOf)];
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const random = new Random(1);
const INPUTS = [
  ...Array.from({ length: 20 }, (_, i) => dimacsOf(randomClauses(random, 4 + 6 * i, 3 + 4 * i, [1, 2, 2, 3]))),
  ...GENERATORS.map(({ generate, size, extra }) => generate(size.initial, extra?.initial, 1)),
  chain(5000),
  dimacsOf(Array.from({ length: 500 }, (_, i) => [1, i + 2])),
  dimacsOf([Array.from({ length: 25 }, (_, i) => i + 1)]),
];

test('every variable is drawn once, no clause joins two sides, and the edges are those of the clauses', async () => {
  for (const text of INPUTS) {
    const { parts, viewAt } = await structureOf(text);
    for (const maximised of [false, true]) {
      const { root, items, links, total } = viewAt(0, '', maximised).outline;
      expect([0, ...items.map(({ to }) => to)]).toEqual([...items.map(({ from }) => from), total]);
      expect(items.length).toBeLessThanOrEqual(maximised ? 56 : 30);
      const edges = new Set();
      const splits = regionsOf(root).filter(({ sides }) => sides.length === 2);
      for (let clause = 0; clause < parts.clauses.count; clause++) {
        const places = Array.from(clauseAt(parts.clauses, clause), (literal) => parts.variables.indexOf(literal >> 1));
        const touches = ({ from, to }) => places.some((place) => from <= place && place < to);
        if (splits.some(({ sides }) => sides.every(touches))) expect.fail(`clause ${clause} crosses a cut of ${text}`);
        const met = items.flatMap((item, index) => (touches(item) ? [index] : []));
        for (const a of met) for (const b of met) if (a < b) edges.add(`${a},${b}`);
      }
      expect(new Set(links.map(({ ends }) => String(ends)))).toEqual(edges);
    }
  }
});

test('the edges that are drawn connect all that the clauses connect', async () => {
  for (const text of [vanDerWaerden(9, 3), ...INPUTS]) {
    const { items, links } = (await structureOf(text)).viewAt(0).outline;
    const drawn = linksDrawn(items.length, links);
    const least = items.map((_, i) => i);
    for (const _ of items)
      for (const {
        ends: [a, b],
      } of drawn)
        least[a] = least[b] = Math.min(least[a], least[b]);
    expect(links.filter(({ ends: [a, b] }) => least[a] !== least[b])).toEqual([]);
    if (drawn.size < links.length) expect(drawn.size).toBeLessThanOrEqual(items.length);
  }
});

test('no two nodes overlap, and the picture is not much larger than its pane', async () => {
  for (const text of INPUTS) {
    const { nodes, width, height } = layOutStructure((await structureOf(text)).viewAt(0).outline, PANE, measure);
    expect(nodes.filter((a, i) => nodes.slice(i + 1).some((b) => overlap(a, b)))).toEqual([]);
    expect(Math.max(width / PANE.width, height / PANE.height), text.slice(0, 60)).toBeLessThan(1.3);
  }
});

test('the outermost cut is what order=cuts decides first, and the colours follow the step', async () => {
  const { run, viewAt } = await structureOf(chain(21));
  const { outline, colours } = viewAt(1);
  expect(outline.root.items).toHaveLength(1);
  expect(outline.items[0].term.variable).toBe(eventsOf(run)[1].literal >> 1);
  expect(colours.map(({ marks, now }) => marks + Number(now))).toEqual(['11', ...Array(20).fill('.0')]);
  expect(viewAt(5).outline).toEqual(outline);
});

test('a large problem is folded, and a fold can be looked into', async () => {
  const { run, viewAt } = await structureOf(chain(5000));
  const { outline, colours } = viewAt(60);
  expect(outline.folded + outline.items.filter(({ term }) => term).length).toBe(5000);
  expect(colours.reduce((sum, each) => sum + each.trueCount + each.falseCount, 0)).toBe(
    sceneOf(run, 60).state.trail.length,
  );
  expect(JSON.stringify(viewAt(60)).length).toBeLessThan(10_000);
  const { from, to } = outline.items.find(({ kind }) => kind === 'part');
  expect(viewAt(60, `${from} ${to} 3`).outline.root).toMatchObject({ from, to, nesting: 3, sides: [{}, {}] });
});

test('triplets have the structure of their clauses', async () => {
  const [triplets, clauses] = await Promise.all(
    ['stalmarck', 'dpll'].map((algorithm) => structureOf(OPENING, { algorithm, goal: 'valid' })),
  );
  expect(triplets.viewAt(0).outline).toEqual(clauses.viewAt(0).outline);
});
