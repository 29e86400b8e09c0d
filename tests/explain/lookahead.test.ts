import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LOOKAHEAD_SHELVES } from '../../src/course/lookahead-examples.ts';
import { degreesView } from '../../src/explain/knuth-l/degrees.ts';
import { forestView } from '../../src/explain/knuth-l/forest.ts';
import { listsView } from '../../src/explain/knuth-l/lists.ts';
import { probeTable } from '../../src/explain/lookahead/probes.ts';
import { plainTerm } from '../../src/explain/text.ts';
import { claimAt, Derivation } from '../../src/explain/why/derivation.ts';
import { clauseAt } from '../../src/logic/clauses.ts';
import { randomKSat } from '../../src/logic/generate/random-problems.ts';
import { KnuthReason, KnuthTopic, NEAR_TRUTH } from '../../src/trace/lookahead-notes.ts';
import { hasModel, seededProblems } from '../solvers/lookahead/problems.ts';
import { expectBoundedFrames, expectSound, frameAt, solveUpTo, spread } from '../support/frames.ts';
import { pigeons } from '../support/generated.ts';
import { eventsOf, narrationOf, OPENING, sceneOf, solve, stepsOf } from '../support/runs.ts';
import { FIXTURES } from '../support/shared.ts';

const EXAMPLES = Object.fromEntries(LOOKAHEAD_SHELVES[0].examples.map((example) => [example.id, example]));
const example = (id) => solve(EXAMPLES[id].input, EXAMPLES[id].method);
const stepOn = (run, topic) => eventsOf(run).findIndex((event) => event.topic === topic);

const signed = (literal) => (literal & 1 ? -1 : 1) * (literal >> 1);
const signedTerm = ({ variable, negated }) => (negated ? -variable : variable);
const clausesOf = ({ instance: { encoding } }, indices = [...Array(encoding.clauses.count).keys()]) =>
  indices.map((index) => Array.from(clauseAt(encoding.clauses, index), signed));
const refutes = (clauses, literals) => !hasModel([...literals.map((literal) => [literal]), ...clauses]);

/** Satisfiable ones, so that not everything follows, with few candidates, so that the search backtracks. */
const SETTINGS = { c0: '3', c1: '0', beta: '0' };
const DEEP_RUNS = await Promise.all(
  seededProblems(24, 2)
    .filter(({ answer, clauses }) => answer === 'SAT' && clauses.length < 125)
    .map(({ text }, i) =>
      solve(text, { algorithm: 'knuth-l', settings: { ...SETTINGS, autarkies: i % 2 ? 'whole' : 'none' } }),
    ),
);

test('the table of probes is what one finds by hand', async () => {
  const run = await example('failed-literal');
  const step = stepOn(run, 'best candidate');
  const told = ({ term, implied, amount, failed }) =>
    [term, ...implied].map(plainTerm).join(' ') + (failed ? '!' : `:${amount}`);
  const rows = probeTable(sceneOf(run, step), false).rows.map(({ probes, score, settled, isBest }) =>
    [...probes.filter(Boolean).map(told), settled ? plainTerm(settled) : score, ...(isBest ? ['best'] : [])].join(', '),
  );
  expect(rows).toEqual(['a:2, ¬a:2, 9', 'b:3, ¬b:3, 16, best', 'c d e!, ¬c', 'd:1, ¬d:2, 6', 'e:2, ¬e:2, 9']);
  expect(narrationOf(run, step)).toContain('more than b, with 16');
});

test('after a flip, the table is again that of the node which made the decision', async () => {
  const run = await example('lookahead-pigeons');
  const flip = eventsOf(run).findIndex(({ opening }) => opening === 1);
  const passOf = (step) => probeTable(sceneOf(run, step), false).pass;
  expect(passOf(flip - 2).start).toBeGreaterThan(1);
  for (const step of [flip - 1, flip])
    expect(passOf(step)).toMatchObject({ start: 1, end: stepOn(run, 'best candidate') });
});

test('the gallery’s examples take the steps that they promise', async () => {
  const forcing = await example('three-ways-to-force');
  for (const topic of [KnuthTopic.necessary, KnuthTopic.failed, KnuthTopic.autarky])
    expect(stepOn(forcing, topic)).toBeGreaterThan(0);
  expect(stepOn(await example('double-lookahead'), KnuthTopic.doubleFailure)).toBeGreaterThan(0);
  const outline = ({ term, offset, children }) =>
    `${plainTerm(term)}@${offset}${children.map((child) => `(${outline(child)})`)}`;
  expect(forestView(sceneOf(await example('lookahead-forest'), 2), false).roots.map(outline)).toEqual([
    'a@0',
    '¬a@2',
    '¬d@8(¬c@6(¬b@4))',
    'b@14(c@12(d@10))',
  ]);
});

