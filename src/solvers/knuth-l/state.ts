import type { Clauses } from '../../logic/clauses.ts';
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, type Variable } from '../../logic/literal.ts';
import type { EventSink } from '../../trace/events.ts';
import { Meter, type Work } from '../search/meter.ts';
import { noCounts, type Settings, type Task } from '../solver.ts';
import { Bimp } from './bimp.ts';
import { Reporter } from './reporter.ts';
import { Timp } from './timp.ts';

/** An input clause with one literal, or with none, and then `literal` is undefined. */
export interface Unit {
  readonly literal?: Literal;
  readonly clause: number;
}

/** What Algorithms L, X and Y all work on. */
export class State {
  readonly variableCount: number;
  readonly settings: Settings;
  readonly sink: EventSink | undefined;
  readonly reporter: Reporter | undefined;
  readonly meter = new Meter();
  readonly counts = noCounts();
  readonly bimp: Bimp;
  readonly timp: Timp;
  /**
   * By variable: its degree of truth, plus 1 if it is false. In the even context T a variable is fixed if this is at
   * least T, so raising T forgets all lower stamps at no cost.
   */
  readonly val: Int32Array;
  /** The variables that are not really fixed. Those that are lie just past its end, the latest first. */
  readonly free = new IntList();
  /** The variables of the ternary clauses that have lost a literal on the current path. */
  readonly participants = new IntList();
  /** The open decisions. */
  depth = 0;
  private readonly input: Clauses;
  /** By variable: where it is in `free`. */
  private readonly places: Int32Array;
  private readonly participates: Uint8Array;

  constructor({ encoding, settings, sink }: Task) {
    if (encoding.form !== 'clauses') throw new Error(`Algorithm L needs clauses, not ${encoding.form} triplets`);
    const { variableCount } = encoding;
    this.variableCount = variableCount;
    this.input = encoding.clauses;
    this.settings = settings;
    this.sink = sink;
    this.reporter = sink && new Reporter(sink);
    this.bimp = new Bimp(variableCount);
    this.timp = new Timp(variableCount);
    this.val = new Int32Array(variableCount + 1);
    this.places = new Int32Array(variableCount + 1);
    this.participates = new Uint8Array(variableCount + 1);
  }

  /** 1 if the literal is true in this context, -1 if it is false, and 0 if it is not fixed. */
  valueAt(literal: Literal, context: number): number {
    const stamp = this.val[literal >> 1];
    return stamp < context ? 0 : 1 - 2 * ((stamp ^ literal) & 1);
  }

  stamp(literal: Literal, degree: number): void {
    this.val[literal >> 1] = degree + (literal & 1);
  }

  /** Fills the tables, without repeated literals and tautologies, and returns the clauses too short for them. */
  *load(): Work<Unit[]> {
    const { count, starts, literals } = this.input;
    const { places, meter } = this;
    const ternaries = new IntList(4 * count);
    const units: Unit[] = [];
    for (let clause = 0; clause < count; clause++) {
      if (meter.spend(8)) yield;
      const distinct: Literal[] = [];
      let isTautology = false;
      for (let at = starts[clause]; at < starts[clause + 1]; at++) {
        isTautology ||= distinct.includes(negate(literals[at]));
        if (!distinct.includes(literals[at])) distinct.push(literals[at]);
      }
      if (distinct.length > 3) throw new Error('Algorithm L needs clauses of at most three literals');
      if (isTautology) continue;
      if (distinct.length < 2) units.push({ literal: distinct[0], clause });
      else if (distinct.length === 2) this.bimp.add(distinct[0], distinct[1], clause);
      else {
        for (const literal of distinct) ternaries.push(literal);
        ternaries.push(clause);
      }
    }
    yield* this.timp.fill(ternaries.view(), meter);
    for (let variable = 1; variable <= this.variableCount; variable++) {
      if (meter.spend(1)) yield;
      places[variable] = this.free.length;
      this.free.push(variable);
    }
    return units;
  }

  isFree(variable: Variable): boolean {
    return variable > 0 && this.places[variable] < this.free.length;
  }

  /** Whether BIMP or the active part of TIMP holds a clause with this variable. */
  occurs(variable: Variable): boolean {
    const { bimp, timp } = this;
    const isListed = (literal: Literal): boolean =>
      bimp.ends[literal] > bimp.starts[literal] || timp.ends[literal] > timp.starts[literal];
    return isListed(positive(variable)) || isListed(negate(positive(variable)));
  }

  /** Swaps it to the end, from where lengthening the list brings it back. */
  takeFromFree(variable: Variable): void {
    const { free, places } = this;
    const last = free.pop();
    free.items[places[variable]] = last;
    places[last] = places[variable];
    free.items[free.length] = variable;
    places[variable] = free.length;
  }

  addParticipant(variable: Variable): void {
    if (this.participates[variable]) return;
    this.participates[variable] = 1;
    this.participants.push(variable);
  }

  dropParticipants(height: number): void {
    while (this.participants.length > height) this.participates[this.participants.pop()] = 0;
  }
}
