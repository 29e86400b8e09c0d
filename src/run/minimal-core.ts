/**
 * Shrinks a core by leaving out one group at a time. The hard clauses and the groups that are left are always
 * unsatisfiable together, and a group is called necessary only on the evidence of an assignment that fails no other.
 */
import { type Clauses, ClausesBuilder, clauseAt } from '../logic/clauses.ts';
import { type Assignment, holds, isNegative, type Literal, negate, variableOf } from '../logic/literal.ts';
import { type Numbering, numbered } from '../proof/check-instance.ts';
import { checkDratInSlices } from '../proof/checker/check.ts';
import { CheckFailure } from '../proof/model-check.ts';
import { ProofWriter } from '../proof/writer.ts';
import type { CreateSolver, Settings } from '../solvers/solver.ts';

/** The answer will have at least `necessary` groups, and at most `left`. */
export interface ShrinkProgress {
  readonly necessary: number;
  readonly left: number;
}

type Sliced<Result> = Generator<ShrinkProgress, Result, void>;
type Answer = { readonly model: Assignment } | { readonly core: readonly number[] };

const SLICE = 20_000;
const OWN_NUMBERS: Numbering = { signedNumber: (literal) => variableOf(literal) * (isNegative(literal) ? -1 : 1) };

/**
 * Returns the indices, rising, of groups that are unsatisfiable together with the hard clauses, and no longer so
 * without any one of them. Groups may overlap. Throws if they are satisfiable to begin with.
 */
export function* shrinkCore(
  clauses: Clauses,
  variableCount: number,
  groups: readonly (readonly number[])[],
  hard: readonly number[],
  createSolver: CreateSolver,
  settings: Settings,
): Sliced<number[]> {
  const subset = new Subset(clauses, groups, hard);

  function* solve(indices: readonly number[]): Sliced<Answer> {
    const encoding = { form: 'clauses', variableCount, clauses: select(clauses, indices) } as const;
    const sink = new ProofWriter({ encoding, names: OWN_NUMBERS });
    const solver = createSolver({ encoding, settings, seed: 0, choices: new Map(), sink });
    let verdict: ReturnType<typeof solver.advance>;
    do {
      yield subset.progress;
      verdict = solver.advance(SLICE);
    } while (!verdict);
    if (verdict === 'UNKNOWN') throw new Error('a core can only be shrunk by a solver that always answers');
    if (verdict === 'SAT') {
      const model = solver.model();
      if (indices.every((index) => subset.isSatisfied(index, model))) return { model };
      throw new CheckFailure('while shrinking the core, the solver found an assignment that fails a clause');
    }
    if (sink.overflowed) return { core: indices };
    const check = checkDratInSlices(numbered(encoding.clauses, OWN_NUMBERS), sink.proof());
    let slice = check.next();
    for (; !slice.done; slice = check.next()) yield subset.progress;
    if (slice.value.ok) return { core: Array.from(slice.value.core, (place) => indices[place]) };
    throw new CheckFailure(`while shrinking the core, a proof failed its check: ${slice.value.reason}`);
  }

  const whole = yield* solve(subset.clausesWithout());
  if ('model' in whole) throw new Error('these clauses are satisfiable, so they have no core');
  subset.refine(whole.core);
  for (let group = groups.length - 1; group >= 0; group--) {
    if (!subset.left.has(group) || subset.necessary.has(group)) continue;
    const answer = yield* solve(subset.clausesWithout(group));
    if ('model' in answer) yield* subset.rotate(group, answer.model);
    else {
      subset.left.delete(group);
      subset.refine(answer.core);
    }
  }
  return [...subset.left];
}

function select(clauses: Clauses, indices: readonly number[]): Clauses {
  const builder = new ClausesBuilder();
  for (const index of indices) {
    for (const literal of clauseAt(clauses, index)) builder.addLiteral(literal);
    builder.endClause();
  }
  return builder.build();
}

