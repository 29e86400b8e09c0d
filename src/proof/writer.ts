/**
 * Turns any solver's events into DRAT. The invariant: from the open assumptions, unit propagation on the input and the
 * live lemmas finds every value that the solver knows, and carries a value across every equivalence that it knows.
 * So a fact needs a lemma only if propagation would miss it. Pure literals are the exception to the invariant, and need
 * none: they are false only in satisfied clauses, so no conflict depends on them. The same goes for a whole autarky.
 */

import type { Encoding } from '../logic/encoding.ts';
import { IntList } from '../logic/int-list.ts';
import { FALSE, isConstant, type Literal, negate, TRUE } from '../logic/literal.ts';
import { clausesOfFact } from '../logic/relation.ts';
import { putIn, RULES } from '../logic/rules.ts';
import { BOTH_FAILED, CHOSEN, type EventSink, Opening, type Verdict } from '../trace/events.ts';
import { CONTRADICTION, type Inference, type Join } from '../trace/inference.ts';
import { KnuthTopic } from '../trace/lookahead-notes.ts';
import type { Numbering } from './check-instance.ts';
import type { Proof } from './checker/proof.ts';
import { Tape } from './tape.ts';

/** The limit on a proof's literals and steps together, at four bytes each. */
const MOST_PROOF_WORDS = 2 ** 26;

export class ProofWriter implements EventSink {
  readonly fine = false;
  readonly wantsScores = false;
  readonly wantsProof = true;
  /** The solver took a step that keeps the clauses satisfiable, but that DRAT cannot express. There is no proof. */
  hasGap = false;
  private readonly encoding: Encoding;
  private readonly tape: Tape;
  /** By level, from 1. A flip stands here as TRUE, since the lemma that refuted its decision implies it. */
  private readonly assumptions = new IntList();
  /** By level, from 1: what the assumption is equivalent to. That is TRUE, except in a dilemma on a pair. */
  private readonly partners = new IntList();
  /** By level, from 1: the length of `local`, and the end of the tape, when it opened. */
  private readonly localMarks = new IntList();
  private readonly tapeMarks = new IntList();
  /** The live lemmas that matter only while their level is open. */
  private readonly local = new IntList();
  private readonly learned = new IntList();
  /** The end of the last step that outlives its level. */
  private lastingEnd = 0;
  /** A conflict gets its lemma late, because a learned clause or a blame set may come and say more. */
  private conflictUnwritten = false;
  /** Whether the last lemma in `local` is what the latest conflict taught. */
  private hasLesson = false;
  private refuted = false;
  private readonly clause = new IntList();

  /** Takes an `Instance`, or as much of one as it needs. */
  constructor({ encoding, names }: { encoding: Encoding; names: Numbering }, mostWords = MOST_PROOF_WORDS) {
    this.encoding = encoding;
    this.tape = new Tape(encoding.variableCount, names, mostWords);
  }

  /** The proof passed its limit and was dropped. */
  get overflowed(): boolean {
    return this.tape.overflowed;
  }

  /** A refutation once the run has ended in UNSAT, unless it overflowed or has a gap. It shares the writer's memory. */
  proof(): Proof {
    return this.tape.proof();
  }

  assume(literal: Literal, opening: number, partner = TRUE): void {
    this.writeConflict();
    this.hasLesson = false;
    const kind = opening & ~CHOSEN;
    // The first branch's lemmas stay until the merge.
    if (kind === Opening.secondBranch) this.assumptions.pop();
    else {
      this.localMarks.push(this.local.length);
      this.tapeMarks.push(this.tape.end);
    }
    this.partners.length = this.assumptions.length;
    this.partners.push(partner);
    this.assumptions.push(kind === Opening.flip ? TRUE : literal);
  }

  equate(a: Literal, b: Literal, triplet: number, rule: number): void {
    const { kind, premise } = RULES[rule];
    // Given a value, the triplet's own clauses propagate the conclusion. A lemma would only be slow to check.
    if (isConstant(premise[1]) || this.encoding.form === 'clauses') return;
    // From q ≡ r, a ⇔ triplet gives p only by cases on q. In the other rules, denying the conclusion propagates.
    this.writeFact(a, b, kind === 'iff' ? [putIn(premise[0], this.encoding.triplets, triplet)] : []);
  }

  conflict(): void {
    this.conflictUnwritten = true;
  }

  clash(a: Literal, b: Literal, triplet: number, rule: number): void {
    this.equate(a, b, triplet, rule);
    // a ≡ b and a ≡ ¬b propagate nothing until a has a value.
    if (!isConstant(a) && !isConstant(b)) this.writeLocal([a]);
    this.conflict();
  }

  infer({ fact }: Inference): void {
    if (fact === CONTRADICTION) this.conflict();
  }

  merge(failed: number, facts: Int32Array, count: number, join?: Join): void {
    this.writeConflict();
    const { branches = [], clauses = [] } = join?.proof ?? {};
    const top = this.assumptions.length - 1;
    const split = this.assumptions.items[top];
    branches.forEach((lemmas, branch) => {
      this.assumptions.items[top] = branch === 0 ? negate(split) : split;
      for (const lemma of lemmas) this.writeLocal(lemma);
    });
    this.assumptions.pop();
    const partner = this.partners.items[top];
    const from = this.localMarks.pop();
    const opened = this.tapeMarks.pop();
    if (count + clauses.length === 0 && failed !== BOTH_FAILED && opened >= this.lastingEnd) {
      // Most dilemmas find nothing, and those leave no trace.
      this.tape.rewind(opened);
      this.local.length = from;
      return;
    }
    const to = this.local.length;
    // A failed branch on a variable has left a lemma that propagates the other's assumption, so there are no cases.
    const cases = partner !== TRUE ? [split, partner] : failed === 0 ? [split] : [];
    for (let at = 0; at < count; at += 2) this.writeFact(facts[at], facts[at + 1], cases);
    for (const clause of failed === BOTH_FAILED ? [[]] : clauses) this.writeByCases(clause, cases);
    this.deleteLocal(from, to);
  }

