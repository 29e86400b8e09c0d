/**
 * Recursive minimisation. A literal of the learned clause is redundant if every path back from it through the
 * implication graph ends in the clause or at level 0. Verdicts are remembered, so each reason is read at most once.
 */
import { IntList } from '../../logic/int-list.ts';
import { negate, type Variable, variableOf } from '../../logic/literal.ts';
import { SIZE } from '../search/arena.ts';
import { NONE } from '../search/meter.ts';
import type { State } from '../search/state.ts';

const UNKNOWN = 0;
/** In the clause, or implied by it. */
const COVERED = 1;
const UNCOVERED = 2;

/** Giving up on a long path keeps a literal, which is always sound, and spares the call stack. */
const MAX_DEPTH = 200;

export class Minimizer {
  private readonly state: State;
  private readonly marks: Uint8Array;
  private readonly marked = new IntList();
  /** By level: how many of the clause's literals lie on it. */
  private readonly onLevel: Int32Array;

  constructor(state: State) {
    this.state = state;
    this.marks = new Uint8Array(state.variableCount + 1);
    this.onLevel = new Int32Array(state.variableCount + 1);
  }

  /** Removes redundant literals. The first literal stays. */
  minimize(learned: IntList): void {
    const { marks, marked, onLevel } = this;
    const { arena, trail, meter, sink } = this.state;
    const { levels, reasons } = trail;
    const { items, length } = learned;
    for (let i = 1; i < length; i++) {
      this.mark(variableOf(items[i]), COVERED);
      onLevel[levels[variableOf(items[i])]]++;
    }

    learned.length = 1;
    for (let i = 1; i < length; i++) {
      const variable = variableOf(items[i]);
      // A reason always has another literal of its own level, so a literal that is alone on its level must stay.
      if (onLevel[levels[variable]] > 1 && this.followsFromClause(variable, 0)) {
        sink?.minimize(negate(items[i]), arena.idOf(reasons[variable]));
      } else {
        items[learned.length++] = items[i];
      }
    }

    meter.charge(4 * marked.length);
    while (marked.length > 0) {
      const variable = marked.pop();
      marks[variable] = UNKNOWN;
      onLevel[levels[variable]] = 0;
    }
  }

  private followsFromClause(variable: Variable, depth: number): boolean {
    const { marks, onLevel } = this;
    const { memory } = this.state.arena;
    const { levels, reasons } = this.state.trail;
    const reason = reasons[variable];
    if (reason === NONE || depth > MAX_DEPTH) return false;
    for (let k = reason, end = reason + memory[reason + SIZE]; k < end; k++) {
      const cause = variableOf(memory[k]);
      if (cause === variable || marks[cause] === COVERED || levels[cause] === 0) continue;
      if (marks[cause] === UNCOVERED || onLevel[levels[cause]] === 0) return false;
      const follows = this.followsFromClause(cause, depth + 1);
      this.mark(cause, follows ? COVERED : UNCOVERED);
      if (!follows) return false;
    }
    return true;
  }

  private mark(variable: Variable, mark: number): void {
    this.marks[variable] = mark;
    this.marked.push(variable);
  }
}