test('what BIMP, the forest and the degrees of truth show follows from the clauses and the trail', () => {
  const checked = { added: 0, stamps: 0, children: 0 };
  for (const run of DEEP_RUNS.filter(({ settings }) => settings.autarkies === 'none')) {
    const clauses = clausesOf(run);
    const looks = stepsOf(run).filter((step) => sceneOf(run, step).event.topic === KnuthTopic.look);
    for (const step of spread(looks, 4)) {
      const scene = sceneOf(run, step);
      const trail = Array.from(scene.state.trail.view(), (at) => signed(scene.history.log.subject(at)));
      const expectImplied = (from, to, kind) => {
        checked[kind]++;
        expect(refutes(clauses, [...trail, from, -to]), `${kind} at step ${step}`).toBe(true);
      };
      for (const { term, bimp } of listsView(scene).rows)
        for (const entry of bimp.slice(-1)) expectImplied(signedTerm(term), signedTerm(entry.term), 'added');
      const { rungs, context } = degreesView(scene, true);
      for (const { terms } of rungs.filter(({ degree }) => degree >= context && degree < NEAR_TRUTH))
        for (const { term } of terms) expectImplied(signed(scene.event.literal), signedTerm(term), 'stamps');
      for (const { literal, children } of forestView(scene, false).roots)
        for (const child of children) expectImplied(signed(child.literal), signed(literal), 'children');
    }
  }
  expect(Math.min(...Object.values(checked))).toBeGreaterThan(20);
});

test('in “why?”, every value and conflict of knuth-l follows from what is cited', () => {
  const reasons = new Set();
  for (const run of DEEP_RUNS) {
    const derivation = new Derivation(run.recording);
    eventsOf(run).forEach(({ kind, reason, literal }, step) => {
      if ((kind !== 'derive' && kind !== 'conflict') || reason === KnuthReason.autarky) return;
      reasons.add(Math.min(Math.max(reason, KnuthReason.added), 0));
      const { claims, constraints } = derivation.premisesOf(claimAt(step));
      const cited = claims.map((claim) => signed(run.recording.history.log.subject(claim.step)));
      expect(refutes(clausesOf(run, constraints), kind === 'derive' ? [...cited, -signed(literal)] : cited)).toBe(true);
    });
  }
  expect(reasons.size).toBeGreaterThanOrEqual(4);
});

test('every kind of step of knuth-l has a sound frame', async () => {
  const unseen = new Set(Object.values(KnuthTopic));
  for (const { text } of [...seededProblems(18, 3), { text: pigeons(3) }]) {
    const run = await solve(text, {
      algorithm: 'knuth-l',
      detail: 'fine',
      settings: { beta: '0', c0: '8', c1: '0', autarkies: 'all' },
    });
    eventsOf(run).forEach(({ topic }, step) => {
      if (unseen.delete(topic)) expectSound(run, frameAt(run.recording, step));
    });
  }
  expect([...unseen]).toEqual([]);
});

test.each(['lookahead', 'knuth-l'])('a frame of %s does not grow with the run', async (algorithm) => {
  expectBoundedFrames(await solveUpTo(pigeons(8), { algorithm }, 40_000));
});

// Under a textbook preset a link shows the same step in every release, so these files may grow but never change.
test.each(['lookahead', 'knuth-l'])('the textbook traces of %s are as first released', async (algorithm) => {
  const cases = [
    ...Object.values(EXAMPLES).map(({ id, input }) => [id, input, {}]),
    ['the opening example', OPENING, { goal: 'valid' }],
    ['five pigeons, with choices', pigeons(4), { choose: '3,-9' }],
    ['random 3-SAT, fine', randomKSat(20, 3, 2), { detail: 'fine' }],
    ['larger random 3-SAT', randomKSat(50, 3, 1), {}],
  ];
  const traces = [];
  for (const [title, input, method] of cases) {
    const steps = eventsOf(await solve(input, { algorithm, ...method })).map((event) => Object.values(event).join(' '));
    const digest = createHash('sha256').update(steps.join('\n')).digest('hex').slice(0, 16);
    traces.push(`${title}: ${steps.length - 1} steps, digest ${digest}\n`);
  }
  await expect(traces.join('')).toMatchFileSnapshot(join(FIXTURES, 'golden-lookahead', `${algorithm}.txt`));
});