  learn(literals: Int32Array, count: number): void {
    this.conflictUnwritten = false;
    if (this.overflowed) return;
    this.learned.push(this.tape.end);
    this.write(literals, count);
    this.lastingEnd = this.tape.end;
  }

  forget(clauses: Int32Array, count: number): void {
    if (this.encoding.form !== 'clauses' || this.overflowed) return;
    const inputCount = this.encoding.clauses.count;
    for (let k = 0; k < count; k++) this.tape.delete(this.learned.items[clauses[k] - inputCount]);
    this.lastingEnd = this.tape.end;
  }

  blame(assumptions: Int32Array, count: number): void {
    this.conflictUnwritten = false;
    this.clause.length = 0;
    for (let k = count - 1; k >= 0; k--) this.clause.push(negate(assumptions[k]));
    this.keepLocal();
    this.hasLesson = true;
  }

  /** The conflict's lesson comes along, since it justifies the flip or the failed literal that follows. */
  jump(level: number): void {
    this.writeConflict();
    if (level < this.assumptions.length) {
      this.deleteLocal(this.localMarks.items[level], this.local.length - (this.hasLesson ? 1 : 0));
      this.assumptions.length = level;
      this.localMarks.length = level;
      this.tapeMarks.length = level;
    }
    this.hasLesson = false;
  }

  restart(level: number): void {
    this.jump(level);
  }

  justify(literals: Int32Array, count: number): void {
    this.writeLocal(literals.subarray(0, count));
  }

  note(topic: string): void {
    this.hasGap ||= topic === KnuthTopic.conditionalAutarky;
  }

  finish(verdict: Verdict): void {
    if (verdict !== 'UNSAT') return;
    this.writeConflict();
    this.write(this.clause.items, 0);
  }

  derive(): void {}
  deepen(): void {}
  resolve(): void {}
  minimize(): void {}
  visit(): void {}
  rank(): void {}
  bump(): void {}
  aside(): void {}

  private writeConflict(): void {
    if (!this.conflictUnwritten) return;
    this.conflictUnwritten = false;
    this.writeLocal([]);
    this.hasLesson = true;
  }

  private writeFact(a: Literal, b: Literal, cases: readonly Literal[]): void {
    for (const clause of clausesOfFact([a, b])) this.writeByCases(clause, cases);
  }

  /** C ∨ x settles one case of x. With it, denying C propagates x, which settles the other. */
  private writeByCases(clause: readonly Literal[], cases: readonly Literal[]): void {
    const [split = TRUE, ...inner] = cases;
    const before = this.local.length;
    if (!isConstant(split)) {
      this.writeByCases([...clause, split], inner);
      if (inner.length > 0) this.writeLocal([...clause, negate(split), ...inner]);
    }
    const after = this.local.length;
    this.writeLocal(clause);
    this.deleteLocal(before, after);
  }

  /** The lemma that the open assumptions imply a clause, which may hold constants. */
  private writeLocal(literals: Iterable<Literal>): void {
    const { clause } = this;
    clause.length = 0;
    for (const literal of literals) {
      if (literal === TRUE) return;
      if (literal !== FALSE && !this.has(literal, clause.length)) clause.push(literal);
    }
    this.writeUnder(this.assumptions.length, clause.length);
  }

  /** Adds the denials of the assumptions up to a level. x ≡ y is no literal, so it takes a lemma for each value of x. */
  private writeUnder(levels: number, distinctBelow: number): void {
    const { clause, assumptions, partners } = this;
    for (let level = levels - 1; level >= 0; level--) {
      const denial = negate(assumptions.items[level]);
      const partner = partners.items[level];
      if (partner === TRUE) {
        if (denial !== FALSE && !this.has(denial, distinctBelow)) clause.push(denial);
        continue;
      }
      const { length } = clause;
      for (const value of [0, 1]) {
        clause.length = length;
        const pair = [denial ^ value, negate(partner) ^ value];
        if (pair.some((literal) => this.has(negate(literal), length))) continue;
        for (const literal of pair) if (!this.has(literal, length)) clause.push(literal);
        this.writeUnder(level, clause.length);
      }
      return;
    }
    this.keepLocal();
  }

  /** Whether it is among the first so many literals of the lemma being written. */
  private has(literal: Literal, count: number): boolean {
    for (let at = 0; at < count; at++) if (this.clause.items[at] === literal) return true;
    return false;
  }

  private keepLocal(): void {
    if (this.overflowed) return;
    this.local.push(this.tape.end);
    this.write(this.clause.items, this.clause.length);
  }

  private write(literals: Int32Array, count: number): void {
    if (!this.refuted) this.tape.add(literals, count);
    this.refuted ||= count === 0;
  }

  /** Newest first, which is the order in which a checker finds them soonest. */
  private deleteLocal(from: number, to: number): void {
    const { local } = this;
    if (from >= to || this.refuted || this.overflowed) return;
    for (let at = to - 1; at >= from; at--) this.tape.delete(local.items[at]);
    local.items.copyWithin(from, to, local.length);
    local.length -= to - from;
  }
}
