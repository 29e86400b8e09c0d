import { plainMath } from '../../src/explain/text.ts';

/** Widths of text without a browser. */
export const measure = {
  math: (text, size) => plainMath(text).length * size * 0.55,
  label: (text, size) => text.length * size * 0.55,
};
