import { lastAtMost } from '../../logic/search-sorted.ts';
import { assumedAt, type EventOf, eventAt } from '../../trace/read.ts';
import { highest } from '../highest.ts';
import { Notation } from '../notation.ts';
import type { Recording } from '../scene.ts';
import { formatCount, plainMath } from '../text.ts';
import type { Mark } from '../timeline.ts';
import { splitText } from './dilemma.ts';

/** A dilemma shorter than this share of the run has no room for a label. */
const SAMPLES = 16;
/** Up to so many steps, every label has room. */
const SHORT_RUN = 240;
const MOST_ROUNDS = 40;

export const saturationMarks = (recording: Recording): Mark[] => [...rounds(recording), ...splits(recording)];

/** The longest round first. */
function rounds({ history: { deepenSteps, lastStep, log }, settings }: Recording): Mark[] {
  const starts = new Int32Array(deepenSteps.length + 1).fill(1);
  starts.set(deepenSteps.view(), 1);
  const length = (round: number): number => (starts[round + 1] ?? lastStep) - starts[round];
  const all = starts.map((_, round) => round);
  const order =
    lastStep <= SHORT_RUN ? [...all] : highest(all, MOST_ROUNDS, length).sort((a, b) => length(b) - length(a));
  return order.slice(0, MOST_ROUNDS).map((round) => {
    const k = round === 0 ? '0' : formatCount(log.operand(starts[round]));
    let label = `k = ${round > 0 && settings.search === 'depth-first' ? '∞' : k}`;
    if (round > 0 && settings.search === 'alternating') label = `round ${round}`;
    return { from: starts[round], to: starts[round], label, tone: 'plain', leads: true };
  });
}

/** The outermost dilemmas that are long enough to be seen. */
function splits({ history, instance }: Recording): Mark[] {
  const { log, dilemmas, outerSplitSteps, lastStep } = history;
  const notation = new Notation(instance);
  const marks = new Map<number, Mark>();
  for (let sample = 0.5; sample < SAMPLES; sample++) {
    const step = Math.round((sample * lastStep) / SAMPLES);
    const from = outerSplitSteps.items[lastAtMost(outerSplitSteps.view(), step)];
    if (from === undefined) continue;
    const { dilemma } = eventAt(log, from) as EventOf<'assume'>;
    const to = dilemmas.merges.items[dilemma] || lastStep;
    if (to <= step && dilemmas.merges.items[dilemma] > 0) continue;
    const label = `split on ${plainMath(splitText(notation, assumedAt(log, from)))}`;
    if (to - from >= lastStep / SAMPLES) marks.set(dilemma, { from, to, label, tone: 'plain' });
  }
  return [...marks.values()];
}
