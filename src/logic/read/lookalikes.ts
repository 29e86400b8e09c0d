import { Replacement } from './replacement.ts';

const LINE_ENDS = ['\n', '\r\v\u0085\u2028\u2029'] as const;
const OF_LINE_ENDS = new Replacement([LINE_ENDS]);
const OF_RETURNS = new Replacement([['\n', '\r']]);
const OF_ALL = new Replacement([
  LINE_ENDS,
  ['-', '\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe58\ufe63\uff0d'],
  [
    ' ',
    '\f\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u200e\u200f\u202f\u205f\u2060\u3000\ufeff',
  ],
  ["'", '\u2019\u2032'],
]);

/**
 * The text with typographic dashes, spaces, primes and line ends made plain. After it every line ends in \n, and the only
 * other white space is the space, the tab and \r.
 */
export const plainText = (text: string): string => OF_ALL.apply(text);

export const withPlainLineEnds = (text: string): string => OF_LINE_ENDS.apply(text);

/** With \n for each \r that ends a line by itself, as an editor would count the lines. */
export const withoutLoneReturns = (text: string): string => OF_RETURNS.apply(text);
