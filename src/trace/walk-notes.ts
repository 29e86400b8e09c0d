/** What WalkSAT reports. Every note's first word is the number of clauses that are false after it. */
export const WalkTopic = {
  /** Its second word is the number of values that the user gave. */
  start: 'random start',
  /** Its second word is the false clause that was drawn. */
  pick: 'false clause',
  /** The three kinds of flip are notes on the literal that becomes true. */
  free: 'free flip',
  greedy: 'greedy flip',
  noisy: 'noisy flip',
  /** An aside, at each start and now and then between flips: a bit for each variable, 32 to a word. */
  snapshot: 'values',
} as const;
