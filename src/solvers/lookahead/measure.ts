/** How much the probe on the top level has simplified the formula. */
import { IntList } from '../../logic/int-list.ts';
import { negate } from '../../logic/literal.ts';
import { LiteralLists } from '../search/literal-lists.ts';
import type { Work } from '../search/meter.ts';
import type { State } from '../search/state.ts';

/** By the literals that a clause has left: each one more makes it count a fifth as much. */
const WEIGHTS = Array.from({ length: 12 }, (_, open) => 5 ** (2 - open));

export class Measure {
  /** The clauses that the probe took a literal from and did not satisfy, by id. */
  readonly shortened = new IntList();
  private readonly state: State;
  private readonly kind: string;
  private readonly clausesOf: LiteralLists;
  /** By clause id: the last probe that looked at it. */
  private readonly seenBy: Float64Array;
  private probes = 0;

  constructor(state: State, kind: string) {
    this.state = state;
    this.kind = kind;
    this.clausesOf = new LiteralLists(state.variableCount, state.input.literals.length);
    this.seenBy = new Float64Array(state.input.count);
  }

  *prepare(): Work {
    const { arena, meter } = this.state;
    for (const clause of arena.clauses.view()) {
      for (const literal of arena.literalsOf(clause)) this.clausesOf.push(literal, clause);
      if (meter.spend(4 * arena.sizeOf(clause))) yield;
    }
  }

  *take(): Work<number> {
    const { trail, arena, meter } = this.state;
    const { pool, starts, ends } = this.clausesOf;
    const { seenBy, shortened } = this;
    const probe = ++this.probes;
    const first = trail.lengthAt(trail.level - 1);
    let weight = 0;
    shortened.length = 0;
    for (let at = first; at < trail.length; at++) {
      const lost = negate(trail.literals[at]);
      for (let i = starts[lost]; i < ends[lost]; i++) {
        const clause = pool[i];
        const id = arena.idOf(clause);
        if (seenBy[id] === probe) continue;
        seenBy[id] = probe;
        if (meter.spend(arena.sizeOf(clause))) yield;
        if (trail.satisfies(clause)) continue;
        shortened.push(id);
        weight += WEIGHTS[trail.count(clause, 0)] ?? 0;
      }
    }
    if (this.kind === 'values') return trail.length - first - 1;
    // Rounded as the trace will hold it, so that the scores on show are those that were compared.
    return this.kind === 'weighted' ? Math.fround(weight) : shortened.length;
  }
}
