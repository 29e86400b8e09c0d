/** Of text, as UTF-8 and after unpacking. */
export const MAX_TEXT_BYTES = 64 * 1024 * 1024;

/** A longer text takes the editor seconds and most of a gigabyte, so it is not put there only to be refused. */
export const LONGEST_UNREAD_TEXT = 24 * 1024 * 1024;

/** The highest variable number, and so also the most variables that a problem may name. */
export const MAX_VARIABLE = 5_000_000;

/** Brackets within brackets. */
export const MAX_NESTING = 1_000;

/** In one formula, counting each negation and the "and" between lines. */
export const MAX_CONNECTIVES = 5_000_000;
