import { type Descriptor, YES_OR_NO } from '../descriptor.ts';
import { pseudocode } from './pseudocode.ts';

const ON_A_TRAIL = 'its dives are CDCL, which learns, and works on clauses and values.';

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
      help: 'What can be known: values; also equivalences; also a → b, or xors of three; or any small BDD.',
      initial: 'equivalences',
      options: [
        { value: 'equivalences', label: 'Equivalences' },
        { value: 'assignments', label: 'Assignments' },
        { value: 'implications', label: 'Implications' },
        { value: 'affine', label: 'Affine' },
        { value: 'bdd', label: 'BDDs' },
      ],
    },
    {
      key: 'search',
      title: 'Search',
      help: 'One depth for all variables, a depth for each, no limit (DPLL), or depth 1 in turns with CDCL.',
      initial: 'uniform',
      options: [
        { value: 'uniform', label: 'Uniform' },
        { value: 'nonuniform', label: 'Nonuniform' },
        { value: 'depth-first', label: 'Depth first' },
        { value: 'alternating', label: 'Alternating' },
      ],
    },
    {
      key: 'split',
      title: 'Split on',
      help: 'Variables, or after them also pairs: x ≡ ¬y against x ≡ y.',
      initial: 'variables',
      options: [
        { value: 'variables', label: 'Variables' },
        { value: 'pairs', label: 'Pairs' },
      ],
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
      key: 'learn',
      title: 'Learn',
      help: 'A contradiction in a nested branch leaves a clause behind.',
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
    {
      id: 'miplono',
      title: 'miplono',
      help: 'Harder’s solver: clauses, equivalences and nonuniform depth.',
      settings: { form: 'clauses', search: 'nonuniform' },
    },
    {
      id: 'fast',
      title: 'Fast',
      help: 'Rounds of dilemmas in turns with learning search.',
      settings: { form: 'clauses', domain: 'assignments', search: 'alternating', repeat: 'false', learn: 'true' },
    },
  ],
  exclusions: [
    { when: { split: ['pairs'], domain: ['assignments'] }, reason: 'a set of values cannot say that x ≡ y.' },
    { when: { split: ['pairs'], learn: ['true'] }, reason: 'x ≡ y is no literal, so no clause can deny it.' },
    {
      when: { split: ['pairs'], search: ['nonuniform', 'depth-first', 'alternating'] },
      reason: 'only uniform search goes on to the pairs once the variables are done.',
    },
    { when: { search: ['alternating'], form: ['auto', 'and-iff', 'implication'] }, reason: ON_A_TRAIL },
    {
      when: { search: ['alternating'], domain: ['equivalences', 'implications', 'affine', 'bdd'] },
      reason: ON_A_TRAIL,
    },
    { when: { search: ['alternating'], learn: ['false'] }, reason: ON_A_TRAIL },
  ],
  pseudocode,
  load: async (settings) => (await import('./load-saturation.ts')).loadSaturation(settings),
};
