/** The topics of the notes with which a conversion to CNF reports. Each has one word, an index into the instance. */
export const Convert = {
  /** A node of the negation normal form. */
  doubleNegation: 'double negation',
  deMorgan: 'De Morgan',
  connective: 'connective removed',
  /** An entry of the distribution's work. */
  product: 'distribution',
  harvest: 'conjunct done',
  /** None: always 0. */
  root: 'root asserted',
  /** A triplet. */
  gate: 'gate',
  /** A whole clause. */
  split: 'clause split',
  /** None. It stands in the place of `finish`, since there is no verdict. */
  done: 'converted',
} as const;
