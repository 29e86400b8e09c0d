/** The settings and pseudocode that the DPLL and CDCL descriptors share. Data only: the main thread loads it. */
import { Rewrite } from '../../trace/rewriting.ts';
import { type Option, type PseudocodeLine, type Setting, YES_OR_NO } from '../descriptor.ts';
import type { Settings } from '../solver.ts';

/** The options that one algorithm has beyond the shared ones. */
interface ExtraOptions {
  readonly order?: readonly Option[];
  readonly phase?: readonly Option[];
  readonly restarts?: readonly Option[];
}

export function searchSettings({ order = [], phase = [], restarts = [] }: ExtraOptions): Setting[] {
  return [
    {
      key: 'order',
      title: 'Variable order',
      help: 'Which variable the next decision takes.',
      initial: 'static',
      options: [
        { value: 'static', label: 'In order of appearance' },
        { value: 'random', label: 'Random' },
        { value: 'dlis', label: 'Most frequent literal (DLIS)' },
        { value: 'moms', label: 'Most frequent in the shortest clauses (MOMS)' },
        { value: 'product', label: 'Product of both signs’ occurrences' },
        { value: 'cuts', label: 'Graph cuts' },
        ...order,
      ],
    },
    {
      key: 'phase',
      title: 'First value',
      help: 'Which value a decision tries. Where the order picks a literal, true and false are that literal’s value.',
      initial: 'true',
      options: [
        { value: 'true', label: 'True' },
        { value: 'false', label: 'False' },
        { value: 'saved', label: 'The value it last had' },
        { value: 'random', label: 'Random' },
        ...phase,
      ],
    },
    {
      key: 'restarts',
      title: 'Restarts',
      help: 'When to take back all decisions and start afresh.',
      initial: 'none',
      options: [
        { value: 'none', label: 'Never' },
        { value: 'geometric', label: 'Geometric' },
        { value: 'inner-outer', label: 'Inner and outer' },
        { value: 'luby', label: 'Luby' },
        { value: 'glucose', label: 'When glue rises (Glucose)' },
        ...restarts,
      ],
    },
    {
      key: 'restart-unit',
      title: 'Restart unit',
      help: 'The conflicts in the shortest interval between restarts; with modes, in the stable one.',
      initial: '100',
      options: [],
      range: { min: 1, max: 1_000_000, whole: true, samples: ['1', '3'] },
    },
    {
      key: 'restart-factor',
      title: 'Restart factor',
      help: 'How geometric and inner-outer intervals grow, or how far above its usual level glue must rise.',
      initial: '1.1',
      options: [],
      range: { min: 1.01, max: 10, whole: false, samples: ['1.5', '4'] },
    },
    {
      key: 'propagation',
      title: 'Propagation',
      help: 'How unit clauses and false clauses are found.',
      initial: 'watched',
      options: [
        { value: 'watched', label: 'Two watched literals' },
        { value: 'counters', label: 'Counters' },
        { value: 'scan', label: 'Scan all clauses' },
      ],
    },
  ];
}

export const line = (indent: number, text: string, ...at: string[]): PseudocodeLine => ({ text, indent, at });

export const onlyIf = (condition: boolean, ...lines: PseudocodeLine[]): PseudocodeLine[] => (condition ? lines : []);

export const restartLines = (settings: Settings): PseudocodeLine[] =>
  onlyIf(settings.restarts !== 'none', line(1, 'else if it is time: restart', 'restart'));

export const PREPROCESS: Setting = {
  key: 'preprocess',
  title: 'Preprocess',
  help: 'Before the search, drop and shorten clauses, and eliminate variables where that adds no clauses.',
  initial: 'false',
  options: YES_OR_NO,
};

/** Preprocessing and conflict analysis both add clauses, so there adding is a routine with a line of its own. */
export function withPreprocessing({ preprocess }: Settings, loop: PseudocodeLine[]): PseudocodeLine[] {
  if (preprocess !== 'true') return loop;
  const search = loop.slice(1).flatMap((each) => {
    if (each.at?.includes('sat')) return [line(each.indent, 'rebuild the model', Rewrite.rebuild), each];
    return each.at?.includes('learn') ? line(each.indent, 'add(C)') : each;
  });
  return [
    line(0, 'add(C): keep the new clause C', 'learn'),
    line(0, 'while a rule applies:', 'start'),
    line(1, 'drop a subsumed clause, or', Rewrite.subsumption),
    line(1, 'add(a strengthened one), or', Rewrite.strengthening),
    line(1, 'take a unit, pure or cheap x:', Rewrite.unit, Rewrite.pure, Rewrite.pick),
    line(2, 'add(each useful resolvent)', Rewrite.tautology, Rewrite.redundant),
    line(2, 'remove the clauses of x', Rewrite.removal),
    line(0, 'loop', Rewrite.handover),
    ...search,
  ];
}
