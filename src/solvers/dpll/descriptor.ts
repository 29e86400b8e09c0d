import { type Descriptor, type PseudocodeLine, YES_OR_NO } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf, PREPROCESS, restartLines, searchSettings, withPreprocessing } from '../search/options.ts';
import type { Settings } from '../solver.ts';

function pseudocode(settings: Settings): PseudocodeLine[] {
  const backjump = settings.backjump === 'true';
  return withPreprocessing(settings, [
    line(0, 'loop', 'start'),
    settings.unit === 'true'
      ? line(1, 'propagate unit clauses', 'propagate', 'visit')
      : line(1, 'look for a false clause', 'visit'),
    line(1, 'if a clause is false:', 'conflict'),
    ...onlyIf(backjump, line(2, 'find the decisions to blame', 'blame', 'unknown')),
    line(2, 'if none to flip: return UNSAT', 'unsat'),
    line(2, backjump ? 'jump to the last one blamed' : 'undo to the last unflipped one', 'jump'),
    line(2, 'flip that decision', 'flip'),
    line(1, 'else if all clauses are true:'),
    line(2, 'return SAT', 'sat'),
    ...onlyIf(settings.pure === 'true', line(1, 'else if a literal is pure:'), line(2, 'make it true', 'pure')),
    ...onlyIf(
      settings.probe === 'true',
      line(1, 'else if probing a literal fails:', 'probe'),
      line(2, 'make it false', 'failed-probe'),
    ),
    ...restartLines(settings),
    line(1, 'else: decide a literal', 'decide'),
  ]);
}

export const dpll: Descriptor = {
  id: 'dpll',
  title: 'DPLL',
  summary: 'Tries a value, simplifies, and on a conflict goes back to try the other.',
  family: 'search',
  settings: [
    ...searchSettings({}),
    {
      key: 'unit',
      title: 'Unit rule',
      help: 'Make the last open literal of a clause true.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'pure',
      title: 'Pure literals',
      help: 'Make a literal true if its negation is in no clause that is left.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'probe',
      title: 'Failed literals',
      help: 'Before deciding, try each literal; one that propagates to a conflict must be false.',
      initial: 'false',
      options: YES_OR_NO,
    },
    {
      key: 'backjump',
      title: 'Backjumping',
      help: 'After a conflict, skip the decisions that had no part in it.',
      initial: 'false',
      options: YES_OR_NO,
    },
    PREPROCESS,
    ...ENCODING_SETTINGS,
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'As by hand: unit clauses, pure literals, then a split.', settings: {} },
    {
      id: 'backtracking',
      title: 'Plain backtracking',
      help: 'No rules at all: only decisions and conflicts.',
      settings: { unit: 'false', pure: 'false' },
    },
  ],
  exclusions: [
    { when: { restarts: ['glucose'] }, reason: 'it goes by the glue of learned clauses, and DPLL learns none.' },
    { when: { probe: ['true'], unit: ['false'] }, reason: 'a probe finds its conflict by unit propagation.' },
  ],
  pseudocode,
  load: async () => (await import('./dpll.ts')).createDpll,
};
