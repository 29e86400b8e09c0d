/**
 * Unit propagation that prefers the core. Each live clause of two or more literals watches its first two, in the core's
 * lists or in the others'. Once propagation is done, a clause with a false watch has a true literal, and that stays so
 * when the trail is cut back to any earlier point at which propagation was done and the clause was live.
 */
import { type Clause, type ClauseStore, CORE, FLAGS, LIVE, NO_CLAUSE, SIZE } from './store.ts';
import { withRoom } from './words.ts';

/** A list's fields in `lists`: where its watches begin and end in the pool, and where its room ends. */
const BEGIN = 0;
const END = 1;
const LIMIT = 2;
const CORE_LIST = 4;
const listOf = (code: number, kind: number): number => 8 * code + kind;

export class Propagation {
  /** By code: 1 if true, -1 if false. */
  readonly values: Int8Array;
  /** By variable. */
  readonly reasons: Int32Array;
  readonly trail: Int32Array;
  length = 0;
  /** Watches looked at, as a measure of work. Its reader resets it. */
  work = 0;
  private readonly memory: Int32Array;
  private readonly lists: Int32Array;
  /** A watch is two words: a literal whose truth saves the visit, and the clause. */
  private pool: Int32Array = new Int32Array(1024);
  private poolEnd = 0;
  /** How far into its list a visit got before it stopped for a unit, or -1 if it reached the end. */
  private stoppedAt = -1;

  /** The store is complete. */
  constructor({ memory, codeLimit }: ClauseStore) {
    this.memory = memory;
    this.values = new Int8Array(codeLimit);
    this.reasons = new Int32Array(codeLimit / 2);
    this.trail = new Int32Array(codeLimit / 2);
    this.lists = new Int32Array(listOf(codeLimit, 0));
  }

  assign(code: number, reason: Clause): void {
    this.values[code] = 1;
    this.values[code ^ 1] = -1;
    this.reasons[code >> 1] = reason;
    this.trail[this.length++] = code;
  }

  cutBack(length: number): void {
    const { values, trail } = this;
    for (let i = length; i < this.length; i++) {
      values[trail[i]] = 0;
      values[trail[i] ^ 1] = 0;
    }
    this.length = length;
  }

  /** Adds a clause for the first time, and propagates. Returns a clause that is false, or NO_CLAUSE. */
  introduce(clause: Clause): Clause {
    const { memory, values } = this;
    let open = 0;
    for (let at = clause, end = clause + memory[clause + SIZE]; at < end && open < 2; at++) {
      const code = memory[at];
      if (values[code] < 0) continue;
      memory[at] = memory[clause + open];
      memory[clause + open++] = code;
    }
    this.attach(clause);
    if (open === 0) return clause;
    if (open === 2 || values[memory[clause]] > 0) return NO_CLAUSE;
    this.assign(memory[clause], clause);
    return this.propagate(this.length - 1);
  }

  /** A clause that comes back watches what it watched when it left, which keeps the invariant. */
  attach(clause: Clause): void {
    const { memory } = this;
    memory[clause + FLAGS] |= LIVE;
    if (memory[clause + SIZE] < 2) return;
    const kind = this.kindOf(clause);
    this.watch(listOf(memory[clause], kind), memory[clause + 1], clause);
    this.watch(listOf(memory[clause + 1], kind), memory[clause], clause);
  }

  detach(clause: Clause): void {
    const { memory } = this;
    memory[clause + FLAGS] &= ~LIVE;
    if (memory[clause + SIZE] < 2) return;
    this.unwatch(listOf(memory[clause], this.kindOf(clause)), clause);
    this.unwatch(listOf(memory[clause + 1], this.kindOf(clause)), clause);
  }

  /** The clause is live. */
  addToCore(clause: Clause): void {
    if (this.memory[clause + FLAGS] & CORE) return;
    this.detach(clause);
    this.memory[clause + FLAGS] |= CORE;
    this.attach(clause);
  }

  /** A clause that forces a literal holds it first. */
  isReason(clause: Clause): boolean {
    const code = this.memory[clause];
    return this.values[code] > 0 && this.reasons[code >> 1] === clause;
  }

