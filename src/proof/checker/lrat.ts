/**
 * LRAT is checked forwards, and with no search: under a lemma's negation, each hint must be unit until one is false.
 * Between lemmas no literal has a value. Only the hints that did something are kept, under the store's ids.
 */
import { DerivationBuilder } from './derivation.ts';
import { type Cnf, describeLemma, lemmaAt, type Refutation, Rejection } from './proof.ts';
import type { Scanner } from './scanner.ts';
import { type Clause, ClauseStore, FLAGS, ID, LIVE, NO_CLAUSE, SIZE } from './store.ts';
import { Words, withRoom } from './words.ts';

const NO_CODE = 0;

export class LratCheck {
  private readonly cnf: Cnf;
  private readonly scanner: Scanner;
  private readonly store: ClauseStore;
  /** The live lemmas, by the file's ids. */
  private readonly lemmas = new Map<number, Clause>();
  private readonly checked = new DerivationBuilder();
  private readonly ratIds = new Set<number>();
  /** By code: 1 if true. */
  private isTrue: Int32Array = new Int32Array(0);
  private readonly trail = new Words();
  private readonly literals = new Words();
  private readonly hints = new Words();
  private readonly usedHints = new Words();
  private nextHint = 0;
  private place = 0;

  constructor(cnf: Cnf, scanner: Scanner) {
    this.cnf = cnf;
    this.scanner = scanner;
    this.store = new ClauseStore(cnf);
    for (const clause of this.store.clauses.filled.subarray(1)) this.store.memory[clause + FLAGS] |= LIVE;
  }

  /** Reads up to the empty clause. Throws a Rejection. */
  run(): Refutation {
    const { scanner, literals, hints } = this;
    while (scanner.hasStep()) {
      this.place = scanner.place;
      literals.size = 0;
      hints.size = 0;
      const id = scanner.lemmaId();
      if (id !== undefined) scanner.readList(literals);
      scanner.readList(hints);
      if (id === undefined) for (const doomed of hints.filled) this.delete(doomed);
      else {
        this.add(id);
        if (literals.size === 0) return this.trim();
      }
    }
    throw new Rejection('the proof ends without a refutation');
  }

  private find(id: number): Clause {
    const { store } = this;
    const clause = id > 0 && id <= store.inputCount ? store.clauses.data[id] : this.lemmas.get(id);
    return clause !== undefined && store.has(clause, LIVE) ? clause : NO_CLAUSE;
  }

  private delete(id: number): void {
    const clause = this.find(id);
    if (clause !== NO_CLAUSE) this.store.memory[clause + FLAGS] &= ~LIVE;
    this.lemmas.delete(id);
  }

  private add(id: number): void {
    const { store, literals } = this;
    if (id <= store.inputCount || this.lemmas.has(id)) throw this.reject(`cannot have the id ${id}, which is not free`);
    const lemma = store.stage(literals.data, 0, literals.size);
    this.isTrue = withRoom(this.isTrue, store.codeLimit);
    this.nextHint = 0;
    this.usedHints.size = 0;
    if (!this.falsify(lemma, NO_CODE) && !this.followHints()) this.checkRat(lemma);
    this.cutBack(0);
    store.keep(lemma);
    store.memory[lemma + FLAGS] |= LIVE;
    this.lemmas.set(id, lemma);
    this.checked.add(store.memory[lemma + ID], literals.filled, this.usedHints.filled);
  }

  private checkRat(lemma: Clause): void {
    const { store, hints } = this;
    if (this.literals.size === 0) throw this.reject('has hints that end without a conflict');
    const against = store.memory[lemma] ^ 1;
    const cases = new Map<Clause, number>();
    for (let k = this.nextHint; k < hints.size; k++)
      if (hints.data[k] < 0) cases.set(this.cited(-hints.data[k]), k + 1);
    const shared = this.trail.size;
    for (const partner of store.liveWith(against)) {
      this.usedHints.add(-store.memory[partner + ID]);
      this.nextHint = cases.get(partner) ?? hints.size;
      if (!this.falsify(partner, against) && !this.followHints()) {
        const resolvent = store.codesOf(partner).map((code) => store.literalOf(code));
        const asRat = cases.size > 0 ? ` for the resolvent with "${resolvent.join(' ')} 0"` : '';
        throw this.reject(`has hints that end without a conflict${asRat}`);
      }
      this.cutBack(shared);
    }
    this.ratIds.add(store.clauses.size);
  }

  /** Assumes the negation of each literal. Returns true if that is a conflict already. */
  private falsify(clause: Clause, except: number): boolean {
    for (const code of this.store.codesOf(clause)) {
      if (code === except) continue;
      if (this.isTrue[code]) return true;
      if (!this.isTrue[code ^ 1]) this.assign(code ^ 1);
    }
    return false;
  }

  /** Propagates by the hints, up to the next RAT case. Returns whether it met a conflict. */
  private followHints(): boolean {
    const { hints, isTrue } = this;
    const { memory } = this.store;
    while (this.nextHint < hints.size && hints.data[this.nextHint] > 0) {
      const id = hints.data[this.nextHint++];
      const clause = this.cited(id);
      let unit = NO_CODE;
      for (let at = clause, end = clause + memory[clause + SIZE]; at < end; at++) {
        if (isTrue[memory[at] ^ 1]) continue;
        if (unit !== NO_CODE) throw this.reject(`has the hint ${id}, which is neither unit nor false`);
        unit = memory[at];
      }
      if (unit !== NO_CODE && isTrue[unit]) continue;
      this.usedHints.add(memory[clause + ID]);
      if (unit === NO_CODE) return true;
      this.assign(unit);
    }
    return false;
  }

  private cited(id: number): Clause {
    const clause = this.find(id);
    if (clause === NO_CLAUSE) throw this.reject(`has the hint ${id}, but there is no such clause at that point`);
    return clause;
  }

  private assign(code: number): void {
    this.isTrue[code] = 1;
    this.trail.add(code);
  }

  private cutBack(size: number): void {
    while (this.trail.size > size) this.isTrue[this.trail.data[--this.trail.size]] = 0;
  }

  private reject(what: string): Rejection {
    return new Rejection(`${this.scanner.unit} ${this.place}: ${describeLemma(this.literals.filled)} ${what}`);
  }

  /** Keeps what the empty clause depends on. A RAT case goes if nothing later needs its partner. */
  private trim(): Refutation {
    const { inputCount } = this.store;
    const all = this.checked.asAdded;
    const lemmas = all.starts.length;
    const needed = new Uint8Array(inputCount + lemmas + 1).fill(1, -1);
    const builder = new DerivationBuilder();
    let ratLemmas = 0;
    for (let id = inputCount + lemmas; id > inputCount; id--) {
      if (!needed[id]) continue;
      const { literals, hints } = lemmaAt(all, id - inputCount - 1);
      let keeping = true;
      const kept = hints.filter((hint) => {
        if (hint < 0) keeping = needed[-hint] === 1;
        else if (keeping) needed[hint] = 1;
        return keeping;
      });
      builder.add(id, literals, kept);
      if (this.ratIds.has(id)) ratLemmas++;
    }
    const { derivation, core } = builder.reversed(inputCount);
    return { ok: true, core, lemmas, lemmasUsed: derivation.starts.length, ratLemmas, cnf: this.cnf, derivation };
  }
}
