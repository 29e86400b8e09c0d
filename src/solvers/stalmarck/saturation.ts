import { type Assignment, type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
import { BOTH_FAILED, CHOSEN, FIRST_FAILED, Opening, SECOND_FAILED, type Verdict } from '../../trace/events.ts';
import { type Counts, noCounts, type Solver, type Task } from '../solver.ts';
import type { Budget, Domain, Outcome } from './domain.ts';
import { PartitionDomain } from './partition-domain.ts';

/** A computation that yields whenever the slice's budget is spent. */
type Sliced<Result> = Generator<void, Result, void>;

/** Stålmarck's method: k-saturation for k = 0, 1, 2, … until there is a contradiction or a model. */
export class Saturation implements Solver {
  readonly counts: Counts = noCounts();
  readonly passedOver: number[] = [];
  depth = 0;
  private readonly task: Task;
  private readonly domain: Domain;
  private readonly budget: Budget = { left: 0 };
  private readonly search: Sliced<Verdict> = this.deepen();
  private verdict?: Verdict;
  /** Whether the dilemma that ended last added to the state. */
  private gained = false;
  /** While a dilemma is open, the state that holds with no assumption ends here. */
  private rootMark = Number.POSITIVE_INFINITY;

  constructor(task: Task) {
    this.task = task;
    this.domain = new PartitionDomain(task, this.counts);
  }

  advance(budget: number): Verdict | undefined {
    if (this.verdict) return this.verdict;
    this.budget.left = budget;
    const slice = this.search.next();
    if (!slice.done) return undefined;
    this.verdict = slice.value;
    this.task.sink?.finish(this.verdict);
    return this.verdict;
  }

  model(): Assignment {
    return this.domain.model();
  }

  classes(): Literal[][] {
    return this.domain.classes(this.rootMark);
  }

  private *deepen(): Sliced<Verdict> {
    const { 'max-depth': maxDepth } = this.task.settings;
    for (;;) {
      const outcome = yield* this.saturate(this.depth);
      if (outcome === 'contradiction') return 'UNSAT';
      if (outcome === 'satisfied') return 'SAT';
      if (maxDepth !== 'none' && this.depth >= Number(maxDepth)) return 'UNKNOWN';
      this.depth++;
      this.task.sink?.deepen(this.depth);
    }
  }

  private *saturate(k: number): Sliced<Outcome> {
    let outcome = this.domain.propagate(this.budget);
    if (outcome === 'paused') outcome = yield* this.resumePropagation();
    if (k === 0 || outcome !== 'open') return outcome;

    let grew: boolean;
    do {
      grew = false;
      const chosenEarly: Variable[] = [];
      for (let due = this.nextOpen(1, chosenEarly); due > 0; due = this.nextOpen(due, chosenEarly)) {
        const chosen = this.takeChoice();
        const variable = chosen ?? due;
        if (variable === due) due++;
        else chosenEarly.push(variable);
        outcome = yield* this.dilemma(variable, chosen === undefined ? 0 : CHOSEN, k);
        if (outcome !== 'open') return outcome;
        grew ||= this.gained;
      }
    } while (grew && this.task.settings.repeat === 'true');
    return 'open';
  }

  private *dilemma(variable: Variable, chosen: number, k: number): Sliced<Outcome> {
    const { domain } = this;
    const mark = domain.mark();
    if (k === this.depth) this.rootMark = mark;
    this.counts.dilemmas++;

    this.assume(negate(positive(variable)), Opening.firstBranch | chosen);
    const first = yield* this.saturate(k - 1);
    if (first === 'satisfied') return first;
    domain.setAside(mark);

    this.assume(positive(variable), Opening.secondBranch);
    const second = yield* this.saturate(k - 1);
    if (second === 'satisfied') return second;

    const failed = (first === 'contradiction' ? FIRST_FAILED : 0) + (second === 'contradiction' ? SECOND_FAILED : 0);
    this.gained = domain.merge(mark, failed);
    if (k === this.depth) this.rootMark = Number.POSITIVE_INFINITY;
    // Both branches were closed under the simple rules, so this finds no new fact. It brings the watches up to date.
    return failed === BOTH_FAILED ? 'contradiction' : yield* this.saturate(0);
  }

  private *resumePropagation(): Sliced<Outcome> {
    let outcome: Outcome;
    do {
      yield;
      outcome = this.domain.propagate(this.budget);
    } while (outcome === 'paused');
    return outcome;
  }

  private assume(literal: Literal, opening: number): void {
    this.counts.decisions++;
    this.task.sink?.assume(literal, opening);
    this.domain.assume(literal);
  }

  /** The first variable from `from` on that is neither fixed nor already split in this pass, or 0. */
  private nextOpen(from: Variable, skipped: readonly Variable[]): Variable {
    for (let variable = from; variable <= this.task.encoding.variableCount; variable++) {
      this.budget.left--;
      if (this.domain.isOpen(variable) && !skipped.includes(variable)) return variable;
    }
    return 0;
  }

  private takeChoice(): Variable | undefined {
    const number = this.counts.dilemmas + 1;
    const literal = this.task.choices.get(number);
    if (literal === undefined) return undefined;
    if (this.domain.isOpen(variableOf(literal))) return variableOf(literal);
    this.passedOver.push(number);
    return undefined;
  }
}
