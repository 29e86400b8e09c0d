import { Because, Opening } from './events.ts';
import type { Event } from './read.ts';

/** The kinds of step as a reader tells them apart. Pseudocode lines and breakpoints are tied to these. */
export type Moment = CommonMoment | (string & {});

/** Those that algorithms share. Any other is the topic of a note. */
export type CommonMoment =
  | 'start'
  | 'goal'
  | 'rule'
  | 'propagate'
  | 'infer'
  | 'pure'
  | 'failed-probe'
  | 'conflict'
  | 'deepen'
  | 'first-branch'
  | 'second-branch'
  | 'merge'
  | 'decide'
  | 'flip'
  | 'probe'
  | 'visit'
  | 'resolve'
  | 'minimize'
  | 'learn'
  | 'blame'
  | 'forget'
  | 'jump'
  | 'restart'
  | 'sat'
  | 'unsat'
  | 'unknown';

const BY_OPENING: Record<number, Moment> = {
  [Opening.decision]: 'decide',
  [Opening.flip]: 'flip',
  [Opening.probe]: 'probe',
  [Opening.firstBranch]: 'first-branch',
  [Opening.secondBranch]: 'second-branch',
};

const BY_REASON: Record<number, Moment | undefined> = {
  [Because.goal]: 'goal',
  [Because.pure]: 'pure',
  [Because.failedProbe]: 'failed-probe',
};

export function momentOf(event: Event): Moment {
  switch (event.kind) {
    case 'assume':
      return BY_OPENING[event.opening];
    case 'derive':
      return event.reason >= 0 ? 'propagate' : (BY_REASON[event.reason] ?? 'propagate');
    case 'equate':
      return 'rule';
    case 'clash':
    case 'refute':
      return 'conflict';
    case 'note':
      return event.topic;
    case 'finish':
      return ({ SAT: 'sat', UNSAT: 'unsat', UNKNOWN: 'unknown' } as const)[event.verdict];
    default:
      return event.kind;
  }
}
