/** The package's public types. Programs depend on every name here. */

/** Text in any syntax that the app reads, or the bytes of a file, perhaps compressed. */
export type Source = string | Uint8Array;

/** What `read` gives. One problem can be solved many times. */
export interface Problem {
  readonly syntax: 'dimacs' | 'clauses' | 'formula';
  /** The variables that occur, as they are written in models and steps. */
  readonly variables: readonly string[];
  /** Each with its line and column. */
  readonly warnings: readonly string[];
}

export interface Options {
  /** With its `textbook` preset. By default `cdcl` with `preset: 'fast'`. */
  readonly algorithm?: string;
  /** The algorithm's settings, and `preset`. */
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
  /** `valid` solves the negation, so UNSAT means valid and a model is a counterexample. */
  readonly goal?: 'sat' | 'valid';
  /** The first decisions or splits, such as `['a', '-b']`. */
  readonly choose?: readonly (string | number)[];
  readonly seed?: number;
  /** `fine` adds a step for each clause visit. */
  readonly detail?: 'steps' | 'fine';
  /** Seconds of searching, after which the answer is UNKNOWN. */
  readonly timeout?: number;
}

export interface SolveOptions extends Options {
  /** Check the proof of an UNSAT answer. A model is always checked. */
  readonly check?: boolean;
  /** Record the steps, which adds `learned` and `stats.steps` to the result. */
  readonly record?: boolean;
}

/** As `dilemma solve --json` prints it. */
export interface Result {
  readonly verdict: 'SAT' | 'UNSAT' | 'UNKNOWN';
  readonly model?: Readonly<Record<string, boolean>>;
  /** The model was evaluated, or a proof was checked. */
  readonly checked: boolean;
  /** Stålmarck's method: the k at which it stopped. */
  readonly depth?: number;
  /** Stålmarck's method, when UNKNOWN: one of each mirrored pair, and no singletons. */
  readonly classes?: readonly (readonly string[])[];
  readonly learned?: readonly (readonly string[])[];
  readonly stats: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

/** As in an exported trace. A literal is a variable, with a minus sign if it is negated. */
export interface Step {
  /** From 0, the start. A link's `step` is the same number. */
  readonly step: number;
  readonly level: number;
  /** The kind of step, such as `decide`, `propagate`, `conflict`, `learn`, `merge`, `sat` or `unsat`. */
  readonly moment: string;
  readonly title: string;
  /** The narration. */
  readonly text: string;
  /** Pairs of literals that the step makes equivalent. The second may be `true` or `false`. */
  readonly facts: readonly (readonly string[])[];
  /** The clause that the step learns, with the literal that it asserts first. */
  readonly learned?: readonly string[];
}
