/**
 * Simplifies the clauses before a search, in the manner of SatELite: the unit rule, subsumption and strengthening until
 * none applies, then the elimination of one variable if that adds no more clauses than it removes, and so on.
 */
import { ClausesBuilder } from '../../logic/clauses.ts';
import { IntList } from '../../logic/int-list.ts';
import { type Assignment, negate, positive, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import type { Verdict } from '../../trace/events.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import { NONE, type Work } from '../search/meter.ts';
import { VariableHeap } from '../search/orders/heap.ts';
import type { SearchTask } from '../search/state.ts';
import { type Counts, noCounts, type Solver, type Task } from '../solver.ts';
import { Rewriter } from './rewriter.ts';

/** A variable with more pairs of clauses than this is not tried. */
const MOST_PAIRS = 400;
const LONGEST_RESOLVENT = 20;
const LONGEST_LIST = 1000;
/** Preprocessing ends once it has done this much work, and this much more for each literal of the input. */
const EFFORT = { fixed: 2_000_000, perLiteral: 100 };

/** Preprocesses, and then hands what is left to a search. */
export class Preprocessed implements Solver {
  private readonly task: Task;
  private readonly rewriter: Rewriter;
  private readonly preparing: Work<Solver>;
  private readonly countsBefore = noCounts();
  private search?: Solver;
  private mostEffort = EFFORT.fixed;

  constructor(task: Task, createSearch: (task: SearchTask) => Solver) {
    this.task = task;
    this.rewriter = new Rewriter(task, { subsume: true, longestList: LONGEST_LIST });
    this.preparing = this.prepare(createSearch);
  }

  get counts(): Readonly<Counts> {
    return this.search?.counts ?? this.countsBefore;
  }

  get passedOver(): readonly number[] {
    return this.search?.passedOver ?? [];
  }

  get gaveUp(): string | undefined {
    return this.search?.gaveUp;
  }

  advance(budget: number): Verdict | undefined {
    // The rebuilding of the model, at the end of the search, goes by this meter too.
    this.rewriter.meter.refill(budget);
    if (this.search) return this.search.advance(budget);
    const slice = this.preparing.next();
    if (slice.done) this.search = slice.value;
    return undefined;
  }

  model(): Assignment {
    return (this.search as Solver).model();
  }

  private get goesOn(): boolean {
    return !this.rewriter.hasStopped && this.rewriter.effort <= this.mostEffort;
  }

  private *prepare(createSearch: (task: SearchTask) => Solver): Work<Solver> {
    const { rewriter, task } = this;
    yield* rewriter.load();
    this.mostEffort += EFFORT.perLiteral * rewriter.set.literals.length;
    yield* this.simplify();
    task.sink?.note(Rewrite.handover, TRUE, Int32Array.of(Number(rewriter.effort > this.mostEffort)), 1);
    rewriter.set.close();
    return createSearch(yield* this.whatIsLeft());
  }

  private *simplify(): Work {
    const { rewriter } = this;
    const candidates = new VariableHeap(this.task.encoding.variableCount);
    while (this.goesOn) {
      const unit = rewriter.takeUnit();
      const untried = unit < 0 ? rewriter.takeUntried() : -1;
      if (unit >= 0) yield* rewriter.applyUnit(unit);
      else if (untried >= 0) yield* rewriter.subsumeWith(untried, true);
      else {
        if (candidates.size === 0) yield* this.enlistTouched(candidates);
        if (candidates.size === 0) return;
        const variable = candidates.pop();
        const pure = rewriter.set.pureLiteralOf(variable);
        if (pure !== NONE) yield* rewriter.applyPure(pure);
        else if (this.isWorthEliminating(variable)) yield* rewriter.applyResolution(variable);
      }
      if (rewriter.spend(4)) yield;
    }
  }

  /** A round tries the variables whose clauses have changed, those with the fewest pairs first. */
  private *enlistTouched(candidates: VariableHeap): Work {
    const { set } = this.rewriter;
    for (let variable = set.takeTouched(); variable !== NONE; variable = set.takeTouched()) {
      candidates.scores[variable] = -set.pairsOf(variable);
      if (set.occurrencesOf(variable) > 0) candidates.insert(variable);
      if (this.rewriter.spend(2)) yield;
    }
  }

  private isWorthEliminating(variable: Variable): boolean {
    const { set } = this.rewriter;
    if (set.pairsOf(variable) === 0 || set.pairsOf(variable) > MOST_PAIRS) return false;
    const [columns, rows] = [set.holding(positive(variable)), set.holding(negate(positive(variable)))];
    let room = columns.length + rows.length;
    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < columns.length; column++) {
        this.rewriter.spend(set.sizeOf(columns[column]) + set.sizeOf(rows[row]));
        if (set.resolve(columns[column], rows[row], variable) !== NONE) continue;
        if (--room < 0 || set.resolvent.length > LONGEST_RESOLVENT) return false;
      }
    }
    return true;
  }

  private *whatIsLeft(): Work<SearchTask> {
    const { task } = this;
    const { set, rebuilder, meter } = this.rewriter;
    const builder = new ClausesBuilder(set.size, set.literals.length);
    const ids = new IntList(set.size);
    for (let clause = 0; clause < set.numbered; clause++) {
      if (meter.spend(1 + set.sizeOf(clause))) yield;
      if (!set.has(clause)) continue;
      for (let k = set.starts.items[clause]; k < set.starts.items[clause + 1]; k++)
        builder.addLiteral(set.literals.items[k]);
      builder.endClause();
      ids.push(clause);
    }
    const { variableCount } = task.encoding;
    const isEliminated = new Uint8Array(variableCount + 1);
    for (const pivot of rebuilder.pivots.view()) isEliminated[variableOf(pivot)] = 1;
    return {
      ...task,
      encoding: { form: 'clauses', variableCount, clauses: builder.build() },
      reduced: { ids: ids.view(), nextId: set.numbered, isEliminated, rebuild: (model) => rebuilder.rebuild(model) },
    };
  }
}