function append(lists: Map<number, number[]>, key: number, value: number): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The groups that are still in, and what is known of them. */
class Subset {
  readonly left: Set<number>;
  readonly necessary = new Set<number>();
  private readonly clauses: Clauses;
  private readonly groups: readonly (readonly number[])[];
  private readonly hard: ReadonlySet<number>;
  private readonly groupsWith = new Map<number, number[]>();
  private readonly clausesWith = new Map<Literal, number[]>();

  constructor(clauses: Clauses, groups: readonly (readonly number[])[], hard: readonly number[]) {
    this.clauses = clauses;
    this.groups = groups;
    this.hard = new Set(hard);
    this.left = new Set(groups.keys());
    groups.forEach((members, group) => {
      for (const index of members) append(this.groupsWith, index, group);
    });
    for (const index of this.clausesWithout()) {
      for (const literal of clauseAt(clauses, index)) append(this.clausesWith, literal, index);
    }
  }

  get progress(): ShrinkProgress {
    return { necessary: this.necessary.size, left: this.left.size };
  }

  /** What must stay comes first, so that a refutation tends to use it and to spare the rest. */
  clausesWithout(omitted?: number): number[] {
    const kept = [...new Set([...this.necessary, ...this.left])].filter((group) => group !== omitted);
    return [...new Set([...this.hard, ...kept.flatMap((group) => this.groups[group])])];
  }

  /** Core refinement: every group that a refutation did without goes at once. */
  refine(core: readonly number[]): void {
    const used = new Set(core.flatMap((index) => (this.hard.has(index) ? [] : (this.groupsWith.get(index) ?? []))));
    for (const group of this.left) if (!used.has(group)) this.left.delete(group);
  }

  /**
   * Model rotation. The model fails only `first`, which is therefore necessary. Where flipping one variable makes it
   * fail just one other group instead, that is necessary too, with no call to the solver, and so on from there.
   * The walk may pass through a group again, once by each literal, since new groups often lie beyond known ones.
   */
  *rotate(first: number, model: Assignment): Sliced<void> {
    const entered = new Set<number>();
    const enter = (group: number, flipped: Literal | undefined) => {
      this.necessary.add(group);
      const failing = this.groups[group].filter((index) => !this.isSatisfied(index, model));
      return { flipped, failing, untried: [...new Set(clauseAt(this.clauses, failing[0]))] };
    };
    for (const path = [enter(first, undefined)]; path.length > 0 && this.necessary.size < this.left.size; ) {
      const { flipped, failing, untried } = path[path.length - 1];
      const literal = untried.pop();
      if (literal === undefined) {
        if (flipped !== undefined) model[variableOf(flipped)] ^= 1;
        path.pop();
        continue;
      }
      model[variableOf(literal)] ^= 1;
      const next = this.onlyFailure([...failing, ...(this.clausesWith.get(negate(literal)) ?? [])], model);
      if (next === undefined || entered.has(literal * this.groups.length + next)) model[variableOf(literal)] ^= 1;
      else {
        entered.add(literal * this.groups.length + next);
        path.push(enter(next, literal));
        yield this.progress;
      }
    }
  }

  isSatisfied(index: number, model: Assignment): boolean {
    const { starts, literals } = this.clauses;
    for (let at = starts[index]; at < starts[index + 1]; at++) if (holds(model, literals[at])) return true;
    return false;
  }

  /** The one group that the model fails, if it is just one and no hard clause fails. Only suspects can be false. */
  private onlyFailure(suspects: readonly number[], model: Assignment): number | undefined {
    const failed = new Set<number>();
    for (const index of suspects) {
      if (this.isSatisfied(index, model)) continue;
      if (this.hard.has(index)) return undefined;
      for (const group of this.groupsWith.get(index) ?? []) if (this.left.has(group)) failed.add(group);
      if (failed.size > 1) return undefined;
    }
    return [...failed][0];
  }
}
