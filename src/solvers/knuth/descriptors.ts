import { KnuthTopic } from '../../trace/knuth-notes.ts';
import type { Descriptor } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line } from '../search/options.ts';

const SHARED: Pick<Descriptor, 'family' | 'pictures' | 'settings' | 'presets' | 'exclusions'> = {
  family: 'search',
  pictures: 'knuth',
  settings: [
    {
      key: 'phase',
      title: 'First value',
      help: 'Knuth tries x true first only if a clause watches x and none watches ¬x.',
      initial: 'watches',
      options: [
        { value: 'watches', label: 'By the watch lists' },
        { value: 'true', label: 'True' },
        { value: 'false', label: 'False' },
      ],
    },
    ...ENCODING_SETTINGS,
  ],
  presets: [{ id: 'textbook', title: 'Textbook', help: 'As in The Art of Computer Programming.', settings: {} }],
  exclusions: [],
};

const BACKTRACK = [
  line(2, 'if no m < 2: return UNSAT', 'unsat'),
  line(2, 'go back to the last m < 2', 'jump'),
  line(2, 'try again: m ← 3 − m', 'flip'),
];

export const knuthB: Descriptor = {
  ...SHARED,
  id: 'knuth-b',
  title: 'Knuth’s B',
  summary: 'Backtracks through the variables in order, watching one literal of each clause.',
  pseudocode: () => [
    line(0, 'watch each first literal', 'start'),
    line(0, 'while a variable is open:'),
    line(1, 'try the next: m ← 0 or 1', 'decide'),
    line(1, 'move the false watches', KnuthTopic.moves, 'visit'),
    line(1, 'if one cannot move:', 'conflict'),
    ...BACKTRACK,
    line(2, 'move the watches as above'),
    line(0, 'return SAT', 'sat'),
  ],
  load: async () => (await import('./algorithm-b.ts')).createAlgorithmB,
};

export const knuthD: Descriptor = {
  ...SHARED,
  id: 'knuth-d',
  title: 'Knuth’s D',
  summary: 'Cyclic DPLL: goes round a ring of the watched variables, looking for units.',
  pseudocode: () => [
    line(0, 'watch each first literal', 'start'),
    line(0, 'while the ring is not empty:'),
    line(1, 'go round it to find a unit', KnuthTopic.scan),
    line(1, 'if found: force it, m ← 4 or 5', 'propagate'),
    line(1, 'else: try the head, m ← 0 or 1', 'decide'),
    line(1, 'if both signs are units:', 'conflict'),
    ...BACKTRACK,
    line(1, 'move the false watches', KnuthTopic.moves, 'visit'),
    line(0, 'return SAT', 'sat'),
  ],
  load: async () => (await import('./algorithm-d.ts')).createAlgorithmD,
};
