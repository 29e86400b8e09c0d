/** WalkSAT, as Knuth's Algorithm W. It keeps no record of where it has been, so giving up proves nothing. */
import { type Assignment, isNegative, type Literal, TRUE, variableOf } from '../../logic/literal.ts';
import { Random } from '../../logic/random.ts';
import type { Verdict } from '../../trace/events.ts';
import { WalkTopic } from '../../trace/walk-notes.ts';
import { SlicedSolver } from '../knuth/sliced-solver.ts';
import { BreakTally } from '../search/break-tally.ts';
import { BATCH, type Work } from '../search/meter.ts';
import { type CreateSolver, noCounts, type Task } from '../solver.ts';

export const createWalksat: CreateSolver = (task) => new Walksat(task);

/** The flips between two snapshots, which is the most that seeking replays. A larger problem has one a variable. */
const LEAST_GAP = 1024;

class Walksat extends SlicedSolver {
  override readonly counts = { ...noCounts(), flips: 0 };
  gaveUp?: string;
  private readonly tally: BreakTally;
  private readonly random: Random;
  private readonly noise: number;
  private readonly flipsPerTry: number;
  private readonly tries: number;
  /** There are no decisions, so the user's choices are values for the first start. */
  private readonly given: readonly Literal[];
  private readonly words = new Int32Array(2);
  private untilSnapshot = 0;
  /** A flip that touches too many clauses to be made at once. */
  private longFlip?: Work;

  constructor(task: Task) {
    super(task);
    const { noise, flips, tries } = task.settings;
    this.tally = new BreakTally(this.variableCount, this.input);
    this.random = new Random(task.seed);
    this.noise = Number(noise);
    this.flipsPerTry = Number(flips) * this.variableCount;
    this.tries = tries === 'auto' ? Math.max(this.variableCount, 1) : Number(tries);
    this.given = [...task.choices.values()];
  }

  model(): Assignment {
    return this.tally.values.slice();
  }

  protected *search(): Work<Verdict> {
    const { tally, counts } = this;
    if ((yield* this.load()) !== undefined) return this.giveUp('a clause is empty, and no flip can make it true');
    yield* this.eachClause((clause, literals) => tally.attach(clause, literals));
    for (let done = 0; done < this.tries; done++) {
      counts.restarts = done;
      yield* this.startAtRandom(done === 0 ? this.given : []);
      const limit = counts.flips + this.flipsPerTry;
      while (!this.walk(limit)) {
        if (this.longFlip) yield* this.longFlip;
        else yield;
        this.longFlip = undefined;
      }
      if (tally.falseCount === 0) return 'SAT';
    }
    return this.giveUp('no try found a model, and a walk cannot show that there is none');
  }

  /** Flips up to a model or the limit, and tells whether it got there before the slice was spent or a flip was long. */
  private walk(limit: number): boolean {
    const { tally, counts, random, meter } = this;
    while (tally.falseCount > 0 && counts.flips < limit) {
      if (meter.spent) return false;
      const clause = tally.falseClauses[random.below(tally.falseCount)];
      if (this.sink) this.reportPick(clause);
      const [from, to] = [this.starts[clause], this.starts[clause + 1]];
      const least = this.leastBreaks(from, to);
      if (least === 0) this.flip(this.drawBreaking(least, from, to), WalkTopic.free);
      else if (random.next() < this.noise) this.flip(this.cells[from + random.below(to - from)], WalkTopic.noisy);
      else this.flip(this.drawBreaking(least, from, to), WalkTopic.greedy);
      meter.charge(to - from);
      if (this.longFlip) return false;
    }
    return true;
  }

  private leastBreaks(from: number, to: number): number {
    let least = this.clauseCount;
    for (let k = from; k < to; k++) least = Math.min(least, this.tally.breaks[variableOf(this.cells[k])]);
    return least;
  }

  /** One of the literals in these cells that has this break count, each as likely as the next. */
  private drawBreaking(breaks: number, from: number, to: number): Literal {
    let drawn = TRUE;
    for (let k = from, seen = 0; k < to; k++) {
      if (this.tally.breaks[variableOf(this.cells[k])] !== breaks) continue;
      if (++seen === 1 || this.random.below(seen) === 0) drawn = this.cells[k];
    }
    return drawn;
  }

  private flip(literal: Literal, kind: string): void {
    const touched = this.tally.reachOf(literal);
    this.counts.flips++;
    this.counts.visits += touched;
    if (touched > BATCH) {
      this.longFlip = this.flipInBatches(literal, kind);
      return;
    }
    this.tally.flip(literal);
    this.meter.charge(touched);
    this.report(kind, literal, 1);
  }

  private *flipInBatches(literal: Literal, kind: string): Work {
    yield* this.tally.flipInBatches(literal, this.meter);
    this.report(kind, literal, 1);
  }

  private *startAtRandom(given: readonly Literal[]): Work {
    const { tally } = this;
    for (let variable = 1; variable <= this.variableCount; variable++) {
      tally.values[variable] = this.random.below(2);
      if (this.meter.spend(1)) yield;
    }
    for (const literal of given)
      if (variableOf(literal) > 0) tally.values[variableOf(literal)] = Number(!isNegative(literal));
    tally.clear();
    yield* this.eachClause((clause, literals) => tally.count(clause, literals));
    if (this.sink) this.snapshot();
    this.words[1] = given.length;
    this.report(WalkTopic.start, TRUE, 2);
  }

  private *eachClause(take: (clause: number, literals: Int32Array) => void): Work {
    for (let clause = 0; clause < this.clauseCount; clause++) {
      const literals = this.cells.subarray(this.starts[clause], this.starts[clause + 1]);
      if (!this.isTautology(clause)) take(clause, literals);
      if (this.meter.spend(8 + literals.length)) yield;
    }
  }

  private giveUp(reason: string): Verdict {
    this.gaveUp = reason;
    return 'UNKNOWN';
  }

  private reportPick(clause: number): void {
    if (--this.untilSnapshot < 0) this.snapshot();
    this.words[1] = clause;
    this.report(WalkTopic.pick, TRUE, 2);
  }

  private report(topic: string, literal: Literal, wordCount: number): void {
    this.words[0] = this.tally.falseCount;
    this.sink?.note(topic, literal, this.words, wordCount);
  }

  private snapshot(): void {
    const { values } = this.tally;
    const bits = new Int32Array((values.length + 31) >> 5);
    for (let variable = 0; variable < values.length; variable++) bits[variable >> 5] |= values[variable] << variable;
    this.sink?.aside(WalkTopic.snapshot, bits, bits.length);
    this.untilSnapshot = Math.max(LEAST_GAP, this.variableCount);
  }
}
