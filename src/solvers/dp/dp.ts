/**
 * The procedure of Davis and Putnam. Each round gets rid of one variable, so it ends with no clause or with the empty
 * one, unless the clauses outgrow their cap first.
 */
import { type Assignment, type Literal, type Variable, variableOf } from '../../logic/literal.ts';
import type { Verdict } from '../../trace/events.ts';
import { Rewriter } from '../rewriting/rewriter.ts';
import { inSlices, NONE, type Work } from '../search/meter.ts';
import { VariableHeap } from '../search/orders/heap.ts';
import { type CreateSolver, noCounts, type Solver, type Task } from '../solver.ts';

/** Removed clauses are kept for rebuilding the model, so memory has a limit of its own beside the cap. */
const MOST_LITERALS_ADDED = 20_000_000;

export const createDp: CreateSolver = (task) => new Dp(task);

class Dp implements Solver {
  readonly advance: Solver['advance'];
  readonly counts = noCounts();
  readonly passedOver: number[] = [];
  gaveUp?: string;
  private readonly task: Task;
  private readonly rewriter: Rewriter;
  private readonly assignment: Assignment;
  /** Holds every variable that is pure and not touched, lowest first, and some that are not pure. */
  private readonly maybePure: VariableHeap;
  /** No variable below this one occurs any more. */
  private lowest = 1;
  private mostLiterals = MOST_LITERALS_ADDED;

  constructor(task: Task) {
    const { settings, encoding } = task;
    this.task = task;
    this.rewriter = new Rewriter(task, {
      subsume: settings.subsume === 'true',
      longestList: Number.POSITIVE_INFINITY,
      isFull: () => this.isFull(),
    });
    this.advance = inSlices(this.rewriter.meter, () => this.solve(), task.sink);
    this.maybePure = new VariableHeap(encoding.variableCount);
    this.assignment = new Uint8Array(encoding.variableCount + 1);
    this.assignment[0] = 1;
  }

  model(): Assignment {
    return this.assignment;
  }

  private *solve(): Work<Verdict> {
    const { rewriter } = this;
    yield* rewriter.load();
    this.mostLiterals += rewriter.set.literals.length;
    while (rewriter.set.size > 0 && !rewriter.hasStopped) {
      yield* this.applyOneRule();
      if (rewriter.spend(4)) yield;
    }
    if (rewriter.isBrokenOff) return 'UNKNOWN';
    if (rewriter.emptyClause >= 0) {
      this.counts.conflicts++;
      this.task.sink?.conflict(rewriter.emptyClause);
      return 'UNSAT';
    }
    yield* rewriter.rebuilder.rebuild(this.assignment);
    return 'SAT';
  }

  private *applyOneRule(): Work {
    const { rewriter } = this;
    const { settings } = this.task;
    const unit = settings.unit === 'true' ? rewriter.takeUnit() : -1;
    if (unit >= 0) {
      this.counts.propagations++;
      return yield* rewriter.applyUnit(unit);
    }
    const untried = settings.subsume === 'true' ? rewriter.takeUntried() : -1;
    if (untried >= 0) return yield* rewriter.subsumeWith(untried, false);
    const pure = settings.pure === 'true' ? yield* this.findPure() : NONE;
    if (pure !== NONE) {
      this.counts.propagations++;
      return yield* rewriter.applyPure(pure);
    }
    const chosen = this.usersChoice(++this.counts.decisions);
    yield* rewriter.applyResolution(chosen === NONE ? yield* this.pick() : chosen, chosen !== NONE);
  }

  private *findPure(): Work<Literal> {
    const { rewriter, maybePure } = this;
    const { set } = rewriter;
    for (let variable = set.takeTouched(); variable !== NONE; variable = set.takeTouched()) {
      if (set.pureLiteralOf(variable) !== NONE) maybePure.insert(variable);
      if (rewriter.spend(2)) yield;
    }
    while (maybePure.size > 0) {
      const literal = set.pureLiteralOf(maybePure.pop());
      if (literal !== NONE) return literal;
      if (rewriter.spend(8)) yield;
    }
    return NONE;
  }

  private usersChoice(number: number): Variable {
    const choice = this.task.choices.get(number);
    if (choice === undefined) return NONE;
    if (this.rewriter.set.occurrencesOf(variableOf(choice)) > 0) return variableOf(choice);
    this.passedOver.push(number);
    return NONE;
  }

  private *pick(): Work<Variable> {
    const { rewriter, task } = this;
    const { set } = rewriter;
    for (; set.occurrencesOf(this.lowest) === 0; this.lowest++) if (rewriter.spend(1)) yield;
    let best = this.lowest;
    if (task.settings.order === 'static') return best;
    const growth = (variable: Variable): number => set.pairsOf(variable) - set.occurrencesOf(variable);
    for (let variable = best + 1; variable <= task.encoding.variableCount; variable++) {
      if (set.occurrencesOf(variable) > 0 && growth(variable) < growth(best)) best = variable;
      if (rewriter.spend(1)) yield;
    }
    return best;
  }

  private isFull(): boolean {
    const { set } = this.rewriter;
    const cap = Number(this.task.settings['max-clauses']);
    if (set.size >= cap) this.gaveUp = `the clauses reached their cap of ${cap.toLocaleString('en')}`;
    else if (set.literals.length > this.mostLiterals)
      this.gaveUp = `the resolvents reached ${MOST_LITERALS_ADDED.toLocaleString('en')} literals in all`;
    return this.gaveUp !== undefined;
  }
}
