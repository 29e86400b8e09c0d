import { type Descriptor, type Setting, YES_OR_NO } from '../descriptor.ts';
import { ENCODING } from '../encoding-settings.ts';
import { line, onlyIf } from '../search/options.ts';

const number = (key: string, title: string, help: string, initial: string, min: number, max: number): Setting => ({
  key,
  title,
  help,
  initial,
  options: [],
  range: { min, max, whole: !initial.includes('.'), samples: [String(min), String(max)] },
});

export const knuthL: Descriptor = {
  id: 'knuth-l',
  title: 'Knuth’s L',
  summary: 'Lookahead with implication lists, degrees of truth and a forest that shares work.',
  family: 'search',
  pictures: 'knuth-l',
  longestClause: 3,
  settings: [
    number('c0', 'Least candidates, C₀', 'At depth d there are up to max(C₀, C₁ / d) candidates.', '30', 1, 100_000),
    number('c1', 'Candidates at depth 1, C₁', 'The root takes every free variable.', '600', 0, 100_000),
    number('alpha', 'Binary weight, α', 'What BIMP counts in a rough score, beside TIMP.', '3.5', 0, 100),
    number('theta', 'Score cap, Θ', 'No rough score exceeds this.', '20.0', 1, 1000),
    number('laps', 'Double lookahead, Y', 'The most laps of Algorithm Y; 0 turns it off.', '32', 0, 100),
    number('beta', 'Trigger decay, β', 'How Y’s trigger τ falls at each look that stays below it.', '0.9995', 0, 1),
    {
      key: 'direction',
      title: 'Direction',
      help: 'Which literal of the best variable is tried first.',
      initial: 'auto',
      options: [
        { value: 'auto', label: 'Smaller H, but larger if clauses were split' },
        { value: 'less', label: 'Smaller H' },
        { value: 'more', label: 'Larger H' },
      ],
    },
    {
      key: 'autarkies',
      title: 'Autarkies',
      help: 'What to do with a look that makes no new binary clause.',
      initial: 'whole',
      options: [
        { value: 'whole', label: 'Force it, if its ancestors made none' },
        { value: 'all', label: 'Also let its parent imply it (no DRAT)' },
        { value: 'none', label: 'Nothing' },
      ],
    },
    {
      key: 'windfalls',
      title: 'Windfalls',
      help: 'Keep what a look found through TIMP as binary clauses.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'compensation',
      title: 'Compensation resolvents',
      help: 'Resolve each new binary clause with those in BIMP.',
      initial: 'true',
      options: YES_OR_NO,
    },
    ENCODING,
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'L with X and Y, and only steps that have a proof.', settings: {} },
    { id: 'single', title: 'Single lookahead', help: 'L with X alone.', settings: { laps: '0' } },
    {
      id: 'sat11',
      title: 'Knuth’s own',
      help: 'As in his program: all autarkies, and always the smaller H.',
      settings: { autarkies: 'all', direction: 'less' },
    },
  ],
  exclusions: [],
  pseudocode: ({ laps, autarkies }) => [
    line(0, 'loop', 'start'),
    line(1, 'nearly true: close under BIMP', 'propagate'),
    line(1, 'really true: go through TIMP', 'promotion'),
    line(2, 'add what is left to BIMP', 'new binary clause'),
    line(1, 'at a conflict:', 'conflict'),
    line(2, 'if none to flip: return UNSAT', 'unsat'),
    line(2, 'undo to the last unflipped one', 'jump'),
    line(2, 'flip that decision', 'flip'),
    line(1, 'if all are true: return SAT', 'sat'),
    line(1, 'X: rate, and preselect', 'rough score', 'candidates'),
    line(1, 'for l in their forest:', 'forest', 'contradictory cycle'),
    line(2, 'stamp l and what follows', 'look', 'skipped look', 'failed look'),
    line(2, 'if l fails: force ¬l', 'forced by failure'),
    ...onlyIf(autarkies !== 'none', line(2, 'if an autarky: keep it', 'autarky', 'conditional autarky')),
    ...onlyIf(
      laps !== '0',
      line(2, 'Y: if H(l) > τ, look under l', 'double lookahead', 'second look'),
      line(3, 'if k fails: add ¬l ∨ ¬k', 'failed second look'),
    ),
    line(2, 'force what l and ¬l imply', 'necessary literal'),
    line(1, 'take the best H(x) · H(¬x)', 'best candidate'),
    line(1, 'decide x or ¬x', 'decide'),
  ],
  load: async () => (await import('./knuth-l.ts')).createKnuthL,
};
