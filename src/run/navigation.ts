import type { History } from '../trace/history.ts';
import { Kind } from '../trace/log.ts';
import type { State } from '../trace/state.ts';

/** Steps that only carry on what an earlier one began. */
const ROUTINE: readonly number[] = [Kind.derive, Kind.equate, Kind.visit, Kind.resolve, Kind.minimize];

const isRoutine = ({ log }: History, topics: readonly string[], step: number): boolean =>
  log.kind(step) < Kind.note
    ? ROUTINE.includes(log.kind(step))
    : topics.includes(log.topics[log.kind(step) - Kind.note]);

/** Whether a level that was opened at `opening` is still open. */
const isOpen = (state: State, level: number, opening: number): boolean =>
  state.level >= level && state.openingOf(level) === opening;

/** The last step of the branch that the assumption at `opening` begins. */
function endOfBranch(history: History, opening: number): number {
  const state = history.stateAt(opening);
  const { level } = state;
  while (state.step < history.lastStep) {
    state.apply(history.log);
    if (!isOpen(state, level, opening)) return state.step - 1;
  }
  return state.step;
}

/** Over the branch that opens here or next; otherwise over a run of routine steps. */
export function stepOver(history: History, step: number, routine: readonly string[] = []): number {
  const { log, lastStep } = history;
  if (step >= lastStep) return lastStep;
  const end = log.kind(step) === Kind.assume ? endOfBranch(history, step) : step;
  if (end > step) return end;
  let next = step + 1;
  if (log.kind(next) === Kind.assume) return endOfBranch(history, next);
  while (next < lastStep && isRoutine(history, routine, next) && isRoutine(history, routine, next + 1)) next++;
  return next;
}

/** Back to before the branch or dilemma that ends here; otherwise back over a run of routine steps. */
export function stepBackOver(history: History, step: number, routine: readonly string[] = []): number {
  const { log, dilemmas } = history;
  if (step <= 0) return 0;
  const state = history.stateAt(step);
  const { level } = state;
  if (level > 0) {
    const opening = state.openingOf(level);
    if (step < history.lastStep) state.apply(log);
    if (!isOpen(state, level, opening)) return opening - 1;
  }
  if (log.kind(step) === Kind.merge) return dilemmas.firsts.items[log.subject(step) >> 2] - 1;
  let previous = step - 1;
  while (isRoutine(history, routine, previous)) previous--;
  return previous;
}
