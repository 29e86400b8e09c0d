import { BLOCK, type History } from '../trace/history.ts';
import { Kind } from '../trace/log.ts';
import { eventAt } from '../trace/read.ts';
import type { Recording } from './scene.ts';

export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly tone: 'plain' | 'conflict';
  /** The label begins at `from`, instead of being centred. */
  readonly leads?: boolean;
}

/** The lowest and the highest level in a stretch of steps. */
export interface Bar {
  low: number;
  peak: number;
}

/** The shape of a whole run. */
export interface Timeline {
  readonly lastStep: number;
  /** Equal stretches of the steps 1 to `lastStep`; one bar a step in a short run. */
  readonly bars: readonly Bar[];
  /** The most important first: where labels collide, the later one gives way. */
  readonly marks: readonly Mark[];
}

/** A jump after any other step only undoes a probe. */
const FAILURES: readonly number[] = [Kind.conflict, Kind.learn, Kind.blame];
const MOST_BARS = 240;

export function timeline(recording: Recording): Timeline {
  const { history } = recording;
  const marks = recording.explainer.marks?.(recording) ?? searchMarks(history);
  return {
    lastStep: history.lastStep,
    bars: recording.explainer.bars?.(recording, MOST_BARS) ?? levelBars(history),
    marks: [...ending(recording), ...marks],
  };
}

function levelBars(history: History): Bar[] {
  const { blockPeaks, blockLows, lastStep } = history;
  const bars = Array.from({ length: Math.min(lastStep, MOST_BARS) }, () => ({
    low: Number.POSITIVE_INFINITY,
    peak: 0,
  }));
  const include = (step: number, low: number, peak: number): void => {
    const bar = bars[Math.floor(((Math.max(step, 1) - 1) * bars.length) / lastStep)];
    bar.low = Math.min(bar.low, low);
    bar.peak = Math.max(bar.peak, peak);
  };
  if (lastStep > BLOCK * (MOST_BARS + 1)) {
    for (let block = 0; block * BLOCK <= lastStep; block++)
      include(block * BLOCK, blockLows.items[block], blockPeaks.items[block]);
    return bars;
  }
  for (const state = history.stateAt(0); state.step < lastStep; ) {
    state.apply(history.log);
    include(state.step, state.level, state.level);
  }
  return bars;
}

const at = (step: number, label: string, tone: Mark['tone'] = 'plain'): Mark => ({ from: step, to: step, label, tone });

function ending({ history: { log, lastStep }, instance }: Recording): Mark[] {
  const last = eventAt(log, lastStep);
  if (last.kind !== 'finish' || last.verdict === 'UNKNOWN') return [];
  return [
    last.verdict === 'UNSAT'
      ? at(lastStep, '⊥', 'conflict')
      : at(lastStep, instance.goal === 'valid' ? 'not valid' : 'SAT'),
  ];
}

function searchMarks({ log, lastStep }: History): Mark[] {
  if (lastStep > MOST_BARS) return [];
  const steps = Array.from({ length: lastStep }, (_, i) => i + 1);
  const marked = (kind: number, label: string, tone?: Mark['tone']): Mark[] =>
    steps.flatMap((step) => (log.kind(step) === kind ? [at(step, label, tone)] : []));
  return [
    ...marked(Kind.conflict, lastStep > 60 ? '✕' : '✕ conflict', 'conflict'),
    ...marked(Kind.restart, 'restart'),
    ...(lastStep > 60
      ? []
      : marked(Kind.jump, 'jump back').filter(({ from }) => FAILURES.includes(log.kind(from - 1)))),
  ];
}
