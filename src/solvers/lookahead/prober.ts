/**
 * What DPLL with lookahead does at one node: propagate, then look ahead. A probe's level lasts only as long
 * as its propagation and its measurement. The solver and the cutter into cubes differ in how they visit the nodes.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { Because, Opening } from '../../trace/events.ts';
import { ProbeTopic, probeScore, Topic, wordFor } from '../../trace/lookahead-notes.ts';
import { Residual } from '../dpll/residual.ts';
import { NONE, PAUSED, type Work } from '../search/meter.ts';
import { createPhase, type Phase } from '../search/phases.ts';
import { Search } from '../search/search.ts';
import type { Settings, Task } from '../solver.ts';
import { Measure } from './measure.ts';

/** The lookahead picks the literal, so the order that would do so is the plainest. */
const PLAIN_SEARCH = { order: 'static' };
const MOST_CLAUSES_REPORTED = 24;

/** How a node ends, or else the literal to try first. */
export type Outcome = 'refuted' | 'satisfied' | Literal;

export abstract class Prober extends Search {
  protected readonly phase: Phase;
  /** By literal: what its latest probe measured. */
  protected readonly amounts: Float64Array;
  /** The negations of the literals that failed at the latest node, in order. */
  protected readonly forced = new IntList();
  private readonly settings: Settings;
  private readonly residual: Residual;
  private readonly measure: Measure;
  private readonly words = new IntList();

  constructor(task: Task) {
    super({ ...task, settings: { ...task.settings, ...PLAIN_SEARCH } }, true);
    this.settings = task.settings;
    this.phase = createPhase(this.state, 'true');
    this.residual = new Residual(this.state);
    this.measure = new Measure(this.state, task.settings.measure);
    this.amounts = new Float64Array(2 * this.state.variableCount + 2);
  }

  /** False if a clause is false from the start. */
  protected *prepare(): Work<boolean> {
    const falseClause = yield* this.start();
    if (falseClause !== NONE) {
      this.state.reportConflict(falseClause);
      return false;
    }
    yield* this.residual.prepare();
    yield* this.measure.prepare();
    return true;
  }

  protected *examineNode(): Work<Outcome> {
    const { forced, residual } = this;
    forced.length = 0;
    if (!(yield* this.settle())) return 'refuted';
    while (!residual.isEmpty) {
      const known = forced.length;
      const candidates = yield* this.chooseCandidates();
      if (!(yield* this.lookAhead(candidates))) return 'refuted';
      if (this.settings.repeat === 'true' && forced.length > known) continue;
      // Failed literals may have settled every candidate, and then there are others to choose.
      const best = this.bestOf(candidates);
      if (best !== NONE) return this.direction(best);
    }
    return 'satisfied';
  }

  /** False at a conflict. */
  protected *propagate(): Work<boolean> {
    for (;;) {
      const conflict = this.propagator.propagate();
      if (conflict === NONE) return true;
      if (conflict !== PAUSED) {
        this.state.reportConflict(conflict);
        return false;
      }
      yield;
    }
  }

  protected note(topic: string, literal: Literal, ...lists: ArrayLike<number>[]): void {
    const { words } = this;
    words.length = 0;
    for (const list of lists) for (let i = 0; i < list.length; i++) words.push(list[i]);
    this.state.sink?.note(topic, literal, words.items, words.length);
  }

  protected amountsOf(literal: Literal): number[] {
    return [wordFor(this.amounts[literal]), wordFor(this.amounts[negate(literal)])];
  }

  protected override backtrack(level: number): void {
    this.residual.rewind(this.state.trail.lengthAt(level));
    super.backtrack(level);
  }

  /** Propagates, and strikes out the clauses that are now true. */
  private *settle(): Work<boolean> {
    if (!(yield* this.propagate())) return false;
    while (!this.residual.catchUp()) yield;
    return true;
  }

  /** In rising order. */
  private *chooseCandidates(): Work<Int32Array> {
    const { state } = this;
    const open = new IntList();
    for (let variable = 1; variable <= state.variableCount; variable++) {
      if (state.isCandidate(variable)) open.push(variable);
      if (state.meter.spend(1)) yield;
    }
    const most = this.settings.candidates === 'all' ? open.length : Number(this.settings.candidates);
    const candidates = most < open.length ? yield* this.mostFrequent(open.view(), most) : open.view();
    if (state.sink) this.note(Topic.candidates, TRUE, [open.length], candidates);
    return candidates;
  }

  /** Sorts the best so far together with a batch at a time, so that no one sort is long. */
  private *mostFrequent(variables: Int32Array, most: number): Work<Int32Array> {
    const { occurrences, meter } = this.state;
    const rating = (variable: Variable): number =>
      probeScore(occurrences[positive(variable)], occurrences[negate(positive(variable))]);
    const batch = Math.max(most, 1000);
    let best: Variable[] = [];
    for (let from = 0; from < variables.length; from += batch) {
      best = [...best, ...variables.subarray(from, from + batch)].sort((a, b) => rating(b) - rating(a));
      if (meter.spend(10 * best.length)) yield;
      best.length = most;
    }
    return Int32Array.from(best).sort();
  }

  /** False if a failed literal's negation fails too. */
  private *lookAhead(candidates: Int32Array): Work<boolean> {
    const { state } = this;
    for (const variable of candidates) {
      if (state.meter.spend(1)) yield;
      if (!state.isCandidate(variable)) continue;
      const literal = positive(variable);
      if (!(yield* this.probe(literal))) {
        if (!(yield* this.force(negate(literal)))) return false;
      } else if (!(yield* this.probe(negate(literal)))) {
        if (!(yield* this.force(literal))) return false;
      } else if (state.sink) this.note(ProbeTopic.score, literal, this.amountsOf(literal));
    }
    return true;
  }

  /** False if the literal fails. */
  private *probe(literal: Literal): Work<boolean> {
    const { trail, sink } = this.state;
    const { shortened } = this.measure;
    trail.assume(literal, Opening.probe);
    const holds = yield* this.propagate();
    if (holds) this.amounts[literal] = yield* this.measure.take();
    if (holds && sink) {
      const implied = trail.length - trail.lengthAt(trail.level - 1) - 1;
      const reported = shortened.view().subarray(0, MOST_CLAUSES_REPORTED);
      this.note(ProbeTopic.measure, literal, [wordFor(this.amounts[literal]), implied, shortened.length], reported);
    }
    this.jump(trail.level - 1);
    return holds;
  }

  private force(literal: Literal): Work<boolean> {
    this.forced.push(literal);
    this.state.trail.derive(literal, Because.failedProbe);
    return this.settle();
  }

  private scoreOf(variable: Variable): number {
    return probeScore(this.amounts[positive(variable)], this.amounts[negate(positive(variable))]);
  }

  /** The first among equals. */
  private bestOf(candidates: Int32Array): Variable {
    let best: Variable = NONE;
    for (const variable of candidates) {
      if (this.state.isCandidate(variable) && (best === NONE || this.scoreOf(variable) > this.scoreOf(best)))
        best = variable;
    }
    return best;
  }

  /** True where the two measure the same. */
  private direction(variable: Variable): Literal {
    const literal = positive(variable);
    const lead = this.amounts[literal] - this.amounts[negate(literal)];
    const { direction } = this.settings;
    return (direction === 'less' && lead > 0) || (direction === 'more' && lead < 0) ? negate(literal) : literal;
  }
}
