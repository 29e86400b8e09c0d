/**
 * Every clause of the input and the proof, in one array, with no literal twice. Variables are renumbered densely as
 * they appear, so memory follows the size of the text and not its highest number. Variable v has the codes 2v and 2v + 1.
 */
import type { Cnf } from './proof.ts';
import { Words, withRoom } from './words.ts';

/** Where a clause's first literal lies in `memory`. Its fields lie just before. */
export type Clause = number;
export const NO_CLAUSE: Clause = 0;

export const SIZE = -1;
export const ID = -2;
export const FLAGS = -3;
const FIELDS = 3;

/** Added and not deleted, at the point of the proof where the checker is. */
export const LIVE = 1;
/** The refutation depends on it. */
export const CORE = 2;
const TAUTOLOGY = 4;

/** Higher numbers go through a map, so that one huge number costs nothing. */
const TABLE_LIMIT = 1 << 23;

export class ClauseStore {
  memory: Int32Array;
  /** By id, from 1. */
  readonly clauses = new Words();
  readonly inputCount: number;
  private end = 0;
  private readonly numbers = new Words();
  private table: Int32Array = new Int32Array(1024);
  private readonly beyondTable = new Map<number, number>();
  /** By code: the `stamp` of the last clause that was staged with it. */
  private stamps: Int32Array = new Int32Array(1024);
  private stamp = 0;
  private readonly occurrences = new Map<number, Clause[]>();
  private indexed = 1;

  constructor({ starts, literals }: Cnf) {
    this.inputCount = starts.length - 1;
    this.memory = new Int32Array(literals.length + FIELDS * starts.length);
    this.clauses.add(NO_CLAUSE);
    this.numbers.add(0);
    for (let i = 0; i < this.inputCount; i++) this.keep(this.stage(literals, starts[i], starts[i + 1]));
  }

  /** One more than the highest code. */
  get codeLimit(): number {
    return 2 * this.numbers.size;
  }

  /** Writes a clause after the last one. The next to be staged overwrites it, unless it is kept. */
  stage(source: Int32Array, from: number, to: number): Clause {
    const clause = this.end + FIELDS;
    this.memory = withRoom(this.memory, clause + to - from);
    const { memory } = this;
    const stamp = ++this.stamp;
    let size = 0;
    let flags = 0;
    for (let at = from; at < to; at++) {
      const code = this.codeOf(source[at]);
      if (this.stamps[code] === stamp) continue;
      if (this.stamps[code ^ 1] === stamp) flags = TAUTOLOGY;
      this.stamps[code] = stamp;
      memory[clause + size++] = code;
    }
    memory[clause + SIZE] = size;
    memory[clause + FLAGS] = flags;
    return clause;
  }

  /** Gives the staged clause the next id. */
  keep(staged: Clause): void {
    this.memory[staged + ID] = this.clauses.size;
    this.clauses.add(staged);
    this.end = staged + this.memory[staged + SIZE];
  }

  /** Whether the clause has the same literals as the staged one. */
  matches(clause: Clause, staged: Clause): boolean {
    const { memory } = this;
    const size = memory[staged + SIZE];
    if (memory[clause + SIZE] !== size) return false;
    for (let k = 0; k < size; k++) if (this.stamps[memory[clause + k]] !== this.stamp) return false;
    return true;
  }

  has(clause: Clause, flag: number): boolean {
    return (this.memory[clause + FLAGS] & flag) !== 0;
  }

  codesOf(clause: Clause): Int32Array {
    return this.memory.subarray(clause, clause + this.memory[clause + SIZE]);
  }

  /** The live clauses that a RAT step must answer for. Most proofs never ask, so the index is built on demand. */
  liveWith(code: number): Clause[] {
    for (; this.indexed < this.clauses.size; this.indexed++) {
      const clause = this.clauses.data[this.indexed];
      if (this.has(clause, TAUTOLOGY)) continue;
      for (const member of this.codesOf(clause)) {
        const list = this.occurrences.get(member);
        if (list) list.push(clause);
        else this.occurrences.set(member, [clause]);
      }
    }
    return (this.occurrences.get(code) ?? []).filter((clause) => this.has(clause, LIVE));
  }

  literalOf(code: number): number {
    const number = this.numbers.data[code >> 1];
    return code & 1 ? -number : number;
  }

  codeOf(literal: number): number {
    const number = Math.abs(literal);
    const known = number < this.table.length ? this.table[number] : this.beyondTable.get(number);
    return 2 * (known || this.newVariable(number)) + (literal < 0 ? 1 : 0);
  }

  private newVariable(number: number): number {
    const variable = this.numbers.size;
    this.numbers.add(number);
    this.stamps = withRoom(this.stamps, this.codeLimit);
    // Doubling from a power of two, the table never passes its limit and so never covers a number in the map.
    while (number < TABLE_LIMIT && number >= this.table.length)
      this.table = withRoom(this.table, 2 * this.table.length);
    if (number < TABLE_LIMIT) this.table[number] = variable;
    else this.beyondTable.set(number, variable);
    return variable;
  }
}
