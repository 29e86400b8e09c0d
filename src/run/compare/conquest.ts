/** Cube and conquer: the lookahead cuts a problem into cubes, and each is then solved as a problem of its own. */
import type { Term } from '../../explain/text.ts';
import type { Goal } from '../../logic/problem.ts';
import type { Verdict } from '../../trace/events.ts';
import type { Method } from '../setup.ts';
import type { Trial } from '../trial.ts';
import { cellAt, type Plan, type Recipe } from './experiment.ts';
import { answerOf } from './lab.ts';
import { type Crew, type Failure, finishable, share } from './pool.ts';

/** DIMACS literals. */
export type Cube = readonly number[];

export interface Branch {
  readonly cube: Cube;
  /** The cube's literals, as the user knows them. */
  readonly terms: readonly Term[];
  /** What the lookahead made of it. */
  readonly state: 'split' | 'open' | 'refuted' | 'satisfied';
  readonly children: readonly Branch[];
}

export interface Conquered extends Trial {
  /** With SAT: a variable a line. The whole input was evaluated under it. */
  readonly model?: string;
  /** With UNSAT: its proof was checked, or why not where that was asked for. */
  readonly checked?: boolean;
  readonly unchecked?: string;
}

export interface Conquering {
  cut(recipe: Recipe, goal: Goal, wanted: number): Promise<Branch>;
  conquer(recipe: Recipe, cube: Cube, method: Method, prove: boolean): Promise<Conquered>;
}

export interface Conquest {
  readonly tree?: Branch;
  readonly leaves: readonly Branch[];
  /** By leaf. */
  readonly outcomes: readonly (Conquered | Failure | 'running' | undefined)[];
  /** Once it has ended. */
  readonly verdict?: Verdict;
  /** Why there are no cubes. */
  readonly failure?: string;
}

export const NOT_BEGUN: Conquest = { leaves: [], outcomes: [] };

export const leavesOf = (branch: Branch): Branch[] =>
  branch.children.length === 0 ? [branch] : branch.children.flatMap(leavesOf);

/** Whether every assignment extends one of the cubes. It trusts nothing of the tree that they came from. */
export function coverEverything(cubes: readonly Cube[], depth = 0): boolean {
  if (cubes.length === 0) return false;
  if (cubes.some((cube) => cube.length === depth)) return true;
  const literal = cubes[0][depth];
  const under = (side: number): Cube[] => cubes.filter((cube) => cube[depth] === side);
  return coverEverything(under(literal), depth + 1) && coverEverything(under(-literal), depth + 1);
}

export interface Tactics {
  readonly cubes: number;
  /** Check each leaf's proof. The leaves that the lookahead refuted are then solved too, so that it is not trusted. */
  readonly prove: boolean;
}

/** On the plan's first problem, with its first configuration. */
export async function cubeAndConquer(
  plan: Plan,
  { cubes, prove }: Tactics,
  hired: Crew<Conquering>,
  onChange: (conquest: Conquest) => void,
): Promise<void> {
  const { subject, method } = cellAt(plan, 0);
  let conquest = NOT_BEGUN;
  const change = (part: Partial<Conquest>): void => {
    conquest = { ...conquest, ...part };
    onChange(conquest);
  };

  await share(hired, {
    jobs: [cubes],
    perform: (api, wanted) => api.cut(subject.recipe, subject.goal, wanted),
    onEnd(_, tree) {
      if ('failure' in tree) return change({ ...tree, verdict: 'UNKNOWN' });
      const leaves = leavesOf(tree);
      change({ tree, leaves, outcomes: leaves.map(() => undefined) });
    },
  });
  const { tree, leaves } = conquest;
  if (!tree) return;

  const { crew, finish } = finishable(hired);
  const inState = (wanted: Branch['state']): number[] => leaves.flatMap(({ state }, i) => (state === wanted ? i : []));
  // The refuted leaves are quick, so they keep the workers busy while the last open ones finish.
  const jobs = [...inState('satisfied'), ...inState('open'), ...(prove ? inState('refuted') : [])];
  const answers = new Map<number, ReturnType<typeof answerOf>>();
  await share(crew, {
    jobs,
    perform: (api, leaf) => api.conquer(subject.recipe, leaves[leaf].cube, method, prove),
    onStart: (leaf) => change({ outcomes: conquest.outcomes.with(leaf, 'running') }),
    onEnd(leaf, outcome) {
      change({ outcomes: conquest.outcomes.with(leaf, outcome) });
      answers.set(leaf, answerOf(outcome));
      if (answerOf(outcome) === 'SAT') finish();
    },
  });

  const outcomes = conquest.outcomes.map((outcome) => (outcome === 'running' ? undefined : outcome));
  if (hired.signal.aborted) return change({ outcomes });
  const isRefuted =
    jobs.every((leaf) => answers.get(leaf) === 'UNSAT') && coverEverything(leaves.map(({ cube }) => cube));
  const withoutModel = isRefuted ? 'UNSAT' : 'UNKNOWN';
  change({ outcomes, verdict: [...answers.values()].includes('SAT') ? 'SAT' : withoutModel });
}
