import assert from 'node:assert/strict';
import { Because, CHOSEN, Opening, Visit } from '../../../src/trace/events.ts';
import { satisfies, toNumber } from './problems.ts';
import { numbersOf, Replay } from './replay.ts';

const OPENINGS = ['decide', 'flip', 'probe'];
const REASONS = { [Because.pure]: 'pure', [Because.failedProbe]: 'failed-probe' };
const SEARCHING = ['start', 'decide', 'flip', 'propagate', 'pure', 'failed-probe', 'restart', 'forget'];

/** Which steps each step may follow. */
const FOLLOWS = {
  decide: [...SEARCHING, 'jump'],
  probe: [...SEARCHING, 'jump'],
  flip: ['jump'],
  propagate: [...SEARCHING, 'probe', 'jump'],
  pure: SEARCHING,
  'failed-probe': ['jump'],
  conflict: [...SEARCHING, 'probe'],
  resolve: ['conflict', 'resolve'],
  minimize: ['resolve', 'minimize'],
  learn: ['resolve', 'minimize'],
  blame: ['conflict', 'blame'],
  jump: ['conflict', 'blame', 'learn', 'probe', 'propagate'],
  restart: [...SEARCHING, 'jump'],
  forget: SEARCHING,
  sat: SEARCHING,
  unsat: ['conflict', 'blame'],
};

const sorted = (numbers) => [...numbers].sort((a, b) => a - b);

/** A sink that replays a search and checks each event against the protocol. `steps` leaves out visits and scores. */
export class Referee {
  steps = [];
  rankings = [];
  bumps = [];
  tally = { decide: 0, conflict: 0, restart: 0, visit: 0 };
  last = 'start';
  /** The step that must come next, if there is only one. */
  due;
  /** The false clause that analysis is working on. */
  resolvent;
  lemmas = [];

  constructor(descriptor, settings, clauses, { fine = true, scores = true, choose = [] }) {
    this.learns = descriptor.id === 'cdcl';
    this.settings = settings;
    this.input = clauses;
    this.fine = fine;
    this.wantsScores = scores;
    this.choose = choose;
    this.replay = new Replay(clauses);
    this.watches = this.replay.clauses.map((clause) => clause.slice(0, 2));
    this.moments = new Set(descriptor.pseudocode(settings).flatMap((line) => line.at ?? []));
  }

  step(moment, ...details) {
    const text = [moment, ...details].join(' ');
    assert(FOLLOWS[moment].includes(this.last), `${text} after ${this.last}`);
    assert(this.moments.has(moment), `no line of pseudocode for ${moment}`);
    if (this.due) assert.equal(text, this.due.shift());
    if (this.due?.length === 0) this.due = undefined;
    this.last = moment;
    this.tally[moment] = (this.tally[moment] ?? 0) + 1;
    this.steps.push(text);
  }

  checkPropagated() {
    const fewest = this.settings.unit === 'false' ? 1 : 2;
    for (const clause of this.replay.openClauses()) {
      assert(clause.filter(this.replay.isOpen).length >= fewest, `(${clause}) was overlooked`);
    }
  }

  assume(literal, opening) {
    const number = toNumber(literal);
    const moment = OPENINGS[opening & ~CHOSEN];
    assert(this.replay.isOpen(number));
    assert(moment !== 'flip' || this.due);
    this.step(moment, number);
    this.checkPropagated();
    if (moment === 'decide') this.checkDecision(number, opening >= CHOSEN);
    this.replay.assign(number, { opening: opening & ~CHOSEN });
  }

  checkDecision(number, chosen) {
    const choice = this.choose[this.tally.decide - 1];
    assert.equal(chosen, choice !== undefined && this.replay.isOpen(choice));
    if (chosen) assert.equal(number, choice);
    if (this.wantsScores) assert.equal(this.rankings.length, this.tally.decide);
    if (this.wantsScores && !chosen) assert.equal(toNumber(this.rankings.at(-1).candidates[0].literal), number);
    if (this.learns) return;
    const left = new Set(this.replay.openClauses().flat().filter(this.replay.isOpen));
    assert(chosen || left.has(number) || left.has(-number), 'a decision on a variable that no longer occurs');
    if (this.settings.pure === 'true') for (const other of left) assert(left.has(-other), `${other} is pure`);
  }

