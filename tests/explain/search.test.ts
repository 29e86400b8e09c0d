import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scene } from '../../src/explain/scene.ts';
import { charts } from '../../src/explain/search/charts.ts';
import {
  antecedents,
  conflictClause,
  currentCut,
  decisionCut,
  falsifiers,
  uipCut,
  walkBack,
} from '../../src/explain/search/conflict.ts';
import { implicationGraph } from '../../src/explain/search/implication-graph.ts';
import { resolutionChain } from '../../src/explain/search/resolution-chain.ts';
import { searchTree } from '../../src/explain/search/search-tree.ts';
import { trailView } from '../../src/explain/search/trail.ts';
import { watchesOf } from '../../src/explain/search/watches.ts';
import { plainMath, plainProse } from '../../src/explain/text.ts';
import { generate } from '../support/generated.ts';
import { eventsOf, firstStep, narrationOf, relevanceOf, sceneOf, solve } from '../support/runs.ts';

const HANDBOOK = ['(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)', { algorithm: 'cdcl', choose: '-21,-31,-1' }];
const hardCnfs = fc.integer({ min: 1, max: 999 }).map((seed) => generate('random-ksat', 24, 3, seed));
const check = (property) => fc.assert(fc.asyncProperty(hardCnfs, property), { seed: 3, numRuns: 15 });
const scenesAt = (run, kind) =>
  eventsOf(run).flatMap((event, step) => (event.kind === kind ? [sceneOf(run, step)] : []));
const sorted = (literals) => [...literals].sort((a, b) => a - b);

test('the Handbook’s conflict has its two UIPs, its cuts, its chain and its jump', async () => {
  const run = await solve(...HANDBOOK);
  const scene = sceneOf(run, firstStep(run, 'learn'));
  const { nodes } = implicationGraph(scene, undefined, false);
  const named = (keep) => nodes.filter(keep).map(({ text }) => plainMath(text));
  expect(named(({ uip }) => uip)).toEqual(['¬x1', 'x4']);
  expect(named(({ onConflictSide }) => onConflictSide)).toEqual(['¬x5', '¬x6', '⊥']);
  const previews = ['first-uip', 'last-uip'].map((id) => implicationGraph(scene, id, false).preview);
  expect(previews.map(({ clause, jump }) => [plainMath(clause).split(' ∨ ').sort(), jump])).toEqual([
    [['x21', '¬x4'], 1],
    [['x1', 'x21', 'x31'], 2],
  ]);
  expect(resolutionChain(scene).rows.map(({ clause, how }) => `${plainMath(clause)}: ${plainProse(how)}`)).toEqual([
    'x5 ∨ x6: conflict c6',
    'x5 ∨ x21 ∨ ¬x4: with c5 on x6',
    'x21 ∨ ¬x4: with c4 on x5',
  ]);
  expect(trailView(scene, false).jump.to).toBe(1);
});

test('the cut that is drawn gives the clause that the solver learns, and each preview what that setting would', () =>
  check(async (text) => {
    for (const settings of [{}, { preset: 'minisat' }, { cut: 'last-uip' }, { cut: 'decisions' }]) {
      for (const scene of scenesAt(await solve(text, { algorithm: 'cdcl', settings }), 'learn')) {
        const clause = conflictClause(scene);
        const { pivots, uips } = walkBack(scene, clause);
        const learned = sorted(scene.event.literals.map((literal) => literal ^ 1));
        expect(sorted(currentCut(scene, clause).frontier)).toEqual(learned);
        if (settings.preset) continue;
        const uip = settings.cut === 'last-uip' ? uips.at(-1) : uips[0];
        const preview = settings.cut === 'decisions' ? decisionCut(scene, clause) : uipCut(scene, clause, pivots, uip);
        expect(sorted(preview.frontier)).toEqual(learned);
      }
    }
  }));

test('a literal is marked as a UIP exactly when every path from the decision to the conflict passes through it', () =>
  check(async (text) => {
    for (const scene of scenesAt(await solve(text, { algorithm: 'cdcl' }), 'learn')) {
      const clause = conflictClause(scene);
      const decision = scene.history.log.subject(scene.state.openingOf(scene.state.level));
      const reachesWithout = (removed) => {
        const reached = new Set(falsifiers(scene, clause).filter((each) => each !== removed));
        for (const each of reached)
          for (const cause of antecedents(scene, each)) if (cause !== removed) reached.add(cause);
        return reached.has(decision);
      };
      const trail = Array.from(scene.state.trail.view(), (step) => scene.history.log.subject(step));
      expect(sorted(walkBack(scene, clause).uips)).toEqual(sorted(trail.filter((each) => !reachesWithout(each))));
    }
  }));

