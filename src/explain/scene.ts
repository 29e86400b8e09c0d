import { clauseAt } from '../logic/clauses.ts';
import type { Instance } from '../logic/encode/encode.ts';
import { isConstant, type Literal, TRUE } from '../logic/literal.ts';
import { Partition } from '../logic/partition.ts';
import type { History } from '../trace/history.ts';
import { type Event, eventAt, forEachFact } from '../trace/read.ts';
import type { State } from '../trace/state.ts';
import type { Explainer } from './explainer.ts';
import { Notation, tripletText } from './notation.ts';
import { TrailIndex } from './search/trail-index.ts';
import type { MathText } from './text.ts';
import type { Relevance } from './why/relevance.ts';

/** A recorded run, as much of it as explaining needs. */
export interface Recording {
  readonly instance: Instance;
  readonly history: History;
  readonly family: 'saturation' | 'search';
  readonly explainer: Explainer;
  readonly settings: Readonly<Record<string, string>>;
  /** Present while the views are to show only what the refutation used. */
  readonly only?: Relevance;
}

const EARLIER_KEPT = 3;

/** A run at one step. Every narration and view is a pure function of this. */
export class Scene {
  readonly recording: Recording;
  readonly instance: Instance;
  readonly history: History;
  readonly notation: Notation;
  readonly state: State;
  readonly step: number;
  readonly event: Event;
  private knownClasses?: Partition;
  private knownTrail?: TrailIndex;
  private earlierScenes: Scene[] = [];

  constructor(recording: Recording, state: State) {
    this.recording = recording;
    this.instance = recording.instance;
    this.history = recording.history;
    this.notation = new Notation(recording.instance);
    this.state = state;
    this.step = state.step;
    this.event = eventAt(this.history.log, this.step);
  }

  static at(recording: Recording, step: number): Scene {
    return new Scene(recording, recording.history.stateAt(step));
  }

  earlier(step: number): Scene {
    if (step === this.step) return this;
    // The views of a frame often want the same few, such as the ends of a dilemma's branches.
    const scene = this.earlierScenes.find((each) => each.step === step) ?? Scene.at(this.recording, step);
    this.earlierScenes = [scene, ...this.earlierScenes.filter((each) => each !== scene)].slice(0, EARLIER_KEPT);
    return scene;
  }

  /** The scene one step on, at the cost of that step alone. It takes over this one's state, so this one is spent. */
  next(): Scene {
    const { state, knownClasses, history } = this;
    const before = state.trail.length;
    state.apply(history.log);
    const next = new Scene(this.recording, state);
    const grew = state.trail.length > before && state.trail.items[before] === state.step;
    const kept = grew || (state.trail.length === before && state.trail.items[before - 1] !== state.step);
    if (knownClasses && kept) {
      forEachFact(history.log, state.step, (a, b) => knownClasses.unite(a, b));
      next.knownClasses = knownClasses;
    }
    return next;
  }

  eventAt(step: number): Event {
    return eventAt(this.history.log, step);
  }

  /** The classes that the facts in force give. Assignments are the class of the constant. */
  get partition(): Partition {
    if (this.knownClasses) return this.knownClasses;
    const partition = new Partition(this.instance.encoding.variableCount);
    const unite = (a: Literal, b: Literal): void => partition.unite(a, b);
    const { items, length } = this.state.trail;
    for (let at = 0; at < length; at++) forEachFact(this.history.log, items[at], unite);
    this.knownClasses = partition;
    return partition;
  }

  /** For the search family, whose facts are all values. */
  get trail(): TrailIndex {
    this.knownTrail ??= new TrailIndex(this.state, this.history.log, this.instance.encoding.variableCount);
    return this.knownTrail;
  }

  valueOf(literal: Literal): boolean | undefined {
    const { family, explainer } = this.recording;
    if (explainer.valueAt && !isConstant(literal)) return explainer.valueAt(this, literal);
    if (family === 'search' && !isConstant(literal)) return this.trail.valueOf(literal);
    const representative = this.partition.find(literal);
    return isConstant(representative) ? representative === TRUE : undefined;
  }

  literalsOf(constraint: number): Int32Array {
    const { encoding } = this.instance;
    const learnStep = this.history.learnStepOf(constraint);
    if (learnStep !== undefined) return this.history.log.payload(learnStep);
    if (encoding.form === 'clauses') return clauseAt(encoding.clauses, constraint);
    return encoding.triplets.literals.subarray(3 * constraint, 3 * constraint + 3);
  }

  constraintText(constraint: number, most?: number, withValues = false): MathText {
    const { encoding } = this.instance;
    const literals = this.literalsOf(constraint);
    const value = (literal: Literal): boolean | undefined => (withValues ? this.valueOf(literal) : undefined);
    if (encoding.form === 'clauses' || constraint >= encoding.triplets.count)
      return this.notation.clause(literals, most, value);
    const [p, q, r] = Array.from(literals, (literal) => this.notation.piece(literal, value(literal)));
    return tripletText(encoding.triplets.kinds[constraint], p, q, r);
  }
}
