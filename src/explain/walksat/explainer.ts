import { holds, isNegative, type Literal, TRUE } from '../../logic/literal.ts';
import { Kind } from '../../trace/log.ts';
import { WalkTopic } from '../../trace/walk-notes.ts';
import type { Role } from '../constraints.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { Notation } from '../notation.ts';
import type { Recording, Scene } from '../scene.ts';
import { math, type Prose, say } from '../text.ts';
import type { Bar, Mark } from '../timeline.ts';
import { type VariablesView, variablesView } from '../variables.ts';
import { flipsView } from './flips.ts';
import { narrateWalk } from './narration.ts';
import { brokenBy, drawOf, positionOf, valuesOf } from './position.ts';
import { falseCountAt, flipCounts, kindAt, progressView, stretchesUpTo } from './progress.ts';

const MOST_MARKED = 50;
const MOST_TRIES_LABELLED = 40;

function withBreakCounts(scene: Scene, { variableRows }: ViewOptions): VariablesView {
  const { total, rows } = variablesView(scene, variableRows);
  const breaks = positionOf(scene)?.breaks;
  return { total, rows: rows.map((row) => (breaks ? { ...row, about: say`breaks ${breaks[row.index + 1]}` } : row)) };
}

export const walkViews = {
  flips: (scene: Scene, { maximised }: ViewOptions) => flipsView(scene, maximised === 'flips'),
  progress: progressView,
  kinds: flipCounts,
  variables: withBreakCounts,
};

function brief({ history, instance }: Recording, step: number): Prose | undefined {
  const { log } = history;
  if (log.kind(step) < Kind.note) return undefined;
  const notation = new Notation(instance);
  if (!kindAt(history, step)) return [notation.name(log.payload(step)[1])];
  const literal = log.subject(step);
  const set = math([notation.piece(literal & ~1), ` = ${Number(!isNegative(literal))}`]);
  return say`${literal === TRUE ? [] : say`${set}, `}${falseCountAt(history, step)} false`;
}

function activeConstraints(scene: Scene): Map<number, Role> | undefined {
  const draw = drawOf(scene);
  if (!draw) return undefined;
  const roles = new Map<number, Role>([[draw.clause, { status: draw.flipped ? '✓ mended' : 'drawn', tone: 'now' }]]);
  for (const clause of draw.flipped ? brokenBy(draw.position, draw.flipped, MOST_MARKED) : [])
    roles.set(clause, { status: '✕ broken', tone: 'conflict' });
  return roles;
}

function valueAt(scene: Scene, literal: Literal): boolean | undefined {
  const values = valuesOf(scene);
  return values && holds(values, literal);
}

function marks({ history }: Recording): Mark[] {
  const starts = history.notesUpTo(WalkTopic.start, history.lastStep);
  const labelled = starts.length > MOST_TRIES_LABELLED ? [] : [...starts];
  return labelled.map((step, i) => ({ from: step, to: step, label: `try ${i + 1}`, tone: 'plain', leads: true }));
}

/** By the square root, or a random start would flatten all that follows it. */
const bars = ({ history }: Recording, most: number): Bar[] =>
  stretchesUpTo(history, history.lastStep, most).map(({ low, peak }) => ({ low: low ** 0.5, peak: peak ** 0.5 }));

export const explainer: Explainer = {
  narrate: narrateWalk,
  views: walkViews,
  brief,
  routine: [WalkTopic.pick, WalkTopic.free, WalkTopic.greedy, WalkTopic.noisy],
  notedConstraints: ({ history }, step) => (kindAt(history, step) ? [] : [history.log.payload(step)[1]]),
  activeConstraints,
  valueAt,
  marks,
  bars,
};
