/**
 * Forgetting. Every learned clause slows propagation down, so from time to time the less promising half goes. A clause
 * that is a reason stays, and the intervals grow, which keeps the search complete.
 */
import { variableOf } from '../../logic/literal.ts';
import { type Clause, GLUE, SIZE } from '../search/arena.ts';
import type { Work } from '../search/meter.ts';
import type { Propagator } from '../search/propagation/propagator.ts';
import type { State } from '../search/state.ts';
import type { Settings } from '../solver.ts';

/** A clause with this little glue is kept for good. */
const CORE_GLUE = 2;

export class Reducer {
  private readonly state: State;
  private readonly propagator: Propagator;
  private readonly unit: number;
  private rounds = 0;
  private dueAt: number;

  constructor(state: State, propagator: Propagator, settings: Settings) {
    this.state = state;
    this.propagator = propagator;
    this.unit = Number(settings['reduce-unit']);
    this.dueAt = this.unit;
  }

  get due(): boolean {
    return this.state.counts.conflicts >= this.dueAt;
  }

  /** Everything on the trail has been propagated. */
  *reduce(): Work {
    const { arena, trail, meter, counts, sink } = this.state;
    this.dueAt = counts.conflicts + Math.round(this.unit * Math.sqrt(++this.rounds + 1));
    const forced = new Map<Clause, number>();
    for (let i = 0; i < trail.length; i++)
      forced.set(trail.reasons[variableOf(trail.literals[i])], variableOf(trail.literals[i]));
    const { memory } = arena;
    const candidates = arena.clauses
      .view()
      .subarray(arena.inputCount)
      .filter((clause) => memory[clause + GLUE] > CORE_GLUE && !forced.has(clause));
    candidates.sort((a, b) => memory[b + GLUE] - memory[a + GLUE] || memory[b + SIZE] - memory[a + SIZE] || a - b);
    const doomed = candidates.subarray(0, candidates.length >> 1).sort();
    if (doomed.length === 0) return;
    sink?.forget(
      doomed.map((clause) => arena.idOf(clause)),
      doomed.length,
    );
    yield* arena.collect(doomed, meter, (from, to) => {
      const variable = forced.get(from);
      if (variable !== undefined) trail.reasons[variable] = to;
    });
    this.propagator.detachAll();
    for (let i = 0; i < arena.clauses.length; i++) {
      this.propagator.attach(arena.clauses.items[i]);
      if (meter.spend(8)) yield;
    }
  }
}
