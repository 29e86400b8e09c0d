import { Opening } from '../../trace/events.ts';
import { assumedAt, openingAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';
import { currentDilemma, dilemmaOf, endsInContradiction } from './dilemma.ts';
import { statementsAt } from './statements.ts';
import { dilemmaAt } from './stretches.ts';

/** What one level added to the state. */
export interface Delta {
  readonly step: number;
  /** Absent for the root. */
  readonly assumption?: MathText;
  readonly branch?: 'first' | 'second';
  /** The latest few, and how many there are beside the assumption. */
  readonly facts: readonly MathText[];
  readonly total: number;
  readonly fails: boolean;
  readonly motion?: 'grows' | 'rewound' | 'replayed' | 'dropped';
}

/** Each stack from its bottom up, with the number of deltas below those shown. */
export interface Stacks {
  readonly main: readonly Delta[];
  readonly side: readonly Delta[];
  readonly hidden: { readonly main: number; readonly side: number };
  readonly action: string;
}

const MOST = { deltas: 4, facts: 3 };

function deltaOf(scene: Scene, level: number, motion?: Delta['motion']): Delta {
  const { state, history, notation, recording } = scene;
  const start = level === 0 ? 0 : state.levels.items[level - 1] + 1;
  const steps = state.trail.view().subarray(start, level < state.level ? state.levels.items[level] : undefined);
  const stated = Array.from(steps.subarray(-MOST.facts), (step) => statementsAt(recording, step, MOST.facts));
  const total = steps.reduce(
    (sum, step) => sum + (history.isMerge(step) ? statementsAt(recording, step, 0).total : 1),
    0,
  );
  const facts = stated.flatMap(({ texts }) => texts).slice(-MOST.facts);
  const fails = level === state.level && endsInContradiction(scene, scene.step);
  if (level === 0) return { step: 0, facts, total, fails, motion };
  const step = state.openingOf(level);
  const branch = openingAt(history.log, step) === Opening.secondBranch ? 'second' : 'first';
  return { step, assumption: notation.fact(assumedAt(history.log, step)), branch, facts, total, fails, motion };
}

/** The state as the solver keeps it: the deltas of the open levels, and those of first branches that wait for a merge. */
export function stacksView(scene: Scene): Stacks {
  const { state, history, event } = scene;
  const endOf = (step: number, motion?: Delta['motion']): Delta => {
    const end = scene.earlier(step);
    return deltaOf(end, end.state.level, motion);
  };
  const levels = Array.from({ length: state.level + 1 }, (_, level) => level);
  const waiting = levels
    .slice(1)
    .map((level) => state.openingOf(level))
    .filter((step) => openingAt(history.log, step) === Opening.secondBranch);
  const merged = event.kind === 'merge' ? currentDilemma(scene) : undefined;
  const room = MOST.deltas - Number(merged !== undefined);
  const grew = state.trail.items[state.trail.length - 1] === scene.step;
  const top = grew ? (merged ? 'replayed' : 'grows') : undefined;
  const main = levels.slice(-room).map((level) => deltaOf(scene, level, level === state.level ? top : undefined));
  const side = waiting.slice(-room).map((step) => {
    const [first] = dilemmaOf(scene, dilemmaAt(scene, step)).branches;
    return endOf(first.to, step === scene.step ? 'rewound' : undefined);
  });
  const hidden = { main: levels.length - main.length, side: waiting.length - side.length };
  if (!merged) return { main, side, hidden, action: actionOf(scene, grew) };
  const [first, second] = merged.branches.map(({ to }) => endOf(to, 'dropped'));
  const action = grew ? 'rewind, pop both, replay what they share' : 'rewind, and pop both';
  return { main: [...main, second], side: [...side, first], hidden, action };
}

function actionOf({ event }: Scene, grew: boolean): string {
  if (event.kind !== 'assume') return grew ? 'add to the top delta' : '';
  return event.opening === Opening.secondBranch ? 'rewind the first branch on to the side stack' : 'push a new delta';
}
