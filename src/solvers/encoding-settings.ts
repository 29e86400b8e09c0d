/** How the input reaches a solver of clauses. A descriptor only lists these; `instanceFor` acts on them. */
import type { Setting } from './descriptor.ts';

export const ENCODING: Setting = {
  key: 'encoding',
  title: 'Encoding',
  help: 'How a formula becomes clauses.',
  initial: 'tseitin',
  options: [
    { value: 'tseitin', label: 'Tseitin' },
    { value: 'plaisted-greenbaum', label: 'Plaisted–Greenbaum' },
    { value: 'distribute', label: 'Distribution' },
  ],
};

const LONGEST_CLAUSE: Setting = {
  key: 'longest-clause',
  title: 'Longest clause',
  help: 'A clause with more literals is split into a chain, linked by fresh names.',
  initial: 'none',
  options: [{ value: 'none', label: 'No limit' }],
  range: { min: 3, max: 1000, whole: true, samples: ['3'] },
};

export const ENCODING_SETTINGS: readonly Setting[] = [ENCODING, LONGEST_CLAUSE];
