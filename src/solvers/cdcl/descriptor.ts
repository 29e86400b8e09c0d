import { type Descriptor, type PseudocodeLine, YES_OR_NO } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf, PREPROCESS, restartLines, searchSettings, withPreprocessing } from '../search/options.ts';
import type { Settings } from '../solver.ts';

function pseudocode(settings: Settings): PseudocodeLine[] {
  return withPreprocessing(settings, [
    line(0, 'loop', 'start'),
    line(1, 'propagate unit clauses', 'propagate', 'visit'),
    line(1, 'if a clause is false:', 'conflict'),
    line(2, 'if level = 0: return UNSAT', 'unsat'),
    line(2, 'C ← analyse the conflict', 'resolve', 'unknown'),
    ...onlyIf(settings.minimize === 'true', line(2, 'drop redundant literals of C', 'minimize')),
    line(2, 'learn C', 'learn'),
    line(2, 'jump back until C is unit', 'jump'),
    ...restartLines(settings),
    ...onlyIf(settings.reduce !== 'false', line(1, 'else if too many: forget some', 'forget')),
    line(1, 'else if all are assigned:'),
    line(2, 'return SAT', 'sat'),
    line(1, 'else: decide a literal', 'decide'),
  ]);
}

export const cdcl: Descriptor = {
  id: 'cdcl',
  title: 'CDCL',
  summary: 'Learns a clause from every conflict, and jumps back to where that clause is unit.',
  family: 'search',
  settings: [
    ...searchSettings({
      order: [
        { value: 'vsids', label: 'Activity, halved now and then (VSIDS)' },
        { value: 'evsids', label: 'Activity, decaying smoothly (EVSIDS)' },
        { value: 'vmtf', label: 'Variable move-to-front' },
        { value: 'cmtf', label: 'Clause move-to-front' },
        { value: 'berkmin', label: 'Newest open clause (BerkMin)' },
      ],
      phase: [
        { value: 'target', label: 'As on the longest trail (target)' },
        { value: 'walk', label: 'Target, renewed by local search' },
      ],
      restarts: [{ value: 'modes', label: 'Glucose and Luby in turn (modes)' }],
    }),
    {
      key: 'decay',
      title: 'Decay',
      help: 'What EVSIDS multiplies every activity by after a conflict.',
      initial: '0.95',
      options: [],
      range: { min: 0.5, max: 1, whole: false, samples: ['0.5'] },
    },
    {
      key: 'bump-reasons',
      title: 'Bump reasons',
      help: 'Also favour the variables that forced the literals of the learned clause.',
      initial: 'false',
      options: YES_OR_NO,
    },
    {
      key: 'cut',
      title: 'Cut',
      help: 'Where conflict analysis stops resolving.',
      initial: 'first-uip',
      options: [
        { value: 'first-uip', label: 'First UIP' },
        { value: 'last-uip', label: 'Last UIP' },
        { value: 'decisions', label: 'Decisions only' },
      ],
    },
    {
      key: 'minimize',
      title: 'Minimise',
      help: 'Drop the literals of a learned clause that its other literals make redundant.',
      initial: 'false',
      options: YES_OR_NO,
    },
    {
      key: 'reduce',
      title: 'Forget clauses',
      help: 'From time to time, drop the learned clauses with the most glue, or in tiers those least used.',
      initial: 'false',
      options: [...YES_OR_NO, { value: 'tiers', label: 'In tiers, by glue and use' }],
    },
    {
      key: 'reduce-unit',
      title: 'Forgetting unit',
      help: 'The conflicts before clauses are first forgotten. Later intervals grow slowly.',
      initial: '1000',
      options: [],
      range: { min: 1, max: 1_000_000, whole: true, samples: ['2'] },
    },
    PREPROCESS,
    ...ENCODING_SETTINGS,
  ],
  presets: [
    {
      id: 'textbook',
      title: 'Textbook',
      help: 'As by hand: variables in order, first UIP, no restarts.',
      settings: {},
    },
    {
      id: 'chaff',
      title: 'Chaff',
      help: 'In the manner of 2001: watched literals, VSIDS and occasional restarts.',
      settings: { order: 'vsids', phase: 'false', restarts: 'geometric', 'restart-unit': '700', reduce: 'true' },
    },
    {
      id: 'minisat',
      title: 'MiniSat',
      help: 'In the manner of MiniSat 2.2: EVSIDS, saved phases, Luby restarts and minimisation.',
      settings: { order: 'evsids', phase: 'saved', restarts: 'luby', minimize: 'true', reduce: 'true' },
    },
    {
      id: 'fast',
      title: 'Fast',
      help: 'Tuned for real benchmark files.',
      settings: {
        order: 'evsids',
        'bump-reasons': 'true',
        phase: 'walk',
        restarts: 'modes',
        'restart-unit': '128',
        minimize: 'true',
        reduce: 'tiers',
        'reduce-unit': '300',
      },
    },
  ],
  exclusions: [
    { when: { phase: ['walk'], restarts: ['none'] }, reason: 'local search runs only at a restart.' },
    {
      when: { cut: ['decisions'], minimize: ['true'] },
      reason: 'a decision follows from nothing, so a clause of decisions has no literal to drop.',
    },
  ],
  pseudocode,
  load: async () => (await import('./cdcl.ts')).createCdcl,
};
