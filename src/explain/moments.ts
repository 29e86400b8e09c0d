import type { CommonMoment, Moment } from '../trace/moment.ts';

/** What each kind of step is called in lists and breakpoints. */
export const MOMENT_NAMES: Readonly<Record<CommonMoment, string>> = {
  start: 'start',
  goal: 'goal',
  rule: 'simple rule',
  propagate: 'propagation',
  infer: 'domain rule',
  pure: 'pure literal',
  'failed-probe': 'failed literal',
  conflict: 'conflict',
  deepen: 'greater depth',
  'first-branch': 'split',
  'second-branch': 'second case',
  merge: 'merge',
  decide: 'decision',
  flip: 'second try',
  probe: 'probe',
  visit: 'visit',
  resolve: 'resolution',
  minimize: 'minimisation',
  learn: 'learned clause',
  blame: 'blame',
  forget: 'forgetting',
  jump: 'jump back',
  restart: 'restart',
  sat: 'satisfiable',
  unsat: 'unsatisfiable',
  unknown: 'unknown',
};

/** What DP and preprocessing add is reported as a `learn`, but comes from no conflict. */
export const RESOLVENT: Moment = 'resolvent';

export const nameOfMoment = (moment: Moment): string => MOMENT_NAMES[moment as CommonMoment] ?? moment;
