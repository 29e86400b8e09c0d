/**
 * Local search in the manner of ProbSAT, as a source of target phases: take a false input clause and flip one of its
 * variables, preferring those that break few other clauses. It assigns nothing and reports nothing. If it finds a
 * model, the decisions that follow lead there without a conflict.
 */
import { isNegative, type Literal, positive, variableOf } from '../../logic/literal.ts';
import { SIZE } from '../search/arena.ts';
import { BreakTally } from '../search/break-tally.ts';
import { BATCH, type Work } from '../search/meter.ts';
import { savedLiteral } from '../search/phases.ts';
import type { State } from '../search/state.ts';

/** Clause updates granted to the walk for each visit of the search. An update is several times cheaper. */
const SHARE = 0.2;
/** The first walk's least allowance, for each literal of the input. */
const SETUP_COST = 4;
const MOST_BREAKS = 63;

export class Walker {
  private readonly state: State;
  private readonly tally: BreakTally;
  /** By number of breaks. */
  private readonly weights = new Float64Array(MOST_BREAKS + 1);
  private walks = 0;
  private visitsAtLastWalk = 0;

  constructor(state: State) {
    const { variableCount, input } = state;
    this.state = state;
    this.tally = new BreakTally(variableCount, input);
    // Longer clauses call for a greedier walk.
    const base = Math.max(2, 0.7 * (input.literals.length / input.count) + 0.4);
    this.weights[0] = 1;
    for (let breaks = 1; breaks <= MOST_BREAKS; breaks++) this.weights[breaks] = this.weights[breaks - 1] / base;
  }

  /** Each walk waits for a larger allowance than the last, and always for more than it costs to set up. */
  get due(): boolean {
    return this.allowance() > SETUP_COST * (this.walks + 1) * this.state.input.literals.length;
  }

  /** Starts from the saved phases, at level 0, and leaves where it ends in `targets`. */
  *walk(targets: Int32Array): Work {
    const { tally, state } = this;
    let allowance = this.allowance();
    this.visitsAtLastWalk = state.counts.visits;
    if (this.walks++ === 0) yield* this.indexClauses();
    yield* this.startFromSavedPhases();
    while (tally.falseCount > 0 && allowance > 0) {
      const literal = this.pickLiteral(tally.falseClauses[state.random.below(tally.falseCount)]);
      const updates = 8 + tally.reachOf(literal);
      if (updates > BATCH) yield* tally.flipInBatches(literal, state.meter);
      else tally.flip(literal);
      allowance -= updates;
      if (state.meter.spend(updates >> 2)) yield;
    }
    for (let variable = 1; variable <= state.variableCount; variable++) {
      targets[variable] = positive(variable) ^ (1 - tally.values[variable]);
    }
  }

  private allowance(): number {
    return SHARE * (this.state.counts.visits - this.visitsAtLastWalk);
  }

  private *indexClauses(): Work {
    const { arena, meter } = this.state;
    for (let id = 0; id < arena.inputCount; id++) {
      const clause = arena.clauses.items[id];
      this.tally.attach(id, arena.literalsOf(clause));
      if (meter.spend(4 * arena.sizeOf(clause))) yield;
    }
  }

  private *startFromSavedPhases(): Work {
    const { tally, state } = this;
    const { arena, trail, meter } = state;
    for (let variable = 1; variable <= state.variableCount; variable++) {
      const saved = savedLiteral(state, positive(variable));
      tally.values[variable] = Number(isNegative(saved) === trail.values[saved] < 0);
      if (meter.spend(1)) yield;
    }
    tally.clear();
    for (let id = 0; id < arena.inputCount; id++) {
      tally.count(id, arena.literalsOf(arena.clauses.items[id]));
      if (meter.spend(4)) yield;
    }
  }

  /** Draws one of the clause's literals by weight. */
  private pickLiteral(id: number): Literal {
    const { memory, clauses } = this.state.arena;
    const clause = clauses.items[id];
    const last = clause + memory[clause + SIZE] - 1;
    let total = 0;
    for (let k = clause; k <= last; k++) total += this.weightOf(memory[k]);
    let drawn = this.state.random.next() * total;
    for (let k = clause; k < last; k++) {
      drawn -= this.weightOf(memory[k]);
      if (drawn < 0) return memory[k];
    }
    return memory[last];
  }

  /** What is known at level 0 stays as it is. */
  private weightOf(literal: Literal): number {
    if (this.state.trail.values[literal] !== 0) return 0;
    return this.weights[Math.min(this.tally.breaks[variableOf(literal)], MOST_BREAKS)];
  }
}
