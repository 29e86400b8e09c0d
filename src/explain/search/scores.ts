import { positive, variableOf } from '../../logic/literal.ts';
import { type Candidate, type Measure, Opening, type Ranking } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { openingAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { math, type Prose, say, type Term } from '../text.ts';

export interface ScoresView {
  /** For the latest decision. */
  readonly decision?: {
    readonly step: number;
    readonly why: Prose;
    readonly scoreName: string;
    readonly candidates: readonly {
      readonly term: Term;
      readonly score: number;
      readonly saved?: boolean;
      readonly picked: boolean;
    }[];
  };
  /** For the latest conflict. */
  readonly bumps?: {
    readonly step: number;
    readonly decay: number;
    readonly total: number;
    readonly variables: readonly { readonly term: Term; readonly before: number; readonly after: number }[];
  };
  /** There was a decision, but the run had stopped keeping scores by then. */
  readonly isUnrecorded: boolean;
}

const MEASURES: Readonly<Record<Measure, { name: string; winner: string }>> = {
  order: { name: 'place in the order', winner: 'is the first variable with no value' },
  random: { name: 'chance', winner: 'was drawn at random' },
  occurrences: { name: 'open clauses that hold it', winner: 'occurs in the most clauses not yet satisfied' },
  moms: { name: 'score in the shortest clauses', winner: 'occurs most in the shortest open clauses' },
  product: {
    name: 'product of both signs’ counts',
    winner: 'has the highest product of positive and negative occurrences',
  },
  cut: { name: 'place in the order of cuts', winner: 'comes first in the order that cuts the problem into parts' },
  activity: { name: 'activity', winner: 'has the highest activity, from its part in recent conflicts' },
  recency: { name: 'recency', winner: 'took part in a conflict most recently' },
  'clause-recency': { name: 'score', winner: 'is the pick from the open clause used most recently' },
  'clause-activity': { name: 'activity', winner: 'is the most active variable of the newest open learned clause' },
};

const PHASES: Readonly<Record<Ranking['phase'], string>> = {
  true: 'We try true first.',
  false: 'We try false first.',
  saved: 'It takes its saved phase: the value it last had.',
  target: 'It takes its target phase, from the best assignment seen lately.',
  random: 'Its value is drawn at random.',
  heuristic: 'The same count gives its value.',
};

function winnerOf({ measure, clause, candidates }: Ranking, hasConflicts: boolean): string {
  const goesByConflicts = measure === 'activity' || measure === 'recency' || measure.startsWith('clause-');
  if (!goesByConflicts || clause >= 0) return MEASURES[measure].winner;
  if (!hasConflicts) return 'comes first, since no conflict has shaped the order yet';
  if (measure !== 'recency' && candidates[0]?.score === 0) return 'wins a tie, since no open variable has any activity';
  return measure.startsWith('clause-')
    ? 'has the highest activity, and no learned clause is open'
    : MEASURES[measure].winner;
}

/** Why the solver decided as it did at a step, where that was recorded. */
export function whyDecided(scene: Scene, step: number): Prose {
  const { history, notation } = scene;
  const event = scene.eventAt(step);
  if (event.kind === 'assume' && event.chosen) return say`It was chosen by hand.`;
  const ranking = history.scores.ranking(step);
  if (!ranking) return [];
  const variable = math(notation.literal(history.log.subject(step) & ~1));
  const from = ranking.clause >= 0 ? say`, ${notation.name(ranking.clause)}` : [];
  const isNew = ranking.phase === 'saved' && ranking.candidates[0]?.saved < 0;
  const phase = isNew ? 'It has no saved phase yet, so it takes the default.' : PHASES[ranking.phase];
  const hasConflicts = history.conflicts.steps.length > 0 && history.conflicts.steps.items[0] < step;
  return say`${variable} ${winnerOf(ranking, hasConflicts)}${from}. ${phase}`;
}

function withTiesInOrder({ candidates }: Ranking): Ranking['candidates'] {
  const rank = ({ score }: Candidate): number => candidates.findIndex((other) => other.score === score);
  return [...candidates.slice(0, 1), ...candidates.slice(1).sort((a, b) => rank(a) - rank(b) || a.literal - b.literal)];
}

export function scoresView(scene: Scene): ScoresView {
  const { history, notation, state } = scene;
  const { log, scores, learned } = history;
  let step = state.tally.choices > 0 ? scene.step : 0;
  while (step > 0 && !(log.kind(step) === Kind.assume && openingAt(log, step) === Opening.decision)) step--;
  const ranking = step > 0 ? scores.ranking(step) : undefined;
  const decision = ranking && {
    step,
    why: whyDecided(scene, step),
    scoreName: MEASURES[ranking.measure].name,
    candidates: withTiesInOrder(ranking).map(({ literal, score, saved }) => ({
      term: notation.term(literal & ~1),
      score,
      saved: saved < 0 ? undefined : saved === positive(variableOf(literal)),
      picked: variableOf(literal) === variableOf(log.subject(step)),
    })),
  };
  const learnStep = learned.steps.items[state.tally.learned - 1];
  const noted = state.tally.learned > 0 ? scores.bumps(learnStep) : undefined;
  const bumps = noted && {
    step: learnStep,
    decay: noted.decay,
    total: noted.total,
    variables: noted.variables.map(({ variable, ...change }) => ({
      term: notation.term(positive(variable)),
      ...change,
    })),
  };
  const event = scene.eventAt(step);
  return { decision, bumps, isUnrecorded: event.kind === 'assume' && !event.chosen && !ranking };
}
