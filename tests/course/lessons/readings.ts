import { locate } from '../../../src/course/lessons/anchors.ts';
import { allowedAt } from '../../../src/explain/saturation/abstraction.ts';
import { Scene } from '../../../src/explain/scene.ts';
import { watchesOf } from '../../../src/explain/search/watches.ts';
import { plainMath } from '../../../src/explain/text.ts';
import { constraintCount } from '../../../src/logic/encoding.ts';
import { FALSE, negate, TRUE } from '../../../src/logic/literal.ts';
import { Visit } from '../../../src/trace/events.ts';
import { momentOf } from '../../../src/trace/moment.ts';
import { modelsOf } from '../../support/meaning.ts';
import { eventsOf, narrationOf, solve } from '../../support/runs.ts';

const runs = new Map();

export async function runOf(setup) {
  const key = JSON.stringify(setup);
  const { input, ...method } = setup;
  if (!runs.has(key))
    runs.set(
      key,
      solve(input, method).then((run) => ({ run, events: eventsOf(run) })),
    );
  return runs.get(key);
}

export async function stepOf(setup, anchor) {
  const { events } = await runOf(setup);
  const next = async (moment, from) => {
    const step = events.findIndex((event, i) => i >= from && momentOf(event) === moment);
    return step < 0 ? undefined : step;
  };
  const step = await locate(anchor, { lastStep: events.length - 1, next });
  if (step === undefined) throw new Error(`the run has no ${JSON.stringify(anchor)}`);
  return step;
}

const inAnyOrder = (text) =>
  text
    .split(/ ∨ |, /)
    .sort()
    .join();
const textOf = (scene, constraint) => inAnyOrder(plainMath(scene.constraintText(constraint, 99)));

function constraintsOf(scene) {
  const count = scene.history.inputConstraints + scene.state.tally.learned;
  return Array.from({ length: count }, (_, constraint) => textOf(scene, constraint));
}

export const namesOf = ({ instance }) =>
  Array.from({ length: instance.encoding.variableCount }, (_, i) => instance.names.plain(i + 1));

/** It throws for a name that the run lacks, so that a misspelt wrong answer cannot pass as wrong. */
function literalOf(scene, text) {
  if (text === '1' || text === '0') return text === '1' ? TRUE : FALSE;
  if (text.startsWith('¬')) return negate(literalOf(scene, text.slice(1)));
  const index = namesOf(scene).indexOf(text);
  if (index < 0) throw new Error(`the run has no variable ${text}`);
  return 2 * (index + 1);
}

const agree = async (a, b) =>
  (await solve(`(${a}) <-> (${b})`, { goal: 'valid', algorithm: 'cdcl' })).verdict === 'UNSAT';

/** For each kind of claim: whether it is true of the run at a step. */
const READINGS = {
  schema: ({ value }, { scene }) => !value.match(/\p{L}\d*/gu).some((word) => namesOf(scene).includes(word)),
  name: ({ value }, { scene }) => literalOf(scene, value) > FALSE,
  equivalent: ({ value }, { setup }) => agree(value, setup.input),
  constraint: ({ value }, { scene }) => constraintsOf(scene).includes(inAnyOrder(value)),
  holds: ({ value }, { scene }) => {
    const [a, b = TRUE] = value.split(' ≡ ').map((side) => literalOf(scene, side));
    return scene.partition.find(a) === scene.partition.find(b);
  },
  taken: ({ value }, { scene }) => scene.event.literal === literalOf(scene, value),
  used: ({ value }, { scene }) => textOf(scene, scene.event.reason) === inAnyOrder(value),
  learned: ({ value }, { scene }) =>
    inAnyOrder(plainMath(scene.notation.clause(scene.event.literals))) === inAnyOrder(value),
  uip: ({ value }, { scene }) => negate(scene.event.literals[0]) === literalOf(scene, value),
  watches: ({ value, of }, { scene }) => {
    const watched = watchesOf(scene, constraintsOf(scene).indexOf(inAnyOrder(of)));
    return inAnyOrder(plainMath(scene.notation.clause(watched))) === inAnyOrder(value);
  },
  visit: ({ value }, { scene }) => scene.event.outcome === Visit[value],
  moment: ({ value }, { scene }) => momentOf(scene.event) === value,
  told: ({ value, of }, { run, scene }) => narrationOf(run, scene.step).includes(of.replace('%', value)),
};

/** For the rest: the value that the run has. */
const VALUES = {
  level: (_, { scene }) => scene.state.level,
  depth: (_, { scene }) => scene.state.tally.k,
  count: ({ of }, { past }) => past.filter((event) => momentOf(event) === of).length,
  kept: (_, { scene, past }) => scene.state.tally.learned - past.flatMap((event) => [...(event.clauses ?? [])]).length,
  size: (_, { run }) => constraintCount(run.instance.encoding),
  variables: (_, { run }) => run.instance.problem.variables.count,
  models: (_, { run }) => modelsOf(run.instance.encoding).length,
  allowed: (_, { scene }) => allowedAt(scene).filter(Boolean).length,
  intervals: (_, { run, past }) =>
    [run.settings['restart-unit'], ...past.filter(({ kind }) => kind === 'restart').map(({ next }) => next)].join(', '),
  verdict: (_, { scene }) => scene.event.verdict,
};

/** True, or what is so instead. */
export async function check(claim, pageSetup, pageAnchor) {
  const setup = claim.setup ?? pageSetup;
  const { run, events } = await runOf(setup);
  const step = await stepOf(setup, claim.at ?? pageAnchor);
  const context = { setup, run, scene: Scene.at(run.recording, step), past: events.slice(0, step + 1) };
  if (claim.reading in READINGS) return (await READINGS[claim.reading](claim, context)) || narrationOf(run, step);
  const value = String(VALUES[claim.reading](claim, context));
  return value === claim.value || `it is ${value}`;
}
