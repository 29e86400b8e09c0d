/** What Algorithms B and D report beyond the common events. */
export const KnuthTopic = {
  /**
   * A note on the literal that has become false. For each clause that left it there are three words: the clause, its
   * new watch, and 1 if that brought a variable into the ring. At fine detail each is a visit instead.
   */
  moves: 'watch moves',
  /** A note: the variable has no unit, or with TRUE, none in the ring has. */
  scan: 'ring scan',
  /** An aside on a jump: the variables that went back into the ring, each becoming its head. */
  rejoined: 'rejoined',
  /** An aside, now and then: W, then LINK, then the ring from its tail back to its head, all as before the step. */
  snapshot: 'watch lists',
} as const;

export const WORDS_PER_MOVE = 3;
