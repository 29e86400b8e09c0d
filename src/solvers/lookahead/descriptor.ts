import { type Descriptor, YES_OR_NO } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf, searchSettings } from '../search/options.ts';

export const lookahead: Descriptor = {
  id: 'lookahead',
  title: 'Lookahead',
  summary: 'Probes both values of each candidate, and branches where both simplify most.',
  family: 'search',
  pictures: 'lookahead',
  settings: [
    {
      key: 'candidates',
      title: 'Candidates',
      help: 'How many variables are probed at a node: those that occur most with both signs.',
      initial: 'all',
      options: [{ value: 'all', label: 'All' }],
      range: { min: 1, max: 1_000_000, whole: true, samples: ['1', '3'] },
    },
    {
      key: 'measure',
      title: 'Measure',
      help: 'How much a probe is said to simplify the formula.',
      initial: 'shortened',
      options: [
        { value: 'shortened', label: 'Clauses shortened' },
        { value: 'weighted', label: 'Clauses shortened, short ones counting more' },
        { value: 'values', label: 'Values implied' },
      ],
    },
    {
      key: 'direction',
      title: 'Direction',
      help: 'Which value of the best variable is tried first.',
      initial: 'less',
      options: [
        { value: 'less', label: 'The one that measures less' },
        { value: 'more', label: 'The one that measures more' },
        { value: 'true', label: 'True' },
      ],
    },
    {
      key: 'repeat',
      title: 'Repeat',
      help: 'After a failed literal, look ahead again before branching.',
      initial: 'false',
      options: YES_OR_NO,
    },
    ...searchSettings({}).filter(({ key }) => key === 'propagation'),
    ...ENCODING_SETTINGS,
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'Every open variable is probed, once at each node.', settings: {} },
    {
      id: 'selective',
      title: 'Selective',
      help: 'Only the 30 most promising variables, with weighted clauses.',
      settings: { candidates: '30', measure: 'weighted' },
    },
  ],
  exclusions: [],
  pseudocode: ({ repeat }) => [
    line(0, 'loop', 'start'),
    line(1, 'propagate unit clauses', 'propagate', 'visit'),
    line(1, 'if a clause is false:', 'conflict'),
    line(2, 'if none to flip: return UNSAT', 'unsat'),
    line(2, 'flip the last decision', 'flip'),
    line(1, 'if all are true: return SAT', 'sat'),
    line(1, 'for each candidate v:', 'candidates'),
    line(2, 'for l in v, ¬v: probe l', 'probe'),
    line(3, 'measure what it did', 'measurement'),
    line(3, 'undo it', 'jump'),
    line(3, 'if it failed: make ¬l true', 'failed-probe'),
    line(2, 'score v by both measures', 'score'),
    ...onlyIf(repeat === 'true', line(1, 'if one failed: start again')),
    line(1, 'take the best v', 'best candidate'),
    line(1, 'decide v or ¬v', 'decide'),
  ],
  load: async () => (await import('./lookahead.ts')).createLookahead,
};
