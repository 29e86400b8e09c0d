/**
 * Local search in the manner of ProbSAT, as a source of target phases: take a false input clause and flip one of its
 * variables, preferring those that break few other clauses. It assigns nothing and reports nothing. If it finds a
 * model, the decisions that follow lead there without a conflict.
 *
 * A clause with a single true literal counts towards that variable's breaks.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, variableOf } from '../../logic/literal.ts';
import { SIZE } from '../search/arena.ts';
import { LiteralLists } from '../search/literal-lists.ts';
import type { Work } from '../search/meter.ts';
import { savedLiteral } from '../search/phases.ts';
import type { State } from '../search/state.ts';

/** Clause updates granted to the walk for each visit of the search. An update is several times cheaper. */
const SHARE = 0.2;
/** The first walk's least allowance, for each literal of the input. */
const SETUP_COST = 4;
const MOST_BREAKS = 63;

export class Walker {
  private readonly state: State;
  private readonly clausesOf: LiteralLists;
  /** By variable: its true literal. */
  private readonly current: Int32Array;
  private readonly breaks: Int32Array;
  /** By clause id: how many of its literals are true, and their xor, which is the literal itself if there is one. */
  private readonly trueCounts: Int32Array;
  private readonly trueXors: Int32Array;
  private readonly falseClauses = new IntList();
  /** By clause id: its index in `falseClauses`. */
  private readonly places: Int32Array;
  /** By number of breaks. */
  private readonly weights = new Float64Array(MOST_BREAKS + 1);
  private walks = 0;
  private visitsAtLastWalk = 0;

  constructor(state: State) {
    const { variableCount, input } = state;
    this.state = state;
    this.clausesOf = new LiteralLists(variableCount);
    this.current = new Int32Array(variableCount + 1);
    this.breaks = new Int32Array(variableCount + 1);
    this.trueCounts = new Int32Array(input.count);
    this.trueXors = new Int32Array(input.count);
    this.places = new Int32Array(input.count);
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
    const { falseClauses, state } = this;
    let allowance = this.allowance();
    this.visitsAtLastWalk = state.counts.visits;
    if (this.walks++ === 0) yield* this.indexClauses();
    yield* this.startFromSavedPhases();
    while (falseClauses.length > 0 && allowance > 0) {
      const updates = this.flip(this.pickLiteral(falseClauses.items[state.random.below(falseClauses.length)]));
      allowance -= updates;
      if (state.meter.spend(updates >> 2)) yield;
    }
    targets.set(this.current);
  }

  private allowance(): number {
    return SHARE * (this.state.counts.visits - this.visitsAtLastWalk);
  }

  private *indexClauses(): Work {
    const { arena, meter } = this.state;
    for (let id = 0; id < arena.inputCount; id++) {
      const clause = arena.clauses.items[id];
      for (let k = 0; k < arena.sizeOf(clause); k++) this.clausesOf.push(arena.memory[clause + k], id);
      if (meter.spend(4 * arena.sizeOf(clause))) yield;
    }
  }

  private *startFromSavedPhases(): Work {
    const { current, state } = this;
    const { arena, trail, meter } = state;
    for (let variable = 1; variable <= state.variableCount; variable++) {
      current[variable] = savedLiteral(state, positive(variable));
      if (trail.values[current[variable]] < 0) current[variable] = negate(current[variable]);
      if (meter.spend(1)) yield;
    }
    this.breaks.fill(0);
    this.falseClauses.length = 0;
    for (let id = 0; id < arena.inputCount; id++) {
      this.countClause(id);
      if (meter.spend(4)) yield;
    }
  }

  private countClause(id: number): void {
    const { memory, clauses } = this.state.arena;
    const clause = clauses.items[id];
    let count = 0;
    let xor = 0;
    for (let k = clause; k < clause + memory[clause + SIZE]; k++) {
      if (this.current[variableOf(memory[k])] !== memory[k]) continue;
      count++;
      xor ^= memory[k];
    }
    this.trueCounts[id] = count;
    this.trueXors[id] = xor;
    if (count === 0) this.addFalse(id);
    if (count === 1) this.breaks[variableOf(xor)]++;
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
    return this.weights[Math.min(this.breaks[variableOf(literal)], MOST_BREAKS)];
  }

  /** Makes the literal true, and returns the work that took. */
  private flip(literal: Literal): number {
    const { trueCounts, trueXors, breaks } = this;
    const { pool, starts, ends } = this.clausesOf;
    const variable = variableOf(literal);
    const falsified = negate(literal);
    this.current[variable] = literal;
    for (let i = starts[literal]; i < ends[literal]; i++) {
      const id = pool[i];
      const count = ++trueCounts[id];
      if (count === 1) {
        this.removeFalse(id);
        breaks[variable]++;
      } else if (count === 2) breaks[variableOf(trueXors[id])]--;
      trueXors[id] ^= literal;
    }
    for (let i = starts[falsified]; i < ends[falsified]; i++) {
      const id = pool[i];
      const count = --trueCounts[id];
      trueXors[id] ^= falsified;
      if (count === 0) {
        this.addFalse(id);
        breaks[variable]--;
      } else if (count === 1) breaks[variableOf(trueXors[id])]++;
    }
    return 8 + ends[literal] - starts[literal] + ends[falsified] - starts[falsified];
  }

  private addFalse(id: number): void {
    this.places[id] = this.falseClauses.length;
    this.falseClauses.push(id);
  }

  private removeFalse(id: number): void {
    const last = this.falseClauses.pop();
    this.falseClauses.items[this.places[id]] = last;
    this.places[last] = this.places[id];
  }
}