  derive(literal, reason) {
    const { replay } = this;
    const number = toNumber(literal);
    assert(replay.isOpen(number));
    if (reason >= 0) {
      assert.notEqual(this.settings.unit, 'false');
      assert.deepEqual(
        replay.clauses[reason].filter((other) => !replay.isFalse(other)),
        [number],
      );
      this.step('propagate', number, `c${reason + 1}`);
    } else {
      const left = replay.openClauses().flat();
      assert(reason === Because.pure ? left.includes(number) && !left.includes(-number) : this.due);
      this.step(REASONS[reason], number);
    }
    replay.assign(number, { reason });
  }

  conflict(id) {
    const { replay } = this;
    assert(replay.clauses[id].every(replay.isFalse));
    this.step('conflict', `c${id + 1}`);
    this.resolvent = new Set(replay.clauses[id].filter((number) => replay.levelOf(number) > 0));
    this.blamed = this.settings.backjump === 'true' ? undefined : [...replay.assumptions];
  }

  resolve(literal, reason) {
    const { replay, resolvent } = this;
    const number = toNumber(literal);
    this.step('resolve', number, `c${reason + 1}`);
    const fact = replay.facts.get(number);
    assert.equal(fact.reason, reason);
    if (this.settings.cut === 'first-uip') assert(this.onTopLevel().length > 1, 'resolved past the first UIP');
    assert(resolvent.delete(-number));
    for (const other of resolvent) {
      const { place, opening } = replay.facts.get(-other);
      assert(place < fact.place || opening !== undefined, 'not in trail order');
    }
    for (const other of replay.clauses[reason]) if (other !== number && replay.levelOf(other) > 0) resolvent.add(other);
  }

  onTopLevel() {
    return [...this.resolvent].filter((number) => this.replay.levelOf(number) === this.replay.level);
  }

  isRedundant(number) {
    return this.replay.follows(-number, new Set([...this.resolvent].map((other) => -other)));
  }

  minimize(literal, reason) {
    const number = toNumber(literal);
    this.step('minimize', number, `c${reason + 1}`);
    assert.equal(this.replay.facts.get(number).reason, reason);
    assert(this.resolvent.delete(-number) && this.isRedundant(-number));
  }

  learn(literals, count, glue) {
    const { replay, settings } = this;
    const clause = numbersOf(literals, count);
    this.step('learn', ...clause);
    assert.deepEqual(sorted(clause), sorted(this.resolvent));
    assert.deepEqual(this.onTopLevel(), [clause[0]]);
    assert(replay.refutes(clause.map((number) => -number)), 'not RUP');
    const levels = clause.map(replay.levelOf);
    assert.equal(glue, new Set(levels).size);
    const decisions = { 'first-uip': [], 'last-uip': [clause[0]], decisions: clause }[settings.cut];
    assert(decisions.every((number) => replay.assumptions.includes(-number)));
    if (settings.minimize === 'true') assert(!clause.slice(1).some((number) => this.isRedundant(number)));
    const level = Math.max(0, ...levels.slice(1));
    assert.equal(levels[1] ?? 0, level);
    replay.clauses.push(clause);
    this.watches.push(clause.slice(0, 2));
    this.due = [`jump ${level}`, `propagate ${clause[0]} c${replay.clauses.length}`];
  }

  blame(literals, count) {
    this.blamed = numbersOf(literals, count);
    this.step('blame', ...this.blamed);
    assert(this.blamed.every((number) => this.replay.assumptions.includes(number)));
    assert(this.replay.refutes(this.blamed, this.lemmas), 'not RUP');
    this.lemmas.push(this.blamed.map((number) => -number));
  }

  /** The assumption that DPLL must negate after a conflict. */
  culprit() {
    const { replay } = this;
    const latestFirst = replay.assumptions.filter((number) => this.blamed.includes(number)).reverse();
    const culprit = latestFirst.find((number) => replay.facts.get(number).opening !== Opening.flip);
    if (this.settings.backjump === 'true') assert.equal(culprit, latestFirst[0], 'a flip is still blamed');
    return culprit;
  }

