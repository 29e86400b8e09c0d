import { type Recording, Scene } from '../explain/scene.ts';
import type { Term } from '../explain/text.ts';
import { negate, positive, type Variable, variableOf } from '../logic/literal.ts';

const MOST_OFFERED = 120;

/** The next decision or split, which the user may make in the solver's place. */
export interface NextChoice {
  readonly number: number;
  readonly step: number;
  readonly offered: readonly { readonly key: string; readonly term: Term; readonly isSolvers: boolean }[];
  /** How many open variables or literals match the filter. */
  readonly total: number;
}

/** The filter is part of a name, or one variable. Null where the recorded run makes no more choices. */
export function nextChoice(recording: Recording, step: number, filter: string | Variable): NextChoice | null {
  const { history, instance } = recording;
  const state = history.stateAt(step);
  const number = state.tally.choices + 1;
  while (state.tally.choices < number && state.step < history.lastStep) state.apply(history.log);
  if (state.tally.choices < number) return null;

  const scene = Scene.at(recording, state.step - 1);
  const solvers = history.log.subject(state.step);
  const offersSigns = recording.family === 'search';
  const wanted = typeof filter === 'string' ? filter.trim().toLowerCase() : '';
  const offered: NextChoice['offered'][number][] = [];
  let total = 0;
  for (let variable = 1; variable <= instance.encoding.variableCount; variable++) {
    if ((typeof filter === 'number' && variable !== filter) || scene.valueOf(positive(variable)) !== undefined)
      continue;
    if (wanted !== '' && !instance.names.plain(variable).toLowerCase().includes(wanted)) continue;
    for (const literal of offersSigns ? [positive(variable), negate(positive(variable))] : [positive(variable)]) {
      if (++total > MOST_OFFERED) continue;
      const isSolvers = offersSigns ? literal === solvers : variable === variableOf(solvers);
      offered.push({ key: instance.names.key(literal), term: scene.notation.term(literal), isSolvers });
    }
  }
  return { number, step: state.step, offered, total };
}
