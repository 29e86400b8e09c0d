import { Rewrite } from '../../trace/rewriting.ts';
import { type Descriptor, type PseudocodeLine, YES_OR_NO } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf } from '../search/options.ts';
import type { Settings } from '../solver.ts';

function pseudocode({ unit, pure, subsume }: Settings): PseudocodeLine[] {
  return [
    line(0, 'while there are clauses:', 'start'),
    line(1, 'if one is empty: return UNSAT', 'conflict', 'unsat'),
    ...onlyIf(subsume === 'true', line(1, 'drop those that contain another', Rewrite.subsumption)),
    ...onlyIf(unit === 'true', line(1, 'x ← a unit clause, or else', Rewrite.unit)),
    ...onlyIf(pure === 'true', line(1, 'x ← a pure literal, or else', Rewrite.pure)),
    line(1, 'x ← any variable', Rewrite.pick),
    line(1, 'for each C ∨ x and D ∨ ¬x:'),
    line(2, 'skip C ∨ D if it is useless', Rewrite.tautology, Rewrite.redundant),
    line(2, 'else add C ∨ D', 'learn', 'unknown'),
    line(1, 'remove clauses with x or ¬x', Rewrite.removal),
    line(0, 'give each x a value, last first', Rewrite.rebuild),
    line(0, 'return SAT', 'sat'),
  ];
}

export const dp: Descriptor = {
  id: 'dp',
  title: 'Davis–Putnam',
  summary: 'Eliminates one variable after another by resolution, with no search.',
  family: 'search',
  pictures: 'dp',
  settings: [
    {
      key: 'order',
      title: 'Variable order',
      help: 'Which variable the resolution rule takes next.',
      initial: 'static',
      options: [
        { value: 'static', label: 'In order of appearance' },
        { value: 'fewest', label: 'Least growth' },
      ],
    },
    {
      key: 'unit',
      title: 'Unit rule',
      help: 'Make the literal of a unit clause true.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'pure',
      title: 'Pure literals',
      help: 'Make a literal true if its negation is in no clause.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'subsume',
      title: 'Subsumption',
      help: 'Drop a clause that contains another.',
      initial: 'false',
      options: YES_OR_NO,
    },
    {
      key: 'max-clauses',
      title: 'Most clauses',
      help: 'Give up rather than add a clause to this many.',
      initial: '10000',
      options: [],
      range: { min: 1, max: 1_000_000, whole: true, samples: ['12'] },
    },
    ...ENCODING_SETTINGS,
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'The three rules of 1960, on the variables in order.', settings: {} },
    {
      id: 'resolution',
      title: 'Resolution only',
      help: 'Every variable goes by the resolution rule.',
      settings: { unit: 'false', pure: 'false' },
    },
    {
      id: 'thrifty',
      title: 'Thrifty',
      help: 'The variable that adds the fewest clauses, and subsumption.',
      settings: { order: 'fewest', subsume: 'true', 'max-clauses': '100000' },
    },
  ],
  exclusions: [],
  pseudocode,
  load: async () => (await import('./dp.ts')).createDp,
};
