import { type Descriptor, YES_OR_NO } from '../descriptor.ts';

export const stalmarck: Descriptor = {
  id: 'stalmarck',
  title: 'Stålmarck',
  summary: 'Split on a variable, follow both cases, and keep what they agree on.',
  family: 'saturation',
  settings: [
    {
      key: 'form',
      title: 'Form',
      help: 'What the simple rules work on. Automatic takes ∧ ⇔ triplets for a formula, and clauses for clauses.',
      initial: 'auto',
      options: [
        { value: 'auto', label: 'Automatic' },
        { value: 'and-iff', label: 'Triplets ∧ ⇔' },
        { value: 'implication', label: 'Triplets →' },
        { value: 'clauses', label: 'Clauses' },
      ],
    },
    {
      key: 'domain',
      title: 'Domain',
      help: 'What can be known: that two literals are equal, or only that one is true.',
      initial: 'equivalences',
      options: [
        { value: 'equivalences', label: 'Equivalences' },
        { value: 'assignments', label: 'Assignments' },
      ],
    },
    {
      key: 'search',
      title: 'Search',
      help: 'Uniform search saturates with k = 0, 1, 2, … and gives every variable the same depth.',
      initial: 'uniform',
      options: [{ value: 'uniform', label: 'Uniform' }],
    },
    {
      key: 'repeat',
      title: 'Repeat',
      help: 'Go round the variables until a round finds nothing, instead of once per level.',
      initial: 'true',
      options: YES_OR_NO,
    },
    {
      key: 'share',
      title: 'Share names',
      help: 'Give equal subformulas one name.',
      initial: 'false',
      options: YES_OR_NO,
    },
    {
      key: 'max-depth',
      title: 'Greatest depth',
      help: 'The k after which the answer is "unknown".',
      initial: 'none',
      options: [{ value: 'none', label: 'None' }],
      range: { min: 0, max: 1000, whole: true, samples: ['0', '1'] },
    },
  ],
  presets: [
    { id: 'textbook', title: 'Textbook', help: 'Equivalences, and rounds until nothing changes.', settings: {} },
    {
      id: 'implication',
      title: 'Implication triplets',
      help: 'Every connective as x ↔ (y → z), with the rules R1 to R7.',
      settings: { form: 'implication' },
    },
    {
      id: 'assignments',
      title: 'Values only',
      help: 'No equivalences: a merge keeps only the values that both branches found.',
      settings: { domain: 'assignments' },
    },
    {
      id: 'one-pass',
      title: 'One pass',
      help: 'Each variable is split once per level.',
      settings: { repeat: 'false' },
    },
  ],
  exclusions: [],
  pseudocode: ({ repeat }) => {
    const inner = repeat === 'true' ? 1 : 0;
    return [
      { text: 'R ← the goal', indent: 0, at: ['start', 'goal'] },
      { text: 'for k = 0, 1, 2, …:', indent: 0, at: ['deepen', 'unknown'], shows: 'depth' },
      { text: 'R ← saturate(k, R)', indent: 1 },
      { text: 'if 0 ≡ 1 in R: return UNSAT', indent: 1, at: ['unsat'] },
      { text: 'saturate(k, R):', indent: 0, shows: 'call' },
      { text: 'R ← simple rules on R', indent: 1, at: ['rule', 'propagate', 'conflict'] },
      { text: 'if all is true: stop with SAT', indent: 1, at: ['sat'] },
      { text: 'if k = 0 or 0 ≡ 1: return R', indent: 1 },
      ...(inner ? [{ text: 'repeat', indent: 1 }] : []),
      { text: 'for each open variable v:', indent: 1 + inner },
      { text: 'R₀ ← saturate(k-1, R + v≡0)', indent: 2 + inner, at: ['first-branch'] },
      { text: 'R₁ ← saturate(k-1, R + v≡1)', indent: 2 + inner, at: ['second-branch'] },
      { text: 'R  ← R₀ ∩ R₁', indent: 2 + inner, at: ['merge'] },
      ...(inner ? [{ text: 'until R stops growing', indent: 1 }] : []),
      { text: 'return R', indent: 1 },
    ];
  },
  load: async () => {
    const { Saturation } = await import('./saturation.ts');
    return (task) => new Saturation(task);
  },
};