  jump(level) {
    const { replay } = this;
    const afterConflict = this.last === 'conflict' || this.last === 'blame';
    const isProbe = (number) => replay.facts.get(number).opening === Opening.probe;
    assert(!this.learns || this.last === 'learn');
    this.step('jump', level);
    if (!this.learns) {
      const closed = afterConflict ? this.culprit() : replay.assumptions.at(-1);
      assert.equal(level, replay.levelOf(closed) - 1);
      if (afterConflict) this.due = [`${isProbe(closed) ? 'failed-probe' : 'flip'} ${-closed}`];
      else assert(isProbe(closed));
    }
    replay.backtrack(level);
  }

  restart(level, next) {
    this.step('restart', level, next);
    assert(level <= this.replay.level);
    this.replay.backtrack(level);
  }

  forget(ids, count) {
    const forgotten = [...ids.subarray(0, count)];
    this.step('forget', ...forgotten);
    assert(count > 0);
    for (const id of forgotten) {
      assert(id >= this.input.length && this.replay.clauses[id]);
      this.replay.clauses[id] = undefined;
    }
    for (const { reason } of this.replay.facts.values()) assert(!forgotten.includes(reason), 'a reason was forgotten');
  }

  visit(id, literal, outcome, first, second) {
    const { replay } = this;
    const clause = replay.clauses[id];
    const open = clause.filter(replay.isOpen).length;
    const satisfying = clause.filter(replay.isTrue).length;
    assert(this.fine && this.moments.has('visit') && !this.due);
    this.tally.visit++;
    if (outcome === Visit.satisfied) assert(satisfying > 0);
    if (outcome === Visit.unit) assert(satisfying === 0 && open === 1);
    if (outcome === Visit.falsified) assert(satisfying === 0 && open === 0);
    if (this.settings.propagation === 'scan') {
      assert.deepEqual([literal, first, second], [0, open, satisfying]);
      return;
    }
    assert(replay.isTrue(toNumber(literal)));
    if (this.settings.propagation === 'counters') assert(first >= open && second <= satisfying);
    else this.checkWatches(id, -toNumber(literal), outcome, [...new Set([first, second].map(toNumber))]);
  }

  checkWatches(id, falsified, outcome, after) {
    const before = this.watches[id];
    assert(before.includes(falsified));
    const kept = outcome === Visit.moved ? before.filter((number) => number !== falsified) : before;
    const gained = after.filter((number) => !before.includes(number));
    assert.deepEqual(sorted(after), sorted([...kept, ...gained]));
    assert.equal(after.length, before.length);
    assert(gained.every((number) => this.replay.clauses[id].includes(number) && !this.replay.isFalse(number)));
    this.watches[id] = after;
  }

  rank(ranking) {
    const variables = ranking.candidates.map(({ literal }) => literal >> 1);
    assert(this.wantsScores && variables.length <= 8 && new Set(variables).size === variables.length);
    assert(variables.every(this.replay.isOpen));
    for (const { literal, saved } of ranking.candidates) {
      assert.equal(saved < 0 ? undefined : toNumber(saved), this.replay.lastValues.get(literal >> 1));
    }
    this.rankings.push(ranking);
  }

  bump(bumps) {
    assert(this.wantsScores && FOLLOWS.learn.includes(this.last));
    this.bumps.push(bumps);
  }

  finish(verdict) {
    this.step(verdict.toLowerCase());
    if (verdict === 'SAT') assert.deepEqual(this.replay.openClauses(), []);
    else if (this.learns) assert.equal(this.replay.level, 0);
    else assert.equal(this.culprit(), undefined);
  }

  checkEnd(verdict, solver) {
    const { decisions, conflicts, restarts, visits } = solver.counts;
    const { tally } = this;
    assert.equal(this.last, verdict.toLowerCase());
    assert.deepEqual([decisions, conflicts, restarts], [tally.decide, tally.conflict, tally.restart]);
    if (this.fine) assert.equal(visits, tally.visit);
    if (verdict === 'SAT') assert(satisfies(solver.model(), this.input));
  }
}
