/**
 * DPLL as a loop over the trail. Each level begins with a decision, whose other value is still to be tried, or with a
 * flip, whose other value has failed. A probe's level lasts only as long as its propagation.
 */

import { type Literal, negate, positive } from '../../logic/literal.ts';
import { Because, Opening, type Verdict } from '../../trace/events.ts';
import { Preprocessed } from '../rewriting/preprocess.ts';
import type { Clause } from '../search/arena.ts';
import { NONE, PAUSED, type Work } from '../search/meter.ts';
import { createPhase, type Phase } from '../search/phases.ts';
import { createRestarts, type Restarts } from '../search/restarts.ts';
import { Search } from '../search/search.ts';
import type { CreateSolver, Task } from '../solver.ts';
import { Blame } from './blame.ts';
import { Residual } from './residual.ts';

export const createDpll: CreateSolver = (task) =>
  task.settings.preprocess === 'true' ? new Preprocessed(task, (left) => new Dpll(left)) : new Dpll(task);

class Dpll extends Search {
  protected readonly phase: Phase;
  private readonly restarts: Restarts;
  private readonly residual: Residual;
  private readonly blame: Blame | undefined;
  private readonly pureRule: boolean;
  private readonly probing: boolean;
  /** By level: 1 if it begins with a flip. */
  private readonly flipped: Uint8Array;

  constructor(task: Task) {
    const { settings } = task;
    super(task, settings.unit === 'true');
    this.phase = createPhase(this.state, settings.phase);
    this.restarts = createRestarts(settings);
    this.residual = new Residual(this.state);
    this.blame = settings.backjump === 'true' ? new Blame(this.state) : undefined;
    this.pureRule = settings.pure === 'true';
    this.probing = settings.probe === 'true';
    this.flipped = new Uint8Array(this.state.variableCount + 1);
  }

  protected *search(): Work<Verdict> {
    const { residual, restarts } = this;
    const falseFromTheStart = yield* this.start();
    if (falseFromTheStart !== NONE) {
      yield* this.fail(falseFromTheStart);
      return 'UNSAT';
    }
    yield* residual.prepare();

    for (;;) {
      const conflict = yield* this.propagate();
      if (conflict !== NONE) {
        yield* this.fail(conflict);
        const level = yield* this.levelToFlip();
        if (level === 0) return 'UNSAT';
        if (this.blame?.isFull) return 'UNKNOWN';
        this.flip(level);
        continue;
      }
      while (!residual.catchUp()) yield;
      if (residual.isEmpty) return 'SAT';
      if (this.pureRule && (yield* this.assignPureLiteral())) continue;
      if (this.probing && (yield* this.findFailedLiteral())) continue;
      if (restarts.due) this.restart();
      else this.decide(yield* this.patiently(() => this.order.pick()));
    }
  }

  private restart(): void {
    this.counts.restarts++;
    this.backtrack(0);
    const next = this.restarts.next();
    this.state.sink?.restart(0, next);
  }

  private propagate(): Work<Clause> {
    return this.patiently(() => this.propagator.propagate());
  }

  private *fail(conflict: Clause): Work {
    this.state.reportConflict(conflict);
    this.restarts.onConflict(0);
    if (this.blame) yield* this.blame.trace(conflict);
  }

  /** The latest decision whose other value is untried and, when backjumping, could help; 0 if there is none. */
  private *levelToFlip(): Work<number> {
    const { blame, flipped } = this;
    if (!blame) return flipped.lastIndexOf(0, this.state.trail.level);
    while (flipped[blame.level]) {
      blame.passFlip();
      if (this.state.meter.spent) yield;
    }
    return blame.level;
  }

  private flip(level: number): void {
    const decision = this.state.trail.assumptionOf(level);
    this.blame?.refuteLatest();
    this.jump(level - 1);
    this.state.trail.assume(negate(decision), Opening.flip);
    this.flipped[level] = 1;
  }

  private *assignPureLiteral(): Work<boolean> {
    const literal = yield* this.patiently(() => this.residual.nextPure());
    if (literal !== NONE) this.state.trail.derive(literal, Because.pure);
    return literal !== NONE;
  }

  /** Probes both literals of each variable in turn, up to the first that fails. */
  private *findFailedLiteral(): Work<boolean> {
    const { state } = this;
    for (let variable = 1; variable <= state.variableCount; variable++) {
      if (state.meter.spend(1)) yield;
      if (!state.isCandidate(variable)) continue;
      if ((yield* this.probe(positive(variable))) || (yield* this.probe(negate(positive(variable))))) return true;
    }
    return false;
  }

  /** If the literal propagates to a conflict, its negation holds. */
  private *probe(literal: Literal): Work<boolean> {
    const { trail } = this.state;
    trail.assume(literal, Opening.probe);
    const conflict = yield* this.propagate();
    const failed = conflict !== NONE;
    if (failed) {
      yield* this.fail(conflict);
      this.blame?.refuteLatest();
    }
    this.jump(trail.level - 1);
    if (failed) trail.derive(negate(literal), Because.failedProbe);
    return failed;
  }

  protected override backtrack(level: number): void {
    const { trail } = this.state;
    this.flipped.fill(0, level + 1, trail.level + 1);
    this.residual.rewind(trail.lengthAt(level));
    super.backtrack(level);
  }

  /** Repeats a step, a slice at a time, until it no longer pauses. */
  private *patiently(step: () => number): Work<number> {
    for (;;) {
      const result = step();
      if (result !== PAUSED) return result;
      yield;
    }
  }
}
