import { Opening } from '../../trace/events.ts';
import { assumedAt, type EventOf, eventAt } from '../../trace/read.ts';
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
  const starts = [1, ...deepenSteps.view()];
  const length = (round: number): number => (starts[round + 1] ?? lastStep) - starts[round];
  const order = lastStep <= SHORT_RUN ? [...starts.keys()] : [...starts.keys()].sort((a, b) => length(b) - length(a));
  return order.slice(0, MOST_ROUNDS).map((round) => {
    const k = round === 0 ? '0' : formatCount(log.operand(starts[round]));
    let label = `k = ${round > 0 && settings.search === 'depth-first' ? '∞' : k}`;
    if (round > 0 && settings.search === 'alternating') label = `round ${round}`;
    return { from: starts[round], to: starts[round], label, tone: 'plain', leads: true };
  });
}

/** The outermost dilemmas that are long enough to be seen. */
function splits({ history, instance }: Recording): Mark[] {
  const { log, dilemmas, lastStep } = history;
  const notation = new Notation(instance);
  const marks = new Map<number, Mark>();
  for (let sample = 0.5; sample < SAMPLES; sample++) {
    const state = history.stateAt(Math.round((sample * lastStep) / SAMPLES));
    if (state.level === 0) continue;
    const { dilemma, opening } = eventAt(log, state.openingOf(1)) as EventOf<'assume'>;
    if (opening === Opening.decision) continue;
    const [from, to] = [dilemmas.firsts.items[dilemma], dilemmas.merges.items[dilemma] || lastStep];
    const label = `split on ${plainMath(splitText(notation, assumedAt(log, from)))}`;
    if (to - from >= lastStep / SAMPLES) marks.set(dilemma, { from, to, label, tone: 'plain' });
  }
  return [...marks.values()];
}
