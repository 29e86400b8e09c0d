import { type Recording, Scene } from '../explain/scene.ts';
import type { Term } from '../explain/text.ts';
import { positive, variableOf } from '../logic/literal.ts';

const MOST_OFFERED = 120;

/** The next decision or split, which the user may make in the solver's place. */
export interface NextChoice {
  readonly number: number;
  readonly step: number;
  readonly offered: readonly { readonly key: string; readonly term: Term; readonly isSolvers: boolean }[];
  /** How many open variables match the filter. */
  readonly total: number;
}

/** Null where the recorded run makes no more choices. */
export function nextChoice(recording: Recording, step: number, filter: string): NextChoice | null {
  const { history, instance } = recording;
  const state = history.stateAt(step);
  const number = state.tally.choices + 1;
  while (state.tally.choices < number && state.step < history.lastStep) state.apply(history.log);
  if (state.tally.choices < number) return null;

  const scene = Scene.at(recording, state.step - 1);
  const solvers = variableOf(history.log.subject(state.step));
  const wanted = filter.trim().toLowerCase();
  const offered: NextChoice['offered'][number][] = [];
  let total = 0;
  for (let variable = 1; variable <= instance.encoding.variableCount; variable++) {
    if (!scene.partition.isOpen(variable)) continue;
    if (wanted !== '' && !instance.names.plain(variable).toLowerCase().includes(wanted)) continue;
    const literal = positive(variable);
    if (++total > MOST_OFFERED) continue;
    offered.push({
      key: instance.names.key(literal),
      term: scene.notation.term(literal),
      isSolvers: variable === solvers,
    });
  }
  return { number, step: state.step, offered, total };
}
