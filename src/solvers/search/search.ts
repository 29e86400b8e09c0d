/**
 * What DPLL and CDCL do alike: load, decide, jump, restart. The search itself is one generator that yields when the
 * slice is spent, so a pause leaves no mark on it.
 */
import { type Assignment, type Literal, positive, variableOf } from '../../logic/literal.ts';
import { type Candidate, CHOSEN, Opening, type Ranking, type Verdict } from '../../trace/events.ts';
import { TOO_MUCH_LEARNED } from '../../trace/learning-limit.ts';
import type { Choices, Counts, Solver, Task } from '../solver.ts';
import type { Clause } from './arena.ts';
import { backtrack } from './backtrack.ts';
import { inSlices, NONE, type Work } from './meter.ts';
import { createOrder } from './orders/create.ts';
import { type ConflictOrder, type Order, Shortlist } from './orders/order.ts';
import type { Phase } from './phases.ts';
import { createPropagator } from './propagation/create.ts';
import type { Propagator } from './propagation/propagator.ts';
import { State } from './state.ts';

export abstract class Search implements Solver {
  readonly advance: Solver['advance'];
  gaveUp?: string;
  readonly counts: Counts;
  readonly passedOver: number[] = [];
  protected readonly state: State;
  protected readonly propagator: Propagator;
  protected readonly order: Order | ConflictOrder;
  protected abstract readonly phase: Phase;
  private readonly choices: Choices;
  private readonly unitRule: boolean;
  private rebuilt: Assignment | undefined;

  constructor(task: Task, unitRule: boolean) {
    this.state = new State(task);
    this.counts = this.state.counts;
    this.advance = inSlices(this.state.meter, () => this.searchAndRebuild(), task.sink);
    this.choices = task.choices;
    this.unitRule = unitRule;
    this.propagator = createPropagator(this.state, task.settings, unitRule);
    this.order = createOrder(this.state, task.settings);
  }

  protected abstract search(): Work<Verdict>;

  /** Variables without a value are false. */
  model(): Assignment {
    if (this.rebuilt) return this.rebuilt;
    const { trail, variableCount } = this.state;
    const model = new Uint8Array(variableCount + 1);
    model[0] = 1;
    for (let variable = 1; variable <= variableCount; variable++) {
      if (trail.values[positive(variable)] > 0) model[variable] = 1;
    }
    return model;
  }

  /** Loads the input and asserts its unit clauses. Returns a clause that is already false, or NONE. */
  protected *start(): Work<Clause> {
    yield* this.state.load();
    yield* this.order.prepare();
    return yield* this.state.attachInput(this.propagator, this.unitRule);
  }

  /** Opens a level with the order's pick, unless the user has chosen a literal for this decision. */
  protected decide(pick: Literal): void {
    const { trail, sink } = this.state;
    const number = ++this.counts.decisions;
    this.phase.prepare?.();
    if (sink?.wantsScores) sink.rank(this.ranking());
    const choice = this.choices.size > 0 ? this.choices.get(number) : undefined;
    if (choice !== undefined) {
      const variable = variableOf(choice);
      if (variable > 0 && trail.values[choice] === 0 && !this.state.reduced?.isEliminated[variable]) {
        trail.assume(choice, Opening.decision + CHOSEN);
        return;
      }
      this.passedOver.push(number);
    }
    trail.assume(this.phase.sign(pick), Opening.decision);
  }

  protected jump(level: number): void {
    this.backtrack(level);
    this.state.sink?.jump(level);
  }

  protected backtrack(level: number): void {
    backtrack(this.state, this.propagator, this.order, level);
  }

  private *searchAndRebuild(): Work<Verdict> {
    const { reduced } = this.state;
    const verdict = yield* this.search();
    if (verdict === 'UNKNOWN') this.gaveUp = TOO_MUCH_LEARNED;
    if (verdict !== 'SAT' || !reduced) return verdict;
    this.rebuilt = this.model();
    yield* reduced.rebuild(this.rebuilt);
    return verdict;
  }

  private ranking(): Ranking {
    const list = new Shortlist();
    this.order.rank(list);
    const { source } = this.phase;
    const candidates: Candidate[] = [];
    for (let i = 0; i < list.length; i++) {
      const literal = list.literals[i];
      const saved = this.state.trail.saved[variableOf(literal)];
      candidates.push({ literal: this.phase.sign(literal), score: list.scores[i], saved: saved === NONE ? -1 : saved });
    }
    return {
      measure: this.order.measure,
      candidates,
      phase: list.signed && (source === 'true' || source === 'false') ? 'heuristic' : source,
      clause: list.clause,
    };
  }
}
