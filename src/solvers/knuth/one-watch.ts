/**
 * What Algorithms B and D share. Each clause watches the literal in its first cell, which is never false once a move is
 * complete. Taking values back makes nothing false, so watches are never restored.
 */
import { IntList } from '../../logic/int-list.ts';
import {
  type Assignment,
  isNegative,
  type Literal,
  negate,
  positive,
  type Variable,
  variableOf,
} from '../../logic/literal.ts';
import { Ring } from '../../logic/ring.ts';
import { END, WatchChains } from '../../logic/watch-chains.ts';
import { CHOSEN, Opening, Visit } from '../../trace/events.ts';
import { KnuthTopic } from '../../trace/knuth-notes.ts';
import type { Work } from '../search/meter.ts';
import type { Choices, Task } from '../solver.ts';
import { SlicedSolver } from './sliced-solver.ts';

/** Knuth's move codes. Each is one more where the variable is set false. */
export const [FIRST_TRY, SECOND_TRY, FORCED] = [0, 2, 4];

/** Returned in place of a clause: the slice ran out, so ask again in the next one. */
export const UNFINISHED = -2;

/** Snapshots lie this many times their own length apart, which bounds both their memory and the replay. */
const GAP_PER_WORD = 2;
const LEAST_GAP = 1024;

export abstract class OneWatch extends SlicedSolver {
  protected readonly watches: WatchChains;
  /** Empty in Algorithm B. */
  protected readonly ring: Ring;
  /** By literal. */
  protected readonly isFalse: Uint8Array;
  /** Knuth's d. */
  protected deepest = 0;
  /** By depth, from 1: the literal made true, and the move code. */
  protected readonly path: Int32Array;
  protected readonly moves: Uint8Array;
  /** The depths whose move is a try. */
  private level = 0;
  private readonly choices: Choices;
  private readonly phase: string;
  private readonly words = new IntList();
  private untilSnapshot = 0;

  constructor(task: Task) {
    super(task);
    const { variableCount } = this;
    this.watches = new WatchChains(variableCount, this.clauseCount);
    this.ring = new Ring(variableCount);
    this.isFalse = new Uint8Array(2 * variableCount + 2);
    this.path = new Int32Array(variableCount + 1);
    this.moves = new Uint8Array(variableCount + 1);
    this.choices = task.choices;
    this.phase = task.settings.phase;
  }

  /** A clause has begun to watch the variable, or the variable has lost its value. Tells whether it joined the ring. */
  protected abstract wake(variable: Variable): boolean;

  /** Variables without a value are false. */
  model(): Assignment {
    const model = new Uint8Array(this.variableCount + 1).map((_, each) => this.isFalse[negate(positive(each))]);
    model[0] = 1;
    return model;
  }

  /** Tells whether there is anything to search, as there is not with an empty clause. */
  protected *start(): Work<boolean> {
    const empty = yield* this.load();
    for (let clause = this.clauseCount - 1; clause >= 0; clause--) {
      if (!this.isTautology(clause)) this.watches.push(this.cells[this.starts[clause]], clause);
      if (this.meter.spend(1)) yield;
    }
    for (let variable = this.variableCount; variable >= 1; variable--) {
      this.wake(variable);
      if (this.meter.spend(1)) yield;
    }
    this.snapshotIfDue();
    if (empty !== undefined) this.reportConflict(empty);
    return empty === undefined;
  }

  protected hasValue(variable: Variable): boolean {
    return this.isFalse[positive(variable)] + this.isFalse[negate(positive(variable))] > 0;
  }

  /** The first try for this variable, unless the user has chosen a literal for this decision. */
  protected branch(variable: Variable): void {
    const number = ++this.counts.decisions;
    const choice = this.choices.get(number);
    const isChosen = choice !== undefined && variableOf(choice) > 0 && !this.hasValue(variableOf(choice));
    if (choice !== undefined && !isChosen) this.passedOver.push(number);
    const literal = isChosen ? choice : this.firstTry(positive(variable));
    this.descend(literal, FIRST_TRY);
    this.level++;
    this.sink?.assume(literal, Opening.decision + (isChosen ? CHOSEN : 0));
  }

