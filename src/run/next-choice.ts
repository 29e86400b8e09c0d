import { type NextChoice, offersAt } from '../explain/offers.ts';
import { ledgerOf } from '../explain/rewriting/ledger.ts';
import { type Recording, Scene } from '../explain/scene.ts';
import { negate, positive, type Variable } from '../logic/literal.ts';

export type { NextChoice };

/** The filter is part of a name, or one variable. Null where the recorded run makes no more decisions or splits. */
export function nextChoice(recording: Recording, step: number, filter: string | Variable): NextChoice | null {
  const { history, family } = recording;
  const state = history.stateAt(step);
  const number = state.tally.choices + 1;
  if (history.stateAt(history.lastStep).tally.choices < number) return null;
  while (state.tally.choices < number) state.apply(history.log);

  const scene = Scene.at(recording, state.step - 1);
  const ledger = ledgerOf(recording);
  return offersAt(recording, { number, step: state.step }, filter, (variable) => {
    if (scene.valueOf(positive(variable)) !== undefined || ledger?.eliminationOf(variable, scene.step)) return [];
    return family === 'search' ? [positive(variable), negate(positive(variable))] : [positive(variable)];
  });
}
