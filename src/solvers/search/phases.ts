/** The order picks a variable, and the phase gives it a sign. */
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import type { Ranking } from '../../trace/events.ts';
import { NONE } from './meter.ts';
import type { State } from './state.ts';

export interface Phase {
  readonly source: Ranking['phase'];
  /** Runs once before each decision. */
  prepare?(): void;
  /** The literal to decide, given the order's pick. It changes nothing. */
  sign(pick: Literal): Literal;
}

/** The value that the variable last had; false if it has had none. */
export function savedLiteral({ trail }: State, pick: Literal): Literal {
  const saved = trail.saved[variableOf(pick)];
  return saved === NONE ? pick | 1 : saved;
}

export function createPhase(state: State, name: string): Phase {
  if (name === 'true') return { source: 'true', sign: (pick) => pick };
  if (name === 'false') return { source: 'false', sign: negate };
  if (name === 'saved') return { source: 'saved', sign: (pick) => savedLiteral(state, pick) };
  let coin = 0;
  return {
    source: 'random',
    prepare() {
      coin = state.random.below(2);
    },
    sign: (pick) => pick ^ coin,
  };
}
