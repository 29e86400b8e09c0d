import { type Assignment, type Literal, negate, TRUE } from '../../logic/literal.ts';
import { BOTH_FAILED, CHOSEN, FIRST_FAILED, Opening, SECOND_FAILED, type Verdict } from '../../trace/events.ts';
import { packLists } from '../../trace/inference.ts';
import { LIMITS, Topic } from '../../trace/saturation-asides.ts';
import type { Counts, Solver, Task } from '../solver.ts';
import type { Chooser } from './chooser.ts';
import { type Domain, type Outcome, Outgrown } from './domain.ts';
import { NO_SPLIT, type Place, type Plan } from './plan.ts';

/**
 * A call of the procedure. It yields a call to make it, and nothing to pause. Calls wait on a stack of our own, since a
 * depth-first search may nest more of them than JavaScript's would hold.
 */
interface Call<Result = Outcome> extends Generator<Call | undefined, Result, Outcome> {}

const VERDICTS: Partial<Record<Outcome, Verdict>> = { contradiction: 'UNSAT', satisfied: 'SAT' };

/** Stålmarck's method, over any domain and any plan of splits: rounds of saturation until one gives the answer. */
export class Saturation implements Solver {
  readonly counts: Counts;
  readonly gains = { mergeFacts: 0, sharedFacts: 0 };
  readonly passedOver: readonly number[];
  gaveUp?: string;
  private readonly task: Task;
  private readonly domain: Domain;
  private readonly plan: Plan;
  private readonly chooser: Chooser;
  private readonly repeats: boolean;
  private readonly calls: Call<Outcome | Verdict>[] = [this.rounds()];
  private verdict?: Verdict;
  /** Whether the call that returned last added to its state. */
  private progress = false;

  constructor(task: Task, domain: Domain, plan: Plan, chooser: Chooser) {
    this.chooser = chooser;
    this.passedOver = chooser.passedOver;
    this.task = task;
    this.domain = domain;
    this.plan = plan;
    this.counts = domain.counts;
    this.repeats = task.settings.repeat === 'true';
  }

  get depth(): number | undefined {
    return this.plan.depth;
  }

  advance(budget: number): Verdict | undefined {
    if (this.verdict) return this.verdict;
    this.domain.meter.refill(budget);
    try {
      this.verdict = this.resume();
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
      const words = packLists([[Object.keys(LIMITS).indexOf(error.limit)]]);
      this.task.sink?.aside(Topic.outgrown, words, words.length);
      this.gaveUp = LIMITS[error.limit];
      this.verdict = 'UNKNOWN';
    }
    if (this.verdict) this.task.sink?.finish(this.verdict);
    return this.verdict;
  }

  model(): Assignment {
    return this.domain.model();
  }

  classes(): Literal[][] {
    return this.domain.classes();
  }

  private *rounds(): Call<Verdict> {
    let outcome = yield this.saturate(0, 1);
    while (outcome === 'open') {
      const preparing = this.plan.nextRound(this.progress);
      let next = preparing.next();
      for (; !next.done; next = preparing.next()) yield;
      const k = next.value;
      if (typeof k !== 'number') return k;
      this.task.sink?.deepen(k);
      outcome = yield this.saturate(k, 1);
    }
    return VERDICTS[outcome] as Verdict;
  }

  private *saturate(most: number, start: Place): Call {
    const { domain, plan } = this;
    let outcome = domain.propagate();
    for (; outcome === 'paused'; outcome = domain.propagate()) yield;
    if (most === 0 || outcome !== 'open') return outcome;

    let progress = false;
    for (let again = true; again; ) {
      again = false;
      const chosenEarly: Literal[] = [];
      let due = plan.next(start);
      // Where the deeper variables all have values, the shallower ones get their turn.
      const k = due === NO_SPLIT ? 0 : Math.min(most, plan.depthOf(due));
      for (; due !== NO_SPLIT && plan.depthOf(due) >= k; due = plan.next(due)) {
        let a = plan.left(due);
        let b = plan.right(due);
        if (b === TRUE && chosenEarly.includes(a)) {
          due++;
          continue;
        }
        const chosen = this.chooser.take(domain);
        if (chosen === undefined || ((chosen & ~1) === a && b === TRUE)) due++;
        else {
          [a, b] = [chosen & ~1, TRUE];
          chosenEarly.push(a);
        }

        // The dilemma rule.
        const inside = plan.restarts ? 1 : due;
        this.counts.dilemmas++;
        this.assume(negate(a), b, Opening.firstBranch | (chosen === undefined ? 0 : CHOSEN));
        const first = this.atOnce(k - 1) ?? (yield this.saturate(k - 1, inside));
        if (first === 'satisfied') return first;
        domain.setAside(first === 'contradiction');

        this.assume(a, b, Opening.secondBranch);
        const second = this.atOnce(k - 1) ?? (yield this.saturate(k - 1, inside));
        if (second === 'satisfied') return second;

        const failed =
          (first === 'contradiction' ? FIRST_FAILED : 0) + (second === 'contradiction' ? SECOND_FAILED : 0);
        const gained = this.merge(failed);
        if (failed === BOTH_FAILED) return 'contradiction';
        outcome = this.atOnce(0) ?? (yield this.saturate(0, start));
        if (outcome !== 'open') return outcome;
        progress ||= gained;
        again ||= gained && this.repeats;
      }
    }
    this.progress = progress;
    return 'open';
  }

  /** The outcome of `saturate(k)` where the simple rules settle it within this slice, which saves a call. */
  private atOnce(k: number): Outcome | undefined {
    const outcome = this.domain.propagate();
    return outcome === 'paused' || (outcome === 'open' && k > 0) ? undefined : outcome;
  }

  private assume(a: Literal, b: Literal, opening: number): void {
    this.counts.decisions++;
    this.domain.assume(a, b, opening);
  }

  private merge(failed: number): boolean {
    const facts = this.domain.merge(failed);
    this.gains.mergeFacts += facts;
    if (failed === 0) this.gains.sharedFacts += facts;
    return facts > 0;
  }

  private resume(): Verdict | undefined {
    const { calls } = this;
    for (let result: Outcome = 'open'; ; ) {
      const step = calls[calls.length - 1].next(result);
      if (!step.done) {
        if (!step.value) return undefined;
        calls.push(step.value);
      } else if (calls.length === 1) return step.value as Verdict;
      else {
        calls.pop();
        result = step.value as Outcome;
      }
    }
  }
}
