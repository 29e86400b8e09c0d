import type { Literal } from '../logic/literal.ts';
import type { Inference, Join } from './inference.ts';

export type Verdict = 'SAT' | 'UNSAT' | 'UNKNOWN';

/** Why a level opens. Add CHOSEN where the user picked the literal. */
export const Opening = {
  /** A free choice in DPLL or CDCL. */
  decision: 0,
  /** DPLL's second try: the negation of a decision that failed, after a jump to the level below it. */
  flip: 1,
  /** A trial assignment that looks for a failed literal. */
  probe: 2,
  /** A dilemma's first branch. */
  firstBranch: 3,
  /** A dilemma's second branch. It replaces the first, which is the top level. */
  secondBranch: 4,
} as const;
export const CHOSEN = 8;

/** A reason is a constraint's index (learned clauses follow the input's, in order of learning), or one of these. */
export const Because = {
  goal: -1,
  pure: -2,
  /** Its negation was probed just before, and failed. */
  failedProbe: -3,
} as const;

/** Which of a dilemma's branches ended in a contradiction: the sum of these. */
export const FIRST_FAILED = 1;
export const SECOND_FAILED = 2;
export const BOTH_FAILED = FIRST_FAILED + SECOND_FAILED;

/** What a look at a clause found. */
export const Visit = { satisfied: 0, moved: 1, open: 2, unit: 3, falsified: 4 } as const;

/** What a decision heuristic ranks by: an index into this list goes with each ranking. */
export const MEASURES = [
  'order',
  'random',
  'occurrences',
  'moms',
  'product',
  'cut',
  'activity',
  'recency',
  'clause-recency',
  'clause-activity',
] as const;
export type Measure = (typeof MEASURES)[number];

export interface Candidate {
  /** The variable, with the sign that a decision on it would take now. */
  readonly literal: Literal;
  readonly score: number;
  /** The value it last had, as a literal, or -1 if it has had none. */
  readonly saved: Literal;
}

/** The best few unassigned variables as the heuristic sees them, its own pick first. */
export interface Ranking {
  readonly measure: Measure;
  readonly candidates: readonly Candidate[];
  /** Where the sign comes from. */
  readonly phase: 'true' | 'false' | 'saved' | 'target' | 'random' | 'heuristic';
  /** The clause that the heuristic picked from, or -1. */
  readonly clause: number;
}

export const MOST_BUMPS_REPORTED = 12;

/** How a conflict changed the scores. Scores are on the scale where a bump adds 1. */
export interface Bumps {
  readonly measure: Measure;
  /** The first few bumped variables, with their scores before the bump and after both bump and decay. */
  readonly variables: readonly { readonly variable: number; readonly before: number; readonly after: number }[];
  /** How many were bumped in all. */
  readonly total: number;
  /** What all scores were then multiplied by; 1 for no decay. */
  readonly decay: number;
}

/**
 * The one vocabulary in which every solver reports. Each call is one step, unless it says otherwise.
 * Arrays are only lent: a sink copies what it keeps.
 */
export interface EventSink {
  /** Whether `visit` is wanted. */
  readonly fine: boolean;
  /** Whether `rank` and `bump` are wanted just now. They cost time, so a long run stops asking. */
  readonly wantsScores: boolean;
  /** Whether `justify` is wanted. */
  readonly wantsProof: boolean;

  /** Opens a level in which `literal` is assumed; in a dilemma on a pair, to be equivalent to `partner`. */
  assume(literal: Literal, opening: number, partner?: Literal): void;
  /** `literal` is true on the top level. */
  derive(literal: Literal, reason: number): void;
  /** The simple rule with index `rule` gives a ≡ b from a triplet. */
  equate(a: Literal, b: Literal, triplet: number, rule: number): void;
  /** A clause is false, or the goal is. */
  conflict(reason: number): void;
  /** The simple rule gives a ≡ b from a triplet, but a ≡ ¬b is known. */
  clash(a: Literal, b: Literal, triplet: number, rule: number): void;
  /** Closes the second branch. The first `count` entries of `facts` are pairs a, b with a ≡ b on the level below. */
  merge(failed: number, facts: Int32Array, count: number, join?: Join): void;
  /** A domain that holds relations finds a fact, a relation or a contradiction. */
  infer(inference: Inference): void;
  /** Saturation starts again with a depth of k. */
  deepen(k: number): void;

  /** Conflict analysis resolves its clause with `reason`, the clause that made `literal` true. */
  resolve(literal: Literal, reason: number): void;
  /** The clause being learned loses ¬`literal`, since its other literals imply `literal` through `reason`. */
  minimize(literal: Literal, reason: number): void;
  /** Adds the next clause. The literal that it will assert comes first, and one from the jump's level second. */
  learn(literals: Int32Array, count: number, glue: number): void;
  /** Backjumping without learning: the conflict follows from just these assumptions, which are true now. */
  blame(assumptions: Int32Array, count: number): void;
  /** Drops learned clauses. */
  forget(clauses: Int32Array, count: number): void;
  /** Closes every level above `level`. */
  jump(level: number): void;
  /** Closes every level above `level` to start afresh. `next` is the conflicts until the next one, or 0 if not fixed. */
  restart(level: number, next: number): void;
  /**
   * Propagation looks at a clause because `literal` was assigned (TRUE in a scan). Afterwards `first` and `second` are
   * the clause's watches, or under the other schemes its counts of open and of true literals.
   */
  visit(clause: number, literal: Literal, outcome: number, first: number, second: number): void;
  /** No step: it describes the `assume` that follows at once. */
  rank(ranking: Ranking): void;
  /** No step: it describes the `learn` that follows at once. */
  bump(bumps: Bumps): void;

  /**
   * A step of the algorithm's own, which changes no value and no level. Its topic is also its moment and its name in
   * lists. `literal` is what it is about, or TRUE; the algorithm's explainer knows what the words mean.
   */
  note(topic: string, literal: Literal, words?: Int32Array, count?: number): void;
  /** No step: words for the algorithm's explainer, which hold from the next step until the next aside on this topic. */
  aside(topic: string, words: Int32Array, count: number): void;
  /**
   * No step: a clause that only a proof needs. Unit propagation must show that it follows from the open assumptions,
   * and it lasts as long as the top level does.
   */
  justify(literals: Int32Array, count: number): void;

  finish(verdict: Verdict): void;
}
