import { IntList } from '../logic/int-list.ts';
import { type Literal, TRUE } from '../logic/literal.ts';
import { type Bumps, CHOSEN, type EventSink, Opening, type Ranking, type Verdict } from './events.ts';
import { CONTRADICTION, INFERENCES, type Inference, type Join, packLists } from './inference.ts';
import { Kind, Log, NO_WORDS } from './log.ts';
import { ScoreNotes } from './score-notes.ts';

export const VERDICTS: readonly Verdict[] = ['SAT', 'UNSAT', 'UNKNOWN'];
export const OPENING_BITS = 4;

/** The steps of each dilemma, by its number from 0; a step that has not happened is 0. */
export interface Dilemmas {
  readonly firsts: IntList;
  readonly seconds: IntList;
  readonly merges: IntList;
}

/** The sink that writes events to a log. `read.ts` turns them back into objects. */
export class Recorder implements EventSink {
  readonly log: Log;
  readonly fine: boolean;
  readonly scores: ScoreNotes;
  readonly dilemmas: Dilemmas = { firsts: new IntList(), seconds: new IntList(), merges: new IntList() };
  /** By topic: the step from which each aside holds, and the address of its words. */
  readonly asides = new Map<string, { readonly steps: IntList; readonly addresses: IntList }>();
  readonly wantsProof = false;
  wantsScores = true;
  private readonly openDilemmas = new IntList();
  private readonly scratch = new Int32Array(4);

  constructor(fine = false, maxSteps?: number) {
    this.log = new Log(maxSteps);
    this.fine = fine;
    this.scores = new ScoreNotes(this.log);
  }

  assume(literal: Literal, opening: number, partner = TRUE): void {
    const role = opening & ~CHOSEN;
    if (role < Opening.firstBranch) {
      this.log.push(Kind.assume, literal, opening);
      return;
    }
    const { firsts, seconds, merges } = this.dilemmas;
    const dilemma =
      role === Opening.firstBranch ? firsts.length : this.openDilemmas.items[this.openDilemmas.length - 1];
    this.log.push(Kind.assume, literal, (dilemma << OPENING_BITS) | opening);
    if (this.log.full) return;
    const { partners } = this.log;
    while (partner !== TRUE && partners.length <= dilemma) partners.push(partners.length < dilemma ? TRUE : partner);
    if (role === Opening.secondBranch) seconds.items[dilemma] = this.log.lastStep;
    else {
      this.openDilemmas.push(dilemma);
      firsts.push(this.log.lastStep);
      seconds.push(0);
      merges.push(0);
    }
  }

  derive(literal: Literal, reason: number): void {
    this.log.push(Kind.derive, literal, reason);
  }

  equate(a: Literal, b: Literal, triplet: number, rule: number): void {
    this.log.push(Kind.equate, a, this.store(3, b, triplet, rule));
  }

  conflict(reason: number): void {
    this.log.push(Kind.conflict, 0, reason);
  }

  clash(a: Literal, b: Literal, triplet: number, rule: number): void {
    this.log.push(Kind.clash, a, this.store(3, b, triplet, rule));
  }

  merge(failed: number, facts: Int32Array, count: number, join?: Join): void {
    if (this.log.full) return;
    const dilemma = this.openDilemmas.pop();
    const changes = join && join.added.length + join.dropped.length > 0;
    // The address of a change follows the pairs, and makes their count odd.
    const words = changes
      ? Int32Array.from([...facts.subarray(0, count), this.storeLists([join.dropped, ...join.added])])
      : facts;
    this.log.push(Kind.merge, (dilemma << 2) | failed, this.log.store(words, changes ? count + 1 : count));
    if (!this.log.full) this.dilemmas.merges.items[dilemma] = this.log.lastStep;
  }

  infer({ how, fact, constraints, relations, dropped, added }: Inference): void {
    const address = this.storeLists([fact ?? [], constraints, relations, dropped, ...added]);
    this.log.push(fact === CONTRADICTION ? Kind.refute : Kind.infer, INFERENCES.indexOf(how), address);
  }

  deepen(k: number): void {
    this.log.push(Kind.deepen, 0, k);
  }

  resolve(literal: Literal, reason: number): void {
    this.log.push(Kind.resolve, literal, reason);
  }

  minimize(literal: Literal, reason: number): void {
    this.log.push(Kind.minimize, literal, reason);
  }

  learn(literals: Int32Array, count: number, glue: number): void {
    this.log.push(Kind.learn, glue, this.log.store(literals, count));
  }

  blame(assumptions: Int32Array, count: number): void {
    this.log.push(Kind.blame, 0, this.log.store(assumptions, count));
  }

  forget(clauses: Int32Array, count: number): void {
    this.log.push(Kind.forget, 0, this.log.store(clauses, count));
  }

  jump(level: number): void {
    this.log.push(Kind.jump, level, 0);
  }

  restart(level: number, next: number): void {
    this.log.push(Kind.restart, level, next);
  }

  visit(clause: number, literal: Literal, outcome: number, first: number, second: number): void {
    this.log.push(Kind.visit, literal, this.store(4, clause, outcome, first, second));
  }

  rank(ranking: Ranking): void {
    this.scores.addRanking(ranking);
    this.wantsScores = this.scores.hasRoom(this.fine);
  }

  bump(bumps: Bumps): void {
    this.scores.addBumps(bumps);
    this.wantsScores = this.scores.hasRoom(this.fine);
  }

  note(topic: string, literal: Literal, words?: Int32Array, count = 0): void {
    this.log.push(this.log.kindOfNote(topic), literal, words ? this.log.store(words, count) : NO_WORDS);
  }

  aside(topic: string, words: Int32Array, count: number): void {
    const address = this.log.store(words, count);
    if (this.log.full) return;
    const asides = this.asides.get(topic) ?? { steps: new IntList(), addresses: new IntList() };
    this.asides.set(topic, asides);
    asides.steps.push(this.log.lastStep + 1);
    asides.addresses.push(address);
  }

  justify(): void {}

  finish(verdict: Verdict): void {
    this.log.push(Kind.finish, 0, VERDICTS.indexOf(verdict));
  }

  private storeLists(lists: readonly (readonly number[])[]): number {
    const words = packLists(lists);
    return this.log.store(words, words.length);
  }

  private store(count: number, a: number, b: number, c: number, d = 0): number {
    const { scratch } = this;
    scratch[0] = a;
    scratch[1] = b;
    scratch[2] = c;
    scratch[3] = d;
    return this.log.store(scratch, count);
  }
}
