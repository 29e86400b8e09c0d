import type { Encoding } from '../logic/encoding.ts';
import type { Assignment, Literal } from '../logic/literal.ts';
import type { EventSink, Verdict } from '../trace/events.ts';

/** Every setting of an algorithm, by its command-line name, with a valid value. */
export type Settings = Readonly<Record<string, string>>;

/** The user's picks, by the number of the decision or split that they replace, counted from 1. */
export type Choices = ReadonlyMap<number, Literal>;

/** All that fixes a run. The sink only listens: the search is the same without it. */
export interface Task {
  readonly encoding: Encoding;
  readonly settings: Settings;
  readonly seed: number;
  readonly choices: Choices;
  readonly sink?: EventSink;
  /** In place of the usual limit. */
  readonly mostLearnedWords?: number;
}

export interface Counts {
  decisions: number;
  conflicts: number;
  propagations: number;
  dilemmas: number;
  restarts: number;
  /** Looks at a clause or triplet during propagation. */
  visits: number;
  /** Local search only. */
  flips?: number;
}

export const noCounts = (): Counts => ({
  decisions: 0,
  conflicts: 0,
  propagations: 0,
  dilemmas: 0,
  restarts: 0,
  visits: 0,
});

export interface Solver {
  /**
   * Does about `budget` visits' worth of work, and returns the verdict once there is one, after reporting `finish`.
   * How a run is cut into slices never changes it.
   */
  advance(budget: number): Verdict | undefined;
  readonly counts: Readonly<Counts>;
  /** The numbers of the choices whose variable already had a value, so that the solver picked for itself. */
  readonly passedOver: readonly number[];
  /** With UNKNOWN: the limit that it reached, as a clause that can follow "because". */
  readonly gaveUp?: string;
  /** After SAT. */
  model(): Assignment;
  /** Saturation: the k it has reached. */
  readonly depth?: number;
  /** Saturation: the facts that merges gave, and those of them that two open branches shared. */
  readonly gains?: { readonly mergeFacts: number; readonly sharedFacts: number };
  /** Saturation: the classes known with no assumption; one of each mirrored pair, and no singletons. */
  classes?(): Literal[][];
}

export type CreateSolver = (task: Task) => Solver;