  protected descend(literal: Literal, move: number): void {
    this.snapshotIfDue();
    if (this.ring.has(variableOf(literal))) this.ring.remove(variableOf(literal));
    this.deepest++;
    this.path[this.deepest] = literal;
    this.moves[this.deepest] = move + Number(isNegative(literal));
    this.isFalse[negate(literal)] = 1;
  }

  /** Moves the watches off the literal that the last move made false. Returns a clause that cannot move, END or UNFINISHED. */
  protected moveWatches(): number {
    const { watches, cells, starts, words, sink } = this;
    const falsified = negate(this.path[this.deepest]);
    while (watches.isWatched(falsified)) {
      if (this.meter.spent) return UNFINISHED;
      const clause = watches.first[falsified];
      const cell = this.replacementIn(clause);
      if (cell === END) break;
      const watch = cells[cell];
      cells[cell] = falsified;
      cells[starts[clause]] = watch;
      watches.moveFirst(falsified, watch);
      const joined = Number(this.wake(variableOf(watch)));
      this.untilSnapshot--;
      if (sink?.fine) sink.visit(clause, falsified, Visit.moved, watch, joined);
      else if (sink) {
        words.push(clause);
        words.push(watch);
        words.push(joined);
      }
    }
    if (words.length > 0) sink?.note(KnuthTopic.moves, falsified, words.items, words.length);
    words.length = 0;
    return watches.first[falsified];
  }

  /** The first cell after the watch whose literal is not false, or END. */
  protected replacementIn(clause: number): number {
    const end = this.starts[clause + 1];
    let cell = this.starts[clause] + 1;
    while (cell < end && this.isFalse[this.cells[cell]]) cell++;
    this.counts.visits++;
    this.meter.charge(cell - this.starts[clause]);
    return cell < end ? cell : END;
  }

  protected reportConflict(clause: number): void {
    this.counts.conflicts++;
    this.sink?.conflict(clause);
  }

  /** Goes back to the latest first try and makes it the second. Tells whether there was one. */
  protected backtrack(): boolean {
    const { path, moves, isFalse, words, sink } = this;
    let depth = this.deepest;
    while (depth > 0 && moves[depth] >= SECOND_TRY) depth--;
    if (depth === 0) return false;
    this.meter.charge(this.deepest - depth);
    for (; this.deepest > depth; this.deepest--) {
      const undone = path[this.deepest];
      isFalse[negate(undone)] = 0;
      if (moves[this.deepest] < FORCED) this.level--;
      if (this.wake(variableOf(undone))) words.push(variableOf(undone));
    }
    if (words.length > 0) sink?.aside(KnuthTopic.rejoined, words.items, words.length);
    words.length = 0;
    sink?.jump(this.level - 1);
    moves[depth] = 3 - moves[depth];
    path[depth] = negate(path[depth]);
    isFalse[path[depth]] = 0;
    isFalse[negate(path[depth])] = 1;
    sink?.assume(path[depth], Opening.flip);
    return true;
  }

  /** Knuth's rule tries true only where that satisfies a watching clause and disturbs none. */
  private firstTry(literal: Literal): Literal {
    const { watches, phase } = this;
    const triesTrue =
      phase === 'watches' ? watches.isWatched(literal) && !watches.isWatched(negate(literal)) : phase === 'true';
    return triesTrue ? literal : negate(literal);
  }

  /** Counts one step towards the next snapshot. */
  protected snapshotIfDue(): void {
    if (!this.sink || --this.untilSnapshot > 0) return;
    const { watches, ring } = this;
    const words = new Int32Array(watches.first.length + watches.link.length + ring.size);
    words.set(watches.first);
    words.set(watches.link, watches.first.length);
    for (let k = 1, variable = ring.head; k <= ring.size; k++, variable = ring.next[variable])
      words[words.length - k] = variable;
    this.sink.aside(KnuthTopic.snapshot, words, words.length);
    this.untilSnapshot = Math.max(GAP_PER_WORD * words.length, LEAST_GAP);
  }
}
