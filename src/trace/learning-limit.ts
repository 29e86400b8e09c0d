/** What a search may keep from its conflicts, in words of four bytes. The lists that watch it come on top. */
export const MOST_LEARNED_WORDS = 24 * 2 ** 20;

/** The only reason for which a search ends in UNKNOWN. */
export const TOO_MUCH_LEARNED = `what the search keeps from its conflicts passed the limit of ${MOST_LEARNED_WORDS / 2 ** 18} MB`;
