import type { Method } from '../setup.ts';
import type { Trial, TrialListener } from '../trial.ts';
import { cellAt, type Limit, type Plan, type Recipe } from './experiment.ts';
import { type Crew, type Failure, finishable, share } from './pool.ts';

export type Outcome = Trial | Failure;

/** By cell. One that has not run has none. */
export type Outcomes = readonly (Outcome | undefined)[];

export interface Trying {
  run(recipe: Recipe, method: Method, limit: Limit, listener?: TrialListener): Promise<Trial>;
}

/** A limit covers only the solving. This is for starting the worker, and for reading and encoding the text. */
const GRACE_MS = 15_000;
const GRACE_CHARACTERS_PER_MS = 1000;

export const patienceFor = (recipe: Recipe, { seconds }: Limit): number =>
  1000 * seconds + GRACE_MS + (typeof recipe === 'string' ? recipe.length / GRACE_CHARACTERS_PER_MS : 0);

export const answerOf = (outcome?: Outcome): 'SAT' | 'UNSAT' | undefined =>
  outcome && 'verdict' in outcome && outcome.verdict !== 'UNKNOWN' ? outcome.verdict : undefined;

/** Runs the cells that have no outcome yet. */
export function runLab(
  plan: Plan,
  crew: Crew<Trying>,
  onOutcome: (cell: number, outcome: Outcome) => void,
  known: Outcomes = [],
): Promise<void> {
  const { limit } = plan.experiment;
  return share(crew, {
    jobs: inTurns(plan).filter((cell) => !known[cell]),
    perform(api, cell) {
      const { subject, method } = cellAt(plan, cell);
      return api.run(subject.recipe, method, limit);
    },
    patienceMs: (cell) => patienceFor(cellAt(plan, cell).subject.recipe, limit),
    onEnd: onOutcome,
  });
}

/** The families take turns, each from its smallest problem, so that a plot fills evenly and at once. */
function inTurns({ subjects, labels }: Plan): number[] {
  const seen = new Map<string, number>();
  const turns = subjects.map(({ family }) => seen.set(family, (seen.get(family) ?? 0) + 1).get(family) as number);
  return Array.from(subjects.keys())
    .sort((a, b) => turns[a] - turns[b])
    .flatMap((row) => labels.map((_, column) => row * labels.length + column));
}

export interface RaceListener {
  /** Wraps a listener so that a worker can call it. */
  remote(listener: TrialListener): TrialListener;
  /** Also told of a member that is still running. */
  onOutcome(member: number, outcome: Outcome): void;
}

/** A portfolio: every configuration at once on the plan's first problem. Gives the first to answer, if one does. */
export async function race(plan: Plan, hired: Crew<Trying>, listener: RaceListener): Promise<number | undefined> {
  const { crew, finish } = finishable({ ...hired, size: plan.labels.length });
  const ended = new Set<number>();
  let winner: number | undefined;
  await share(crew, {
    jobs: [...plan.labels.keys()],
    perform(api, member) {
      const { subject, method } = cellAt(plan, member);
      // Progress comes by a channel of its own, and so may arrive after the end.
      const report: TrialListener = (soFar) => {
        if (!crew.signal.aborted && !ended.has(member)) listener.onOutcome(member, soFar);
      };
      return api.run(subject.recipe, method, { seconds: Infinity }, listener.remote(report));
    },
    onEnd(member, outcome) {
      ended.add(member);
      listener.onOutcome(member, outcome);
      if (!answerOf(outcome)) return;
      winner = member;
      finish();
    },
  });
  return winner;
}
