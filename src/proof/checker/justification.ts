/**
 * Checks single lemmas against the live clauses, and writes down why they hold. Between checks the trail holds just the
 * fixed literals: those that propagate with no assumption. Whatever a hint cites is in the core, or is a fixed literal
 * that will get a unit lemma of its own, so that the chain behind it is spelled out once and not at every use.
 */
import { DerivationBuilder } from './derivation.ts';
import type { Propagation } from './propagation.ts';
import { type Clause, type ClauseStore, CORE, ID, NO_CLAUSE, SIZE } from './store.ts';
import { Words } from './words.ts';

const NO_CODE = 0;

export class Justification {
  readonly builder = new DerivationBuilder();
  ratLemmas = 0;
  private readonly store: ClauseStore;
  private readonly propagation: Propagation;
  /** By variable: for a fixed one, the id of the unit clause that says so; otherwise 0. */
  private readonly unitIds: Int32Array;
  /** By variable: whether a hint has cited its unit clause. */
  private readonly cited: Uint8Array;
  /** By variable: `round` if the current check has assumed it or has dealt with it. */
  private readonly seen: Int32Array;
  private round = 0;
  private readonly hints = new Words();
  private readonly chain = new Words();
  private readonly literals = new Words();

  /** Starts from the conflict that ends the proof. */
  constructor(store: ClauseStore, propagation: Propagation, conflict: Clause) {
    this.store = store;
    this.propagation = propagation;
    const variableLimit = store.codeLimit / 2;
    this.unitIds = new Int32Array(variableLimit);
    this.cited = new Uint8Array(variableLimit);
    this.seen = new Int32Array(variableLimit);
    for (const code of propagation.trail.subarray(0, propagation.length)) {
      const reason = propagation.reasons[code >> 1];
      const isUnit = store.memory[reason + SIZE] === 1;
      this.unitIds[code >> 1] = isUnit ? store.memory[reason + ID] : store.clauses.size + (code >> 1);
    }
    this.round++;
    this.explain(conflict);
    this.record(store.clauses.size, NO_CODE, NO_CLAUSE);
  }

  /** Takes fixed literals off the trail, and justifies those that were cited. */
  release(length: number): void {
    const { propagation, store } = this;
    while (propagation.length > length) {
      const code = propagation.trail[propagation.length - 1];
      const variable = code >> 1;
      const reason = propagation.reasons[variable];
      if (this.cited[variable] && store.memory[reason + SIZE] === 1) propagation.addToCore(reason);
      else if (this.cited[variable]) {
        this.seen[variable] = ++this.round;
        this.explain(reason);
        this.record(this.unitIds[variable], code, NO_CLAUSE);
      }
      this.unitIds[variable] = 0;
      propagation.cutBack(propagation.length - 1);
    }
  }

  /** Whether the lemma is RUP, or else RAT on the pivot. */
  justify(lemma: Clause, pivot: number): boolean {
    if (!this.refute(lemma, NO_CLAUSE, NO_CODE, true) && !this.isRat(lemma, pivot)) return false;
    this.record(this.store.memory[lemma + ID], pivot, lemma);
    return true;
  }

  /** Every resolvent is checked. Only those with the core need hints: the trimmed proof has deleted the rest by now. */
  private isRat(lemma: Clause, pivot: number): boolean {
    const { store } = this;
    for (const partner of store.liveWith(pivot ^ 1)) {
      const inCore = store.has(partner, CORE);
      if (inCore) this.hints.add(-store.memory[partner + ID]);
      if (!this.refute(lemma, partner, pivot ^ 1, inCore)) return false;
    }
    this.ratLemmas++;
    return true;
  }

  /** Whether there is a conflict once the lemma is false, and the partner too but for one literal. */
  private refute(lemma: Clause, partner: Clause, except: number, withHints: boolean): boolean {
    const { propagation } = this;
    const fixed = propagation.length;
    this.round++;
    let alreadyTrue = this.falsify(lemma, NO_CODE);
    if (alreadyTrue === NO_CODE && partner !== NO_CLAUSE) alreadyTrue = this.falsify(partner, except);
    const conflict = alreadyTrue === NO_CODE ? propagation.propagate(fixed) : NO_CLAUSE;
    if (withHints && conflict !== NO_CLAUSE) this.explain(conflict);
    // A literal that is true by assumption makes the resolvent a tautology, which needs no hint.
    if (withHints && alreadyTrue !== NO_CODE && this.seen[alreadyTrue >> 1] !== this.round) {
      this.citeUnit(alreadyTrue >> 1);
    }
    propagation.cutBack(fixed);
    return alreadyTrue !== NO_CODE || conflict !== NO_CLAUSE;
  }

  /** Assumes the negation of each literal. Returns one that is true, or NO_CODE. */
  private falsify(clause: Clause, except: number): number {
    const { propagation } = this;
    const { memory } = this.store;
    for (let at = clause, end = clause + memory[clause + SIZE]; at < end; at++) {
      const code = memory[at];
      if (code === except) continue;
      if (propagation.values[code] > 0) return code;
      if (propagation.values[code] === 0) propagation.assign(code ^ 1, NO_CLAUSE);
      this.seen[code >> 1] = this.round;
    }
    return NO_CODE;
  }

  /** Adds as hints the clauses that led to the conflict, in the order in which they propagated. */
  private explain(conflict: Clause): void {
    const { propagation, seen, round, unitIds, chain } = this;
    const { memory } = this.store;
    const { trail, reasons } = propagation;
    let unexplained = 0;
    let position = propagation.length;
    for (let clause = conflict; ; unexplained--) {
      chain.add(memory[clause + ID]);
      propagation.addToCore(clause);
      for (let at = clause, end = clause + memory[clause + SIZE]; at < end; at++) {
        const variable = memory[at] >> 1;
        if (seen[variable] === round) continue;
        seen[variable] = round;
        if (unitIds[variable] === 0) unexplained++;
        else this.citeUnit(variable);
      }
      if (unexplained === 0) break;
      do position--;
      while (seen[trail[position] >> 1] !== round);
      clause = reasons[trail[position] >> 1];
    }
    while (chain.size > 0) this.hints.add(chain.data[--chain.size]);
  }

  private citeUnit(variable: number): void {
    this.cited[variable] = 1;
    this.hints.add(this.unitIds[variable]);
  }

  /** Hands over the hints so far, for the clause of `first` and then the other literals of `rest`. */
  private record(id: number, first: number, rest: Clause): void {
    const { store, literals, hints } = this;
    if (first !== NO_CODE) literals.add(store.literalOf(first));
    const end = rest === NO_CLAUSE ? rest : rest + store.memory[rest + SIZE];
    for (let at = rest; at < end; at++) if (store.memory[at] !== first) literals.add(store.literalOf(store.memory[at]));
    this.builder.add(id, literals.filled, hints.filled);
    literals.size = 0;
    hints.size = 0;
  }
}
