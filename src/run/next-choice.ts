import { Notation } from '../explain/notation.ts';
import { ledgerOf } from '../explain/rewriting/ledger.ts';
import { type Recording, Scene } from '../explain/scene.ts';
import type { Term } from '../explain/text.ts';
import { type Literal, negate, positive, type Variable, variableOf } from '../logic/literal.ts';
import { Rewrite } from '../trace/rewriting.ts';

const MOST_OFFERED = 120;

/** The next decision, split or elimination, which the user may make in the solver's place. */
export interface NextChoice {
  readonly number: number;
  readonly step: number;
  readonly offered: readonly { readonly key: string; readonly term: Term; readonly isSolvers: boolean }[];
  /** How many open variables or literals match the filter. */
  readonly total: number;
}

/** A choice that the solver made, and the literals of a variable that could have been taken instead. */
interface Opportunity {
  readonly number: number;
  readonly step: number;
  readonly offersOf: (variable: Variable) => Literal[];
}

function nextBranching(recording: Recording, step: number): Opportunity | undefined {
  const { history, family } = recording;
  const state = history.stateAt(step);
  const number = state.tally.choices + 1;
  while (state.tally.choices < number && state.step < history.lastStep) state.apply(history.log);
  if (state.tally.choices < number) return undefined;
  const scene = Scene.at(recording, state.step - 1);
  const ledger = ledgerOf(recording);
  const offersOf = (variable: Variable): Literal[] => {
    if (scene.valueOf(positive(variable)) !== undefined || ledger?.eliminationOf(variable, scene.step)) return [];
    return family === 'search' ? [positive(variable), negate(positive(variable))] : [positive(variable)];
  };
  return { number, step: state.step, offersOf };
}

/** DP's choices are the variables that its resolution rule takes. Preprocessing offers none. */
function nextElimination(recording: Recording, step: number): Opportunity | undefined {
  const { history, settings } = recording;
  const ledger = settings.preprocess === 'true' ? undefined : ledgerOf(recording);
  const number = history.notesUpTo(Rewrite.pick, step).length + 1;
  const next = history.notesUpTo(Rewrite.pick, history.lastStep)[number - 1];
  if (!ledger || next === undefined) return undefined;
  const scene = Scene.at(recording, next);
  const occurring = new Set<Variable>();
  for (let clause = ledger.numberedAt(next) - 1; clause >= 0; clause--) {
    if (ledger.removalOf(clause, next)) continue;
    for (const literal of scene.literalsOf(clause)) occurring.add(variableOf(literal));
  }
  return { number, step: next, offersOf: (variable) => (occurring.has(variable) ? [positive(variable)] : []) };
}

/** The filter is part of a name, or one variable. Null where the recorded run makes no more choices. */
export function nextChoice(recording: Recording, step: number, filter: string | Variable): NextChoice | null {
  const { history, instance, family } = recording;
  const next = nextElimination(recording, step) ?? nextBranching(recording, step);
  if (!next) return null;

  const notation = new Notation(instance);
  const solvers = history.log.subject(next.step);
  const wanted = typeof filter === 'string' ? filter.trim().toLowerCase() : '';
  const offered: NextChoice['offered'][number][] = [];
  let total = 0;
  for (let variable = 1; variable <= instance.encoding.variableCount; variable++) {
    if (typeof filter === 'number' && variable !== filter) continue;
    if (wanted !== '' && !instance.names.plain(variable).toLowerCase().includes(wanted)) continue;
    for (const literal of next.offersOf(variable)) {
      if (++total > MOST_OFFERED) continue;
      const isSolvers = family === 'search' ? literal === solvers : variable === variableOf(solvers);
      offered.push({ key: instance.names.key(literal), term: notation.term(literal), isSolvers });
    }
  }
  return { number: next.number, step: next.step, offered, total };
}
