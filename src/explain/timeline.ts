import { BLOCK, type History } from '../trace/history.ts';
import { Kind } from '../trace/log.ts';
import { eventAt } from '../trace/read.ts';
import { Notation } from './notation.ts';
import type { Recording } from './scene.ts';
import { plainMath } from './text.ts';

export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly tone: 'plain' | 'conflict';
}

/** The shape of a whole run. */
export interface Timeline {
  readonly lastStep: number;
  /** The deepest level in each of so many equal stretches of steps 1 to `lastStep`; one a step in a short run. */
  readonly bars: readonly number[];
  /** The most important first: where labels collide, the later one gives way. */
  readonly marks: readonly Mark[];
}

const MOST_BARS = 240;
const MOST_STEPS_MARKED = 400;

export function timeline(recording: Recording): Timeline {
  const { history } = recording;
  return { lastStep: history.lastStep, bars: bars(history), marks: [...stages(recording), ...details(recording)] };
}

function bars(history: History): number[] {
  const { lastStep, blockPeaks } = history;
  const heights = new Array<number>(Math.min(lastStep, MOST_BARS)).fill(0);
  const raise = (step: number, level: number): void => {
    const bar = Math.floor(((Math.max(step, 1) - 1) * heights.length) / lastStep);
    heights[bar] = Math.max(heights[bar], level);
  };
  if (lastStep > 2 * BLOCK * MOST_BARS) {
    for (let block = 0; block < blockPeaks.length; block++) raise(block * BLOCK, blockPeaks.items[block]);
    return heights;
  }
  for (const state = history.stateAt(0); state.step < lastStep; ) {
    state.apply(history.log);
    raise(state.step, state.level);
  }
  return heights;
}

function stages({ history, family }: Recording): Mark[] {
  if (family !== 'saturation') return [];
  const starts = [1, ...history.deepenSteps.view()];
  const marks = starts.map((from, k): Mark => ({ from, to: from, label: `k = ${k}`, tone: 'plain' }));
  return history.lastStep > MOST_STEPS_MARKED ? marks.reverse() : marks.filter((_, k) => k !== 1);
}

/** A short run has room for what happens in it. */
function details({ history, instance }: Recording): Mark[] {
  if (history.lastStep > MOST_STEPS_MARKED) return [];
  const { log, dilemmas } = history;
  const notation = new Notation(instance);
  const marks: Mark[] = [];
  for (const state = history.stateAt(0); state.step < history.lastStep; ) {
    state.apply(log);
    const { step } = state;
    const event = eventAt(log, step);
    if (event.kind === 'assume' && state.level === 1 && dilemmas.firsts.items[event.dilemma] === step) {
      const label = `split on ${plainMath(notation.literal(event.literal & ~1))}`;
      marks.push({ from: step, to: dilemmas.merges.items[event.dilemma] || history.lastStep, label, tone: 'plain' });
    } else if (log.kind(step) === Kind.finish && state.tally.conflictStep > 0) {
      marks.unshift({ from: step, to: step, label: '⊥', tone: 'conflict' });
    }
  }
  return marks;
}
