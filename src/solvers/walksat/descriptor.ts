import { WalkTopic } from '../../trace/walk-notes.ts';
import type { Descriptor } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line } from '../search/options.ts';

export const walksat: Descriptor = {
  id: 'walksat',
  title: 'WalkSAT',
  summary: 'Guesses all values, then flips variables of false clauses. It can find a model, but never refute.',
  family: 'search',
  pictures: 'walksat',
  settings: [
    {
      key: 'noise',
      title: 'Noise',
      help: 'The chance of flipping at random when every flip would break a clause.',
      initial: '0.4',
      options: [],
      range: { min: 0, max: 1, whole: false, samples: ['0.2', '1'] },
    },
    {
      key: 'flips',
      title: 'Flips for each variable',
      help: 'A try ends after this many flips for each variable of the problem.',
      initial: '50',
      options: [],
      range: { min: 1, max: 1_000_000, whole: true, samples: ['10', '200'] },
    },
    {
      key: 'tries',
      title: 'Tries',
      help: 'After this many random starts the answer is “unknown”.',
      initial: 'auto',
      options: [{ value: 'auto', label: 'One for each variable' }],
      range: { min: 1, max: 1_000_000_000, whole: true, samples: ['20'] },
    },
    ...ENCODING_SETTINGS,
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'Knuth’s Algorithm W, with his noise and restarts.', settings: {} },
    {
      id: 'fast',
      title: 'Fast',
      help: 'More noise and long tries, which suits large random problems.',
      settings: { noise: '0.57', flips: '10000' },
    },
    {
      id: 'greedy',
      title: 'No noise',
      help: 'Always the cheapest flip, to see the walk get trapped.',
      settings: { noise: '0' },
    },
  ],
  exclusions: [],
  pseudocode: ({ noise }) => [
    line(0, 'for each try:', 'start'),
    line(1, 'draw all values at random', WalkTopic.start),
    line(1, 'while flips are left:'),
    line(2, 'if none is false: return SAT', 'sat'),
    line(2, 'draw a false clause', WalkTopic.pick),
    line(2, 'if a flip in it breaks none:'),
    line(3, 'make that flip', WalkTopic.free),
    line(2, `else with chance ${noise}:`),
    line(3, 'flip any of its variables', WalkTopic.noisy),
    line(2, 'else: flip one that breaks least', WalkTopic.greedy),
    line(0, 'return UNKNOWN', 'unknown'),
  ],
  load: async () => (await import('./walksat.ts')).createWalksat,
};
