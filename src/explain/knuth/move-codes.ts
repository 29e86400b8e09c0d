import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { moveCodeAt } from './structures.ts';

export interface Move {
  readonly depth: number;
  readonly step: number;
  readonly term: Term;
  readonly code: number;
  /** `undone` is one that this step's jump took back. */
  readonly tone: 'plain' | 'now' | 'conflict' | 'undone';
}

export interface MoveCodesView {
  /** The deepest ones. */
  readonly moves: readonly Move[];
  readonly depth: number;
}

const MOST_MOVES = 40;

/** The path from the root, as Knuth's m₁ m₂ … At a jump, the moves that it takes back are still drawn. */
export function moveCodes(scene: Scene): MoveCodesView {
  const { history, state, event, notation } = scene;
  const trail = (event.kind === 'jump' ? history.stateAt(scene.step - 1) : state).trail.view();
  const first = Math.max(trail.length - MOST_MOVES, 0);
  const toneAt = (depth: number): Move['tone'] => {
    if (depth > state.trail.length) return 'undone';
    if (depth === trail.length && state.tally.conflictStep > 0) return 'conflict';
    return trail[depth - 1] === scene.step ? 'now' : 'plain';
  };
  const moves = Array.from(trail.subarray(first), (step, i) => ({
    depth: first + i + 1,
    step,
    term: notation.term(history.log.subject(step)),
    code: moveCodeAt(history, step),
    tone: toneAt(first + i + 1),
  }));
  return { moves, depth: state.trail.length };
}