  /**
   * Propagates the trail from `head` on. A clause outside the core gets a turn only when the core has nothing left to
   * give, so that few new lemmas come to need a check. Returns a clause that is false, or NO_CLAUSE.
   */
  propagate(head: number): Clause {
    const { trail } = this;
    let coreHead = head;
    let otherHead = head;
    let offset = 0;
    while (otherHead < this.length) {
      const inCore = coreHead < this.length;
      const conflict = inCore
        ? this.visit(trail[coreHead++] ^ 1, CORE_LIST, 0)
        : this.visit(trail[otherHead] ^ 1, 0, offset);
      if (conflict !== NO_CLAUSE) return conflict;
      if (inCore) continue;
      offset = Math.max(this.stoppedAt, 0);
      if (this.stoppedAt < 0) otherHead++;
    }
    return NO_CLAUSE;
  }

  /** Goes through one list of a false literal. Outside the core it stops at the first unit. */
  private visit(falsified: number, kind: number, offset: number): Clause {
    const { memory, values, lists } = this;
    let { pool } = this;
    const list = listOf(falsified, kind);
    const begin = lists[list + BEGIN];
    let end = lists[list + END];
    let conflict = NO_CLAUSE;
    this.stoppedAt = -1;
    this.work += 1 + ((end - begin - offset) >> 1);
    for (let at = begin + offset; at < end; ) {
      if (values[pool[at]] > 0) {
        at += 2;
        continue;
      }
      const clause = pool[at + 1];
      const other = memory[clause] ^ memory[clause + 1] ^ falsified;
      if (values[other] > 0) {
        pool[at] = other;
        at += 2;
        continue;
      }
      const last = clause + memory[clause + SIZE];
      let k = clause + 2;
      while (k < last && values[memory[k]] < 0) k++;
      if (k < last && values[memory[k]] > 0) {
        pool[at] = memory[k];
        at += 2;
        continue;
      }
      memory[clause] = other;
      if (k < last) {
        const replacement = memory[k];
        memory[clause + 1] = replacement;
        memory[k] = falsified;
        end -= 2;
        pool[at] = pool[end];
        pool[at + 1] = pool[end + 1];
        this.watch(listOf(replacement, kind), other, clause);
        pool = this.pool;
        continue;
      }
      memory[clause + 1] = falsified;
      if (values[other] < 0) {
        conflict = clause;
        break;
      }
      this.assign(other, clause);
      at += 2;
      if (kind !== CORE_LIST) {
        this.stoppedAt = at - begin;
        break;
      }
    }
    lists[list + END] = end;
    return conflict;
  }

  private kindOf(clause: Clause): number {
    return this.memory[clause + FLAGS] & CORE ? CORE_LIST : 0;
  }

  private watch(list: number, blocker: number, clause: Clause): void {
    const { lists } = this;
    if (lists[list + END] === lists[list + LIMIT]) this.enlarge(list);
    const at = lists[list + END];
    this.pool[at] = blocker;
    this.pool[at + 1] = clause;
    lists[list + END] = at + 2;
  }

  private unwatch(list: number, clause: Clause): void {
    const { lists, pool } = this;
    const last = lists[list + END] - 2;
    let at = last;
    while (pool[at + 1] !== clause) at -= 2;
    pool[at] = pool[last];
    pool[at + 1] = pool[last + 1];
    lists[list + END] = last;
  }

  /** Moves a full list to the end of the pool, with twice the room. */
  private enlarge(list: number): void {
    const { lists, poolEnd } = this;
    const used = lists[list + END] - lists[list + BEGIN];
    this.poolEnd += Math.max(2 * used, 8);
    this.pool = withRoom(this.pool, this.poolEnd);
    this.pool.copyWithin(poolEnd, lists[list + BEGIN], lists[list + END]);
    lists[list + BEGIN] = poolEnd;
    lists[list + END] = poolEnd + used;
    lists[list + LIMIT] = this.poolEnd;
  }
}
