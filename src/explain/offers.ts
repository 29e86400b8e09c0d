import { type Literal, type Variable, variableOf } from '../logic/literal.ts';
import { Notation } from './notation.ts';
import type { Recording } from './scene.ts';
import type { Term } from './text.ts';

const MOST_OFFERED = 120;

/** The next decision, split or elimination, which the user may make in the solver's place. */
export interface NextChoice {
  readonly number: number;
  readonly step: number;
  readonly offered: readonly { readonly key: string; readonly term: Term; readonly isSolvers: boolean }[];
  /** How many open variables or literals match the filter. */
  readonly total: number;
}

/** What could be chosen in the place of the solver's choice at `step`. The filter is part of a name, or one variable. */
export function offersAt(
  { history, instance, family }: Recording,
  { number, step }: Pick<NextChoice, 'number' | 'step'>,
  filter: string | Variable,
  literalsOf: (variable: Variable) => Literal[],
): NextChoice {
  const notation = new Notation(instance);
  const solvers = history.log.subject(step);
  const wanted = typeof filter === 'string' ? filter.trim().toLowerCase() : '';
  const offered: NextChoice['offered'][number][] = [];
  let total = 0;
  for (let variable = 1; variable <= instance.encoding.variableCount; variable++) {
    if (typeof filter === 'number' && variable !== filter) continue;
    if (wanted !== '' && !instance.names.plain(variable).toLowerCase().includes(wanted)) continue;
    for (const literal of literalsOf(variable)) {
      if (++total > MOST_OFFERED) continue;
      const isSolvers = family === 'search' ? literal === solvers : variable === variableOf(solvers);
      offered.push({ key: instance.names.key(literal), term: notation.term(literal), isSolvers });
    }
  }
  return { number, step, offered, total };
}
