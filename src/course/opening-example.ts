import type { Example } from './examples.ts';

/** Apart from the gallery, which is loaded only when it is opened. */
export const OPENING_EXAMPLE: Example = {
  id: 'multiplexer',
  title: 'A multiplexer with equal inputs',
  shows: 'Neither branch fails, yet the merge finds an equivalence.',
  input: '# A multiplexer with equal inputs\n(s & p | !s & p) & q\n  <-> p & q\n',
  method: { goal: 'valid' },
};
