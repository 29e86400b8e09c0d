import { toNumber } from './problems.ts';

/** The clauses and the trail, rebuilt from events alone. Literals are DIMACS numbers. */
export class Replay {
  /** By id; undefined once forgotten. */
  clauses;
  trail = [];
  /** By true literal: its level, its place on the trail, and its reason or opening. */
  facts = new Map();
  assumptions = [];
  lastValues = new Map();

  constructor(clauses) {
    this.clauses = clauses.map((clause) => [...new Set(clause)]);
  }

  get level() {
    return this.assumptions.length;
  }

  isTrue = (number) => this.facts.has(number);
  isFalse = (number) => this.facts.has(-number);
  isOpen = (number) => !this.isTrue(number) && !this.isFalse(number);
  levelOf = (number) => (this.facts.get(number) ?? this.facts.get(-number)).level;
  openClauses = () => this.clauses.filter((clause) => clause && !clause.some(this.isTrue));

  assign(number, why) {
    if ('opening' in why) this.assumptions.push(number);
    this.facts.set(number, { level: this.level, place: this.trail.length, ...why });
    this.trail.push(number);
  }

  backtrack(level) {
    while (this.trail.length > 0 && this.levelOf(this.trail.at(-1)) > level) {
      const number = this.trail.pop();
      this.facts.delete(number);
      this.lastValues.set(Math.abs(number), number);
    }
    this.assumptions.length = level;
  }

  /** Whether assuming these literals leads to a conflict by unit propagation over the clauses and `lemmas`. */
  refutes(assumed, lemmas = []) {
    const truths = new Set(assumed);
    const clauses = [...this.clauses.filter(Boolean), ...lemmas];
    for (let size = -1; size !== truths.size; ) {
      size = truths.size;
      for (const clause of clauses) {
        if (clause.some((number) => truths.has(number))) continue;
        const open = clause.filter((number) => !truths.has(-number));
        if (open.length === 0) return true;
        if (open.length === 1) truths.add(open[0]);
      }
    }
    return false;
  }

  /** Whether every path back from the true literal ends in one of `known` or at level 0. */
  follows(number, known) {
    const { reason } = this.facts.get(number);
    const covered = (cause) => known.has(cause) || this.levelOf(cause) === 0 || this.follows(cause, known);
    return reason >= 0 && this.clauses[reason].every((other) => other === number || covered(-other));
  }
}

export const numbersOf = (literals, count) => Array.from(literals.subarray(0, count), toNumber);
