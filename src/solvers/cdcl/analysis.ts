/**
 * Conflict analysis. The clause under construction is always false, and follows by resolution from the clauses there
 * are. Its literals from lower levels are in `learned`; those of the current level are only marked and counted.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import { type Clause, SIZE } from '../search/arena.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { State } from '../search/state.ts';
import type { Settings } from '../solver.ts';
import { Minimizer } from './minimize.ts';

/** A clause up to this size is short enough to be read, and cheap to sort. */
const READABLE_SIZE = 8;

export class Analysis {
  /** The literal to assert comes first, and one from the jump's level second. */
  readonly learned = new IntList();
  /** The variables to bump: all that have been in the clause, and with `bump-reasons` their causes. */
  readonly involved = new IntList();
  /** The lowest level at which the learned clause is unit. */
  jumpLevel = 0;
  glue = 0;

  private readonly state: State;
  private readonly cut: string;
  private readonly bumpsReasons: boolean;
  private readonly minimizer: Minimizer | undefined;
  /** By variable: 1 if it is in `involved`. */
  private readonly seen: Uint8Array;
  /** By level: the last conflict whose glue counted it. */
  private readonly countedIn: Int32Array;
  /** How many literals of the current level the clause has. */
  private pending = 0;

  constructor(state: State, settings: Settings) {
    this.state = state;
    this.cut = settings.cut;
    this.bumpsReasons = settings['bump-reasons'] === 'true';
    this.seen = new Uint8Array(state.variableCount + 1);
    this.countedIn = new Int32Array(state.variableCount + 1);
    this.minimizer = settings.minimize === 'true' ? new Minimizer(state) : undefined;
  }

  *analyze(conflict: Clause): Work {
    const { learned, involved, seen } = this;
    const { meter } = this.state;
    const { literals, reasons, length } = this.state.trail;
    const stopAtFirstUip = this.cut === 'first-uip';
    learned.length = 1;
    involved.length = 0;

    this.include(conflict);
    let index = length - 1;
    for (; ; index--) {
      const variable = variableOf(literals[index]);
      if (seen[variable] === 0) continue;
      const isUip = --this.pending === 0;
      if (isUip && (stopAtFirstUip || reasons[variable] === NONE)) break;
      this.resolve(literals[index]);
      if (meter.spent) yield;
    }
    learned.items[0] = negate(literals[index]);

    if (this.cut === 'decisions') yield* this.resolveLowerLevels(index);
    this.minimizer?.minimize(learned);
    if (this.bumpsReasons) for (let i = 1; i < learned.length; i++) this.involveCauses(learned.items[i]);
    for (let i = 0; i < involved.length; i++) seen[involved.items[i]] = 0;
    if (learned.length <= READABLE_SIZE) this.sortByVariable();
    this.measure();
  }

  private resolve(literal: Literal): void {
    const { arena, trail, sink } = this.state;
    const reason = trail.reasons[variableOf(literal)];
    sink?.resolve(literal, arena.idOf(reason));
    this.include(reason);
  }

  /** Adds the literals that are new. What is false at level 0 is false for good, and is left out. */
  private include(clause: Clause): void {
    const { seen, state } = this;
    const { memory } = state.arena;
    const { levels, level } = state.trail;
    const end = clause + memory[clause + SIZE];
    state.arena.markUsed(clause, state.counts.conflicts);
    for (let k = clause; k < end; k++) {
      const variable = variableOf(memory[k]);
      if (seen[variable] === 1 || levels[variable] === 0) continue;
      seen[variable] = 1;
      this.involved.push(variable);
      if (levels[variable] === level) this.pending++;
      else this.learned.push(memory[k]);
    }
    state.meter.charge(end - clause);
  }

  /** Goes on down the trail until only decisions are left. */
  private *resolveLowerLevels(from: number): Work {
    const { trail, meter } = this.state;
    const decisions: Literal[] = [];
    for (let index = from; index >= trail.lengthAt(0); index--) {
      const literal = trail.literals[index];
      if (this.seen[variableOf(literal)] === 0) continue;
      if (trail.reasons[variableOf(literal)] === NONE) decisions.push(literal);
      else this.resolve(literal);
      if (meter.spent) yield;
    }
    this.learned.length = 0;
    for (const decision of decisions) this.learned.push(negate(decision));
  }

  private involveCauses(literal: Literal): void {
    const { seen } = this;
    const { memory } = this.state.arena;
    const { levels, reasons } = this.state.trail;
    const reason = reasons[variableOf(literal)];
    if (reason === NONE) return;
    for (let k = reason, end = reason + memory[reason + SIZE]; k < end; k++) {
      const variable = variableOf(memory[k]);
      if (seen[variable] === 1 || levels[variable] === 0) continue;
      seen[variable] = 1;
      this.involved.push(variable);
    }
  }

  private sortByVariable(): void {
    const { items, length } = this.learned;
    for (let i = 2; i < length; i++) {
      const literal = items[i];
      let place = i;
      for (; place > 1 && items[place - 1] > literal; place--) items[place] = items[place - 1];
      items[place] = literal;
    }
  }

  /** Finds the glue and the jump's level, and brings a literal of that level to second place, to be watched. */
  private measure(): void {
    const { items, length } = this.learned;
    const { trail, counts } = this.state;
    let highest = 1;
    this.glue = 1;
    this.jumpLevel = 0;
    for (let i = 1; i < length; i++) {
      const level = trail.levels[variableOf(items[i])];
      if (this.countedIn[level] === counts.conflicts) continue;
      this.countedIn[level] = counts.conflicts;
      this.glue++;
      if (level > this.jumpLevel) {
        this.jumpLevel = level;
        highest = i;
      }
    }
    const watch = items[highest];
    items[highest] = items[1];
    items[1] = watch;
  }
}
