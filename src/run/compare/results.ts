/** What is read off an experiment's outcomes: points for the plots, disagreements, and the CSV. */
import type { Cell as CsvCell } from '../csv.ts';
import type { Trial } from '../trial.ts';
import { type Cell, cellAt, type Plan, workOf } from './experiment.ts';
import { answerOf, type Outcome, type Outcomes } from './lab.ts';
import { formatConfiguration } from './notation.ts';

const count = (title: string, key: keyof Trial['counts']) => ({ title, of: ({ counts }: Trial) => counts[key] });

export const MEASURES = {
  time: { title: 'Milliseconds', of: ({ solveMs }: Trial) => Math.round(solveMs * 1000) / 1000 },
  work: { title: 'Work', of: ({ counts }: Trial) => workOf(counts) },
  decisions: count('Decisions', 'decisions'),
  conflicts: count('Conflicts', 'conflicts'),
  propagations: count('Propagations', 'propagations'),
  visits: count('Visits', 'visits'),
  restarts: count('Restarts', 'restarts'),
  dilemmas: count('Dilemmas', 'dilemmas'),
  depth: { title: 'Depth', of: ({ depth }: Trial) => depth },
} satisfies Record<string, { title: string; of: (trial: Trial) => number | undefined }>;

export type Measure = keyof typeof MEASURES;

export type Ending = 'SAT' | 'UNSAT' | 'out of time' | 'out of work' | 'gave up' | 'failed';

export function endingOf(outcome: Outcome): Ending {
  if ('failure' in outcome) return 'failed';
  return answerOf(outcome) ?? (outcome.reached ? `out of ${outcome.reached}` : 'gave up');
}

export const noteOf = (outcome: Outcome): string | undefined =>
  'failure' in outcome ? outcome.failure : outcome.gaveUp;

export interface Result extends Cell {
  readonly cell: number;
  readonly outcome: Outcome;
  readonly ending: Ending;
}

export const resultsOf = (plan: Plan, outcomes: Outcomes): Result[] =>
  outcomes.flatMap((outcome, cell) =>
    outcome ? [{ ...cellAt(plan, cell), cell, outcome, ending: endingOf(outcome) }] : [],
  );

export const measured = ({ outcome }: Result, measure: Measure): number | undefined =>
  'failure' in outcome ? undefined : MEASURES[measure].of(outcome);

export interface Point extends Result {
  /** Infinite for a run with no answer: all that is known is that it needs more than it got. */
  readonly value: number;
}

/** Runs that failed, or whose algorithm has no such measure, make no point. */
export const pointsOf = (results: readonly Result[], measure: Measure): Point[] =>
  results.flatMap((result) => {
    const value = measured(result, measure);
    return value === undefined ? [] : [{ ...result, value: answerOf(result.outcome) ? value : Infinity }];
  });

/** By nearest rank, so that it is always some run's own value, and time-outs need no arithmetic. */
export function quantile(points: readonly Point[], share: number): number {
  const values = Float64Array.from(points, ({ value }) => value).sort();
  return values[Math.max(Math.ceil(share * values.length) - 1, 0)];
}

export function groupsOf<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** A sentence for each problem that got both answers. */
export function disagreements(results: readonly Result[]): string[] {
  return [...groupsOf(results, ({ subject }) => subject.name)].flatMap(([name, runs]) => {
    const [sat, unsat] = ['SAT', 'UNSAT'].map((answer) => runs.find(({ ending }) => ending === answer));
    return sat && unsat ? [`on ${name}, ${sat.label} answers SAT but ${unsat.label} answers UNSAT`] : [];
  });
}

export function* csvRows(plan: Plan, results: readonly Result[]): Generator<CsvCell[]> {
  const measures = Object.keys(MEASURES) as Measure[];
  yield [
    ...['problem', 'family', 'size', 'problem_seed', 'goal', 'configuration', 'method', 'solver_seed', 'result'],
    ...measures.map((measure) => (measure === 'time' ? 'milliseconds' : measure)),
    'note',
  ];
  for (const result of results) {
    const { name, family, recipe, goal, solverSeed } = result.subject;
    const method = formatConfiguration({ ...plan.experiment.configurations[result.column], label: '' });
    const [size, seed] = typeof recipe === 'string' ? [] : [recipe.size, recipe.seed];
    yield [
      ...[name, family, size, seed, goal, result.label, method, solverSeed, result.ending],
      ...measures.map((measure) => measured(result, measure)),
      noteOf(result.outcome),
    ];
  }
}
