import { Topic } from '../trace/lookahead-notes.ts';
import type { Moment } from '../trace/moment.ts';
import { Rewrite } from '../trace/rewriting.ts';
import { WalkTopic } from '../trace/walk-notes.ts';

/** A question for the class, put just before the step that answers it. */
export interface Pause {
  readonly kind: 'merge' | 'clause' | 'decision';
  readonly before: readonly Moment[];
  /** Steps that have begun to give the answer away. The question came before them instead. */
  readonly unlessAfter?: readonly Moment[];
  readonly onlyAfter?: Moment;
  readonly question: string;
}

const ANALYSIS = ['resolve', 'minimize'];

export const PAUSES: readonly Pause[] = [
  { kind: 'merge', before: ['merge'], question: 'Both cases are worked out. What may we keep?' },
  {
    kind: 'clause',
    before: [...ANALYSIS, 'learn'],
    onlyAfter: 'conflict',
    question: 'Which clause does this conflict teach, and where does the search go on?',
  },
  {
    kind: 'clause',
    before: ['learn', Rewrite.tautology, Rewrite.redundant],
    unlessAfter: ANALYSIS,
    question: 'Which clause comes next, and is it worth keeping?',
  },
  { kind: 'clause', before: ['gate'], question: 'Which clauses define the next fresh name?' },
  { kind: 'clause', before: ['distribution'], question: 'Which clauses come of multiplying out?' },
  {
    kind: 'decision',
    before: ['decide', Topic.choice],
    unlessAfter: [Topic.choice],
    question: 'Nothing more is forced. Which literal would you try, and why?',
  },
  { kind: 'decision', before: ['first-branch'], question: 'The simple rules are stuck. Where would you split?' },
  { kind: 'decision', before: [Rewrite.pick], question: 'Which variable would you eliminate, and at what cost?' },
  {
    kind: 'decision',
    before: [WalkTopic.pick],
    question: 'Which false clause would you mend, and by which flip?',
  },
];

export const pauseBetween = (now: Moment, next: Moment, pauses = PAUSES): Pause | undefined =>
  pauses.find(
    ({ before, unlessAfter, onlyAfter = now }) =>
      before.includes(next) && onlyAfter === now && !unlessAfter?.includes(now),
  );
