import { MARK } from './token-grammar.ts';

// A fingerprint is two halves of 32 bits, and is equal for names of equal identity. Spaces and braces add nothing to it.

export const [HIGH_FACTOR, LOW_FACTOR] = [0x9e3779b1 | 0, 0x85ebca6b | 0];

/** How a character changes a half of a fingerprint. For most, `times` is the half's factor and `plus` the code point. */
export interface Mixing {
  readonly times: number;
  readonly plus: number;
}

export const mixed = (half: number, times: number, plus: number): number => (Math.imul(half, times) + plus) | 0;

/**
 * A letter mixes as its decomposition does, and marks only add, so their order does not matter. Spellings that are equal
 * once normalised thus mix alike, while normalising millions of names would take seconds.
 */
export function mixingOf(character: string, factor: number): Mixing {
  let [times, plus] = [1, 0];
  for (const part of character.normalize('NFD')) {
    const point = part.codePointAt(0) ?? 0;
    if (MARK.test(part)) plus = mixed(plus, 1, scrambled(point, factor));
    else [times, plus] = [Math.imul(times, factor), mixed(plus, factor, point)];
  }
  return { times, plus };
}

function scrambled(point: number, factor: number): number {
  const product = Math.imul(point, factor);
  return Math.imul(product ^ (product >>> 15), factor);
}
