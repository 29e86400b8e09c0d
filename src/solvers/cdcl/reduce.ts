/**
 * Forgetting. Every learned clause slows propagation down, so from time to time the least promising go. A clause that
 * is a reason stays, and the intervals grow, which keeps the search complete.
 */
import { IntList } from '../../logic/int-list.ts';
import { variableOf } from '../../logic/literal.ts';
import { ACTIVITY, type Clause, GLUE, SIZE, USED } from '../search/arena.ts';
import type { Work } from '../search/meter.ts';
import type { Propagator } from '../search/propagation/propagator.ts';
import type { State } from '../search/state.ts';
import type { Settings } from '../solver.ts';

/** A clause with no more glue than this is kept for good. */
const CORE_GLUE = 2;
/** Tiers: a clause with no more glue than this is kept for as long as it is used in every interval. */
const MIDDLE_GLUE = 5;
/** Tiers: a round reads every clause, so it waits until the search has made this many visits for each. */
const VISITS_PER_CLAUSE = 40;
/** Once the learned clauses take this share of their limit a round comes early, so that the search need not give up. */
const CROWDED = 0.75;

export class Reducer {
  private readonly state: State;
  private readonly propagator: Propagator;
  private readonly tiered: boolean;
  private readonly unit: number;
  private rounds = 0;
  private lastRoundAt = 0;
  private dueAtConflict: number;
  private dueAtVisit = 0;
  private dueAtWords: number;

  constructor(state: State, propagator: Propagator, settings: Settings) {
    this.state = state;
    this.propagator = propagator;
    this.tiered = settings.reduce === 'tiers';
    this.unit = Number(settings['reduce-unit']);
    this.dueAtConflict = this.unit;
    this.dueAtWords = CROWDED * state.mostLearnedWords;
  }

  get due(): boolean {
    const { conflicts, visits } = this.state.counts;
    return (
      (conflicts >= this.dueAtConflict && visits >= this.dueAtVisit) || this.state.arena.learnedWords > this.dueAtWords
    );
  }

  /** Everything on the trail has been propagated. */
  *reduce(): Work {
    const { arena, meter, counts, sink, mostLearnedWords } = this.state;
    const doomed = yield* this.select();
    this.lastRoundAt = counts.conflicts;
    this.dueAtConflict = counts.conflicts + Math.round(this.unit * Math.sqrt(++this.rounds + 1));
    if (this.tiered) this.dueAtVisit = counts.visits + VISITS_PER_CLAUSE * arena.clauses.length;
    const left = doomed.reduce((words, clause) => words - arena.wordsOf(clause), arena.learnedWords);
    this.dueAtWords = Math.max(CROWDED * mostLearnedWords, left + mostLearnedWords / 16);
    if (doomed.length === 0) return;

    if (sink) {
      const ids = doomed.map((clause) => arena.idOf(clause));
      sink.forget(ids, ids.length);
    }
    yield* arena.collect(doomed, meter, this.followReason);
    this.propagator.detachAll();
    // Binary clauses are the cheapest to visit, so they go to the head of each list.
    for (const binary of [true, false]) {
      for (let i = 0; i < arena.clauses.length; i++) {
        const clause = arena.clauses.items[i];
        if ((arena.sizeOf(clause) === 2) === binary && !this.isSatisfiedForGood(clause)) this.propagator.attach(clause);
        if (meter.spend(2)) yield;
      }
    }
  }

  /** The clauses to forget, in the arena's order. */
  private *select(): Work<Int32Array> {
    const { arena, meter } = this.state;
    const candidates = new IntList();
    const worths = new Float64Array(arena.clauses.length - arena.inputCount);
    for (let i = arena.inputCount; i < arena.clauses.length; i++) {
      const clause = arena.clauses.items[i];
      if (!this.mustStay(clause)) {
        worths[candidates.length] = this.worthOf(clause);
        candidates.push(clause);
      }
      arena.memory[clause + ACTIVITY] >>= 1;
      if (meter.spend(16)) yield;
    }
    const ascending = worths.slice(0, candidates.length).sort();
    const quota = Math.floor(candidates.length * (this.tiered ? 2 / 3 : 1 / 2));
    // Among clauses of equal worth the oldest go.
    const bar = ascending[quota];
    let ties = quota - ascending.indexOf(bar);
    return candidates.view().filter((_, i) => worths[i] < bar || (worths[i] === bar && ties-- > 0));
  }

  private mustStay(clause: Clause): boolean {
    const { arena, trail } = this.state;
    const glue = arena.memory[clause + GLUE];
    if (glue <= CORE_GLUE) return true;
    if (this.tiered && glue <= MIDDLE_GLUE && arena.memory[clause + USED] > this.lastRoundAt) return true;
    return trail.reasons[variableOf(trail.find(clause, 1))] === clause;
  }

  private worthOf(clause: Clause): number {
    const { memory } = this.state.arena;
    const glue = memory[clause + GLUE];
    const size = memory[clause + SIZE];
    if (this.isSatisfiedForGood(clause)) return 0;
    // Without tiers, size only breaks ties.
    return this.tiered ? (1 + memory[clause + ACTIVITY]) / (glue * size) : 1 / (glue - 1 / size);
  }

  private isSatisfiedForGood(clause: Clause): boolean {
    const { memory } = this.state.arena;
    const { trail } = this.state;
    if (trail.lengthAt(0) === 0) return false;
    for (let k = clause, end = clause + memory[clause + SIZE]; k < end; k++) {
      if (trail.values[memory[k]] > 0 && trail.levels[variableOf(memory[k])] === 0) return true;
    }
    return false;
  }

  /** A reason has one true literal, the one that it forced. */
  private readonly followReason = (from: Clause, to: Clause): void => {
    const { trail } = this.state;
    const variable = variableOf(trail.find(to, 1));
    if (trail.reasons[variable] === from) trail.reasons[variable] = to;
  };
}
