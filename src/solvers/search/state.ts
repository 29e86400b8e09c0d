import type { Clauses } from '../../logic/clauses.ts';
import { IntList } from '../../logic/int-list.ts';
import type { Assignment, Variable } from '../../logic/literal.ts';
import { Random } from '../../logic/random.ts';
import type { EventSink } from '../../trace/events.ts';
import { MOST_LEARNED_WORDS } from '../../trace/learning-limit.ts';
import { noCounts, type Task } from '../solver.ts';
import { Arena, type Clause } from './arena.ts';
import { Meter, NONE, type Work } from './meter.ts';
import type { Propagator } from './propagation/propagator.ts';
import { Trail } from './trail.ts';

/** How the clauses that preprocessing has left relate to the input. */
export interface Reduced {
  /** By clause, rising: the id by which events name it. */
  readonly ids: Int32Array;
  readonly nextId: number;
  /** By variable. */
  readonly isEliminated: Uint8Array;
  /** Turns a model of these clauses into one of the input. */
  rebuild(model: Assignment): Work;
}

export interface SearchTask extends Task {
  readonly reduced?: Reduced;
}

/** What every part of a search works on. */
export class State {
  readonly variableCount: number;
  readonly input: Clauses;
  readonly reduced: Reduced | undefined;
  readonly arena: Arena;
  readonly trail: Trail;
  readonly random: Random;
  readonly sink: EventSink | undefined;
  readonly mostLearnedWords: number;
  readonly meter = new Meter();
  readonly counts = noCounts();
  /** By literal: in how many clauses it occurs. DPLL counts only the clauses that are not yet satisfied. */
  readonly occurrences: Int32Array;

  constructor({ encoding, seed, sink, reduced, mostLearnedWords = MOST_LEARNED_WORDS }: SearchTask) {
    if (encoding.form !== 'clauses') throw new Error(`A search needs clauses, not ${encoding.form} triplets`);
    this.variableCount = encoding.variableCount;
    this.input = encoding.clauses;
    this.reduced = reduced;
    this.arena = new Arena(this.input.count, this.input.literals.length);
    this.trail = new Trail(this.variableCount, this.arena, this.counts, sink);
    this.random = new Random(seed);
    this.sink = sink;
    this.mostLearnedWords = mostLearnedWords;
    this.occurrences = new Int32Array(2 * this.variableCount + 2);
  }

  /** Whether the variable is worth a decision: it has no value, and some clause cares. */
  isCandidate(variable: Variable): boolean {
    const literal = variable << 1;
    return this.trail.values[literal] === 0 && this.occurrences[literal] + this.occurrences[literal + 1] > 0;
  }

  reportConflict(clause: Clause): void {
    this.counts.conflicts++;
    this.sink?.conflict(this.arena.idOf(clause));
  }

  /** Copies the input into the arena, without repeated literals. A tautology is a clause like any other. */
  *load(): Work {
    const { count, starts, literals } = this.input;
    const lastSeenIn = new Int32Array(this.occurrences.length);
    const distinct = new IntList();
    for (let number = 1; number <= count; number++) {
      distinct.length = 0;
      for (let k = starts[number - 1]; k < starts[number]; k++) {
        const literal = literals[k];
        if (lastSeenIn[literal] === number) continue;
        lastSeenIn[literal] = number;
        this.occurrences[literal]++;
        distinct.push(literal);
      }
      if (this.reduced) this.arena.nextId = this.reduced.ids[number - 1];
      this.arena.add(distinct, 0, 0);
      if (this.meter.spend(1 + distinct.length)) yield;
    }
    if (this.reduced) this.arena.nextId = this.reduced.nextId;
  }

  /** Attaches the loaded clauses and asserts the units. Returns a clause that is already false, or NONE. */
  *attachInput(propagator: Propagator, unitRule: boolean): Work<Clause> {
    const { arena, trail, meter } = this;
    for (let i = 0; i < arena.inputCount; i++) {
      propagator.attach(arena.clauses.items[i]);
      if (meter.spend(4 * arena.sizeOf(arena.clauses.items[i]))) yield;
    }
    for (let i = 0; i < arena.inputCount; i++) {
      const clause = arena.clauses.items[i];
      if (arena.sizeOf(clause) === 0) return clause;
      if (arena.sizeOf(clause) === 1 && unitRule) {
        const literal = arena.memory[clause];
        if (trail.values[literal] < 0) return clause;
        if (trail.values[literal] === 0) trail.derive(literal, clause);
      }
      if (meter.spend(1)) yield;
    }
    return NONE;
  }
}