test('before each decision, no clause that is still open is shown watching a false literal', () =>
  check(async (text) => {
    const run = await solve(text, { algorithm: 'cdcl', detail: 'fine' });
    for (const { step } of scenesAt(run, 'assume')) {
      const scene = sceneOf(run, step - 1);
      const clauses = Array.from({ length: scene.history.learnedBy(step) + 1 }, (_, clause) => clause);
      const open = clauses.filter((clause) => !scene.literalsOf(clause).some((literal) => scene.valueOf(literal)));
      expect(open.map((clause) => watchesOf(scene, clause).map((literal) => scene.valueOf(literal)))).toEqual(
        open.map(() => [undefined, undefined]),
      );
    }
  }));

const outline = ({ edge, text, end, jumpsTo, children }) =>
  [
    `${edge} ${plainMath(text)}`.trim(),
    end?.kind,
    jumpsTo && 'jumps',
    children.length > 0 && `[${children.map(outline).join(', ')}]`,
  ]
    .filter(Boolean)
    .join(' ');
const treeAt = (run, step) => outline(searchTree(sceneOf(run, step), false).root);

test('the search tree has DPLL’s two tries, and CDCL’s jump with the subtree that it skips', async () => {
  const dpll = await solve('(x y z)(-x y)(-y z)(-x -y -z)', {
    algorithm: 'dpll',
    choose: 'x',
    settings: { pure: 'false' },
  });
  expect(treeAt(dpll, firstStep(dpll, 'jump') + 1)).toBe('root [decision x conflict, flip ¬x]');
  const cdcl = await solve(...HANDBOOK);
  expect(treeAt(cdcl, firstStep(cdcl, 'jump') + 1)).toBe(
    'root [decision ¬x21 [decision ¬x31 [decision ¬x1 conflict jumps], skipped x31, forced ¬x4]]',
  );
});

test('the chart of restarts shows Luby’s sequence', async () => {
  const settings = { preset: 'minisat', 'restart-unit': '40' };
  const { series } = charts(
    (await solve(generate('pigeonhole', 6, 0, 1), { algorithm: 'cdcl', settings })).recording.history,
  );
  expect(
    series
      .at(-1)
      .samples.slice(0, 7)
      .map(({ high }) => Math.floor(high / 40)),
  ).toEqual([1, 1, 2, 1, 1, 2, 4]);
});

test('a decision before any conflict does not cite conflicts or a saved phase', async () => {
  for (const settings of [
    { preset: 'fast' },
    { order: 'berkmin', phase: 'saved' },
    { order: 'vmtf', phase: 'saved' },
  ]) {
    const run = await solve('(a b c)(-a -b)', { algorithm: 'cdcl', settings });
    expect(narrationOf(run, 1)).toMatch(/no conflict has shaped the order yet\. It has no saved phase yet/);
  }
});

test('counters that lag behind the trail say so', async () => {
  const run = await solve('(-a b)(-a c)(-b -c d)', {
    algorithm: 'cdcl',
    detail: 'fine',
    settings: { propagation: 'counters' },
  });
  const step = eventsOf(run).findIndex((event) => event.kind === 'visit' && event.reason === 2);
  expect(narrationOf(run, step)).toContain(
    '2 open literals and 0 true. Later values on the trail are not counted yet.',
  );
});

test('decisions that play no part in a refutation are skipped by backjumping, and hidden with what did not matter', async () => {
  const text = '(a b)(-a -b)(c d)(c -d)(-c d)(-c -d)';
  const jumping = await solve(text, { algorithm: 'dpll', settings: { backjump: 'true' } });
  expect(treeAt(jumping, jumping.recording.history.lastStep)).toBe(
    'root [decision a [decision c conflict, flip ¬c conflict], skipped ¬a]',
  );
  const plain = await solve(text, { algorithm: 'dpll' });
  const scene = Scene.at({ ...plain.recording, only: relevanceOf(plain) }, plain.recording.history.lastStep);
  expect(outline(searchTree(scene, false).root)).toBe('root [decision c conflict, flip ¬c conflict]');
});
