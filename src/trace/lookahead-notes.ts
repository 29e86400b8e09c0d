/** The notes of the two lookahead solvers: what the solvers write, and their explainers read. */

/** The topics that both use. */
export const Topic = {
  /** Opens the lookahead at a node. */
  candidates: 'candidates',
  /** About the solver's own pick, just before each decision. Words: the amounts of the pick and of its negation. */
  choice: 'best candidate',
  /** An aside to a flip. Its word is the number of the decision that is flipped, from 1. */
  flipped: 'flipped decision',
} as const;

/** DPLL with lookahead. The words of its `candidates` are the number of open variables, then the candidates. */
export const ProbeTopic = {
  /** Ends a probe without conflict. Words: its amount, the values implied, the clauses shortened, the first of those. */
  measure: 'measurement',
  /** Words: the amounts of the true and of the false probe. */
  score: 'score',
} as const;

export const probeScore = (first: number, second: number): number => (first + 1) * (second + 1);

/**
 * Algorithm L. The words of its `candidates` are the numbers of free variables and of participants, then a variable,
 * h(x) and h(¬x) for each candidate. Other notes have the words of a `Stamping`, unless it is said here.
 */
export const KnuthTopic = {
  /** At fine detail, in the last round of rough scores. Words: h, the sums over BIMP and over TIMP, and the mean μ. */
  roughScore: 'rough score',
  /** Words: the size of the forest; a literal, its parent's place or -1, and its offset for each; pairs of equals. */
  forest: 'forest',
  /** The literal and its negation imply each other. */
  cycle: 'contradictory cycle',
  /** `other` is how many literals are now really true. */
  promotion: 'promotion',
  /**
   * `other` is the ternary clause that lost a literal. What is left of it, if it was added, is the last pair. `clash` is
   * a literal that resolution gave in its place.
   */
  binary: 'new binary clause',
  look: 'look',
  /** The literal's ancestors have made it true already. */
  skip: 'skipped look',
  /** The literal's look met a conflict, or its negation was stamped already. */
  failed: 'failed look',
  /** This and the next two put the literal on the FORCE list. */
  refutation: 'forced by failure',
  autarky: 'autarky',
  /** `other` is the literal that implies this one, as its negation does. */
  necessary: 'necessary literal',
  /** `other` is the parent. It keeps the clauses satisfiable, but no step of DRAT gives it. */
  conditionalAutarky: 'conditional autarky',
  double: 'double lookahead',
  /** At fine detail. Here and in the next, `other` is the literal of the first look. */
  secondLook: 'second look',
  doubleFailure: 'failed second look',
} as const;

export const knuthScore = (first: number, second: number): number => (first + 0.1) * (second + 0.1);

/** The reasons of Algorithm L that are none of the input's clauses. They keep clear of those in `Because`. */
export const KnuthReason = {
  /** These two are on the lookahead's FORCE list. */
  forced: -16,
  autarky: -17,
  /** A new binary clause resolves with older ones to this literal alone. */
  resolved: -18,
  /** Of a conflict: the lookahead found it. */
  lookahead: -19,
  /** A binary clause that was added to BIMP. In an event, the literal whose list holds it is subtracted from this. */
  added: -20,
} as const;

/** Degrees of truth. Knuth's lie just below 2³², and these just below 2³⁰, where JavaScript's small integers end. */
export const REAL_TRUTH = 2 ** 30 - 2;
export const NEAR_TRUTH = REAL_TRUTH - 2;
export const PROTO_TRUTH = REAL_TRUTH - 4;

/** What a step of Algorithm L did to the stamps and to BIMP. */
export interface Stamping {
  readonly degree: number;
  /** A literal that had to be stamped although its negation was, or 0. */
  readonly clash: number;
  readonly other: number;
  /** H of the literal, and the part of it that this look added. */
  readonly score: number;
  readonly weight: number;
  /** The binary clauses that it added, as pairs. */
  readonly added: Int32Array;
  readonly stamped: Int32Array;
}

export const STAMPING_HEADER = 6;

export function stampingIn(words: Int32Array): Stamping {
  const end = STAMPING_HEADER + words[5];
  return {
    degree: words[0],
    clash: words[1],
    other: words[2],
    score: amountIn(words[3]),
    weight: amountIn(words[4]),
    added: words.subarray(STAMPING_HEADER, end),
    stamped: words.subarray(end),
  };
}

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/** An amount travels as the bits of a single-precision number. */
export function wordFor(amount: number): number {
  float[0] = amount;
  return bits[0];
}

export function amountIn(word: number): number {
  bits[0] = word;
  return float[0];
}
