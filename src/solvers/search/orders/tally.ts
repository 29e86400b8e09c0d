/** Orders that count, afresh for every decision, the open literals of the clauses that are not yet satisfied. */
import { type Literal, negate, positive, type Variable } from '../../../logic/literal.ts';
import type { Measure } from '../../../trace/events.ts';
import { type Clause, SIZE } from '../arena.ts';
import { NONE, PAUSED, type Work } from '../meter.ts';
import type { State } from '../state.ts';
import type { Order, Shortlist } from './order.ts';

export interface TallyRule {
  readonly measure: Measure;
  /** Whether only the clauses with the fewest open literals count. */
  readonly shortestOnly: boolean;
  /** Whether it picks the more frequent literal, rather than just a variable. */
  readonly signed: boolean;
  score(positives: number, negatives: number): number;
}

export const DLIS: TallyRule = { measure: 'occurrences', shortestOnly: false, signed: true, score: Math.max };
export const MOMS: TallyRule = { measure: 'moms', shortestOnly: true, signed: false, score: (p, n) => p + n };
export const PRODUCT: TallyRule = { measure: 'product', shortestOnly: false, signed: false, score: (p, n) => p * n };

export class TallyOrder implements Order {
  readonly measure: Measure;
  private readonly state: State;
  private readonly rule: TallyRule;
  private readonly tallies: Int32Array;
  /** The pick that a pause has interrupted. */
  private picking: Work<Literal> | undefined;
  private picked: Literal = NONE;

  constructor(state: State, rule: TallyRule) {
    this.measure = rule.measure;
    this.state = state;
    this.rule = rule;
    this.tallies = new Int32Array(2 * state.variableCount + 2);
  }

  *prepare(): Work {}

  rewind(): void {}

  pick(): Literal {
    this.picking ??= this.countAndPick();
    const step = this.picking.next();
    if (!step.done) return PAUSED;
    this.picking = undefined;
    this.picked = step.value;
    return step.value;
  }

  rank(list: Shortlist): void {
    list.signed = this.rule.signed;
    list.offer(this.picked, this.scoreOf(this.picked >> 1));
    for (let variable = 1; variable <= this.state.variableCount; variable++) {
      if (this.state.isCandidate(variable)) list.offer(this.literalOf(variable), this.scoreOf(variable));
    }
  }

  private *countAndPick(): Work<Literal> {
    const { arena, trail, meter, variableCount } = this.state;
    const counted = this.rule.shortestOnly ? yield* this.shortestLength() : undefined;
    this.tallies.fill(0);
    for (let i = 0; i < arena.clauses.length; i++) {
      const clause = arena.clauses.items[i];
      if (!trail.satisfies(clause) && (counted === undefined || trail.count(clause, 0) === counted)) this.tally(clause);
      if (meter.spend(arena.sizeOf(clause))) yield;
    }
    let best = NONE;
    for (let variable = 1; variable <= variableCount; variable++) {
      if (this.state.isCandidate(variable) && (best === NONE || this.scoreOf(variable) > this.scoreOf(best))) {
        best = variable;
      }
      if (meter.spend(1)) yield;
    }
    return best === NONE ? NONE : this.literalOf(best);
  }

  private *shortestLength(): Work<number> {
    const { arena, trail, meter } = this.state;
    let shortest = Infinity;
    for (let i = 0; i < arena.clauses.length; i++) {
      const clause = arena.clauses.items[i];
      if (!trail.satisfies(clause)) shortest = Math.min(shortest, trail.count(clause, 0));
      if (meter.spend(arena.sizeOf(clause))) yield;
    }
    return shortest;
  }

  /** False literals are counted too, but their variables are no candidates. */
  private tally(clause: Clause): void {
    const { memory } = this.state.arena;
    for (let k = 0; k < memory[clause + SIZE]; k++) this.tallies[memory[clause + k]]++;
  }

  private scoreOf(variable: Variable): number {
    return this.rule.score(this.tallies[positive(variable)], this.tallies[negate(positive(variable))]);
  }

  private literalOf(variable: Variable): Literal {
    const literal = positive(variable);
    return this.rule.signed && this.tallies[negate(literal)] > this.tallies[literal] ? negate(literal) : literal;
  }
}
