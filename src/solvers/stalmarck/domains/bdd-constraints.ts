/**
 * The domain `bdd`: a partial assignment, and a set of BDDs that has the same models as the input. A BDD is kept as it
 * was made, and read with the known values put in.
 */
import {
  type Bdd,
  Bdds,
  type Diagram,
  diagramClauses,
  impliesClause,
  nodeCount,
  ONE,
  pathsToZero,
  supportOf,
  ZERO,
} from '../../../logic/bdd.ts';
import { TRUE, type Variable, variableOf } from '../../../logic/literal.ts';
import { type ClauseList, type Relation, reduced } from '../../../logic/relation.ts';
import { CONTRADICTION, packLists } from '../../../trace/inference.ts';
import { MOST, Topic, Tried } from '../../../trace/saturation-asides.ts';
import type { Work } from '../../search/meter.ts';
import { type Outcome, Outgrown } from '../domain.ts';
import { lemmasByCases } from './cases.ts';
import { cluster } from './clustering.ts';
import { type Ground, SatisfactionCheck } from './propagator.ts';
import { type Common, type Held, type Mark, Relations } from './relations.ts';

/** The pairs of a merge are quadratic, and only so many are tried. */
const MOST_TRIED = 300;
const MOST_SHOWN = 24;
/** A proof takes a clause for each path to 0, so a BDD with more is never made. */
const MOST_PATHS = 256;
/** Nothing outlives a step, so between two the node table is simply thrown away. */
const TABLE_KEPT = 100_000;

/** A BDD that a branch made or changed, as it reads at the branch's end. */
interface Changed {
  readonly diagram: Diagram;
  readonly variables: readonly Variable[];
  /** For a proof: what it follows from there. */
  readonly premises: ClauseList;
}

export class BddConstraints extends Relations<Changed[]> {
  private bdds = new Bdds();
  private clustered = false;
  private readonly users = new Map<Variable, Held[]>();
  private readonly registered: Held[] = [];
  /** Those to be read again, and those that a merge has added and that may be conjoined with others. */
  private readonly due = new Set<Held>();
  private readonly newcomers = new Set<Held>();
  private readonly sharedLast = new Set<Relation>();
  private readonly check: SatisfactionCheck;
  private movedSeen = 0;

  constructor(ground: Ground) {
    super(ground, 'bdd');
    this.check = new SatisfactionCheck(
      ground.meter,
      (index) => this.held[index].dropped || this.isVoid(this.held[index]),
    );
  }

  protected *infer(): Work<Outcome | undefined> {
    if (!this.clustered) {
      this.clustered = true;
      return yield* this.cluster();
    }
    this.tidy();
    const [newcomer] = this.newcomers;
    if (newcomer) return this.conjoin(newcomer);
    for (const held of this.touchedSince(this.movedSeen)) this.due.add(held);
    this.movedSeen = this.ground.partition.moved.length;
    const [held] = this.due;
    if (!held) {
      const outcome = this.check.outcome(this.held.length);
      return outcome === 'open' ? undefined : outcome;
    }

    this.due.delete(held);
    if (held.dropped) return 'open';
    this.ground.counts.visits++;
    const f = this.read(held);
    if (f === ZERO) return this.conclude('force', [held], CONTRADICTION);
    const literal = this.bdds.forcedLiteral(f);
    return literal === undefined ? 'open' : this.conclude('force', [held], [literal, TRUE]);
  }

  private *cluster(): Work<Outcome> {
    const { encoding, meter, sink } = this.ground;
    const { clusters, dendrogram } = yield* cluster(encoding, meter);
    const words = packLists(dendrogram);
    sink?.note(Topic.clustering, TRUE, words, words.length);
    for (const { constraints, conjunction } of clusters) {
      if (conjunction === false) return this.conclude('cluster', constraints, CONTRADICTION);
      if (conjunction !== true) this.keep('cluster', constraints, conjunction);
      if (meter.spend(100)) yield;
    }
    return 'open';
  }

  /** AddConstraint: a new BDD absorbs one with which it shares two variables, if their conjunction is no larger. */
  private conjoin(newcomer: Held): Outcome {
    this.newcomers.delete(newcomer);
    if (newcomer.dropped) return 'open';
    const { bdds } = this;
    const k = this.read(newcomer);
    const own = bdds.save(k);
    const variables = supportOf(own);
    const shares = (others: readonly Variable[]): boolean =>
      others.filter((each) => variables.includes(each)).length >= 2;
    for (const other of this.usersOf(variables)) {
      if (other === newcomer || !shares(supportOf(other.relation))) continue;
      const c = this.read(other);
      const theirs = bdds.save(c);
      if (!shares(supportOf(theirs))) continue;
      if (bdds.and(k, c) === ZERO) return this.conclude('conjoin', [newcomer, other], CONTRADICTION);
      const both = bdds.save(bdds.and(k, c));
      if (!isNoLarger(both, own, theirs)) continue;
      this.keep('conjoin', [newcomer, other], both, [newcomer, other]);
      this.newcomers.add(this.held[this.held.length - 1]);
      break;
    }
    return 'open';
  }

  protected describeBranch(mark: Mark): Changed[] {
    const { partition, sink } = this.ground;
    const changed = new Set([...this.touchedSince(mark.moved), ...this.held.slice(mark.held)]);
    return [...changed].flatMap((held) => {
      const diagram = held.dropped ? [] : this.bdds.save(this.read(held));
      if (diagram.length === 0) return [];
      const premises = sink?.wantsProof ? reduced(this.clausesOf(held.relation), partition) : [];
      return [{ diagram, variables: supportOf(diagram), premises }];
    });
  }

  /** MergeHeuristic: what both branches have, and those disjunctions of one BDD from each that are no larger. */
  protected join(first: Changed[], second: Changed[]): Common {
    const { bdds } = this;
    const { sink } = this.ground;
    const kept: Diagram[] = [];
    const readings = new Map<Held, Diagram>();
    const lemmas: [number[][], number[][]] = [[], []];
    const attempts: Relation[][] = [];
    for (const pair of pairsOf(first, second)) {
      if (attempts.length === MOST_TRIED) break;
      const either = bdds.or(bdds.load(pair[0].diagram), bdds.load(pair[1].diagram));
      const diagram = bdds.save(either);
      let verdict: number = Tried.kept;
      if (either === ONE) verdict = Tried.alwaysTrue;
      else if (!isNoLarger(diagram, pair[0].diagram, pair[1].diagram)) verdict = Tried.tooLarge;
      // Without this, the same disjunction would count as progress in every round.
      else if (this.follows(diagram, kept, readings)) verdict = Tried.known;
      attempts.push([[verdict], pair[0].diagram, pair[1].diagram, diagram]);
      if (verdict !== Tried.kept) continue;
      kept.push(diagram);
      this.sharedLast.add(diagram);
      for (const clause of sink?.wantsProof ? this.clausesOf(diagram) : []) {
        for (const i of [0, 1]) lemmas[i].push(...lemmasByCases(clause, pair[i].premises));
      }
    }
    this.ground.meter.charge(1000 * attempts.length);
    const shown = attempts.toSorted(([[a]], [[b]]) => Math.sign(a) - Math.sign(b)).slice(0, MOST_SHOWN);
    const words = packLists([[attempts.length, kept.length], ...shown.flat()]);
    sink?.aside(Topic.disjunctions, words, words.length);
    return { added: kept, lemmas };
  }

  /** Whether one BDD alone, of those in force or of `others`, implies a diagram. */
  private follows(diagram: Diagram, others: readonly Diagram[], readings: Map<Held, Diagram>): boolean {
    const goal = this.bdds.save(this.read({ relation: diagram }));
    const clauses = diagramClauses(goal);
    const implies = (other: Diagram): boolean =>
      other.length > 0 && clauses.every((clause) => impliesClause(other, clause));
    const reading = (held: Held): Diagram => {
      if (!readings.has(held)) readings.set(held, this.bdds.save(this.read(held)));
      return readings.get(held) as Diagram;
    };
    // What implies a clause shares a variable with it.
    return (
      goal.length === 0 ||
      others.some(implies) ||
      this.usersOf(clauses[0].map(variableOf)).some((held) => implies(reading(held)))
    );
  }

  protected override hold(relation: Relation): Held {
    const held = super.hold(relation);
    for (const variable of supportOf(relation)) {
      if (!this.users.get(variable)?.push(held)) this.users.set(variable, [held]);
    }
    this.registered.push(held);
    this.due.add(held);
    if (this.sharedLast.delete(relation)) this.newcomers.add(held);
    return held;
  }

  override rewound(): void {
    super.rewound();
    for (const { relation } of this.registered.splice(this.held.length)) {
      for (const variable of supportOf(relation)) this.users.get(variable)?.pop();
    }
    this.due.clear();
    this.newcomers.clear();
    this.movedSeen = this.ground.partition.moved.length;
  }

  protected override isVoid(held: Held): boolean {
    return this.read(held) === ONE;
  }

  private read({ relation }: Pick<Held, 'relation'>): Bdd {
    if (this.bdds.size > MOST.table) throw new Outgrown('table');
    return this.bdds.load(relation, (literal) => this.ground.partition.find(literal));
  }

  private touchedSince(moved: number): Held[] {
    return this.usersOf(this.ground.partition.moved.view().subarray(moved));
  }

  private usersOf(variables: Iterable<Variable>): Held[] {
    const users = new Set(Array.from(variables).flatMap((variable) => this.users.get(variable) ?? []));
    return [...users].filter(({ dropped }) => !dropped);
  }

  /** Charges for the work so far, and starts a fresh table if this one has grown. */
  private tidy(): void {
    this.ground.meter.charge(20 + 4 * this.bdds.work);
    this.bdds.work = 0;
    if (this.bdds.size > TABLE_KEPT) this.bdds = new Bdds();
  }
}

const isNoLarger = (result: Diagram, a: Diagram, b: Diagram): boolean =>
  nodeCount(result) <= Math.max(nodeCount(a), nodeCount(b)) && pathsToZero(result) <= MOST_PATHS;

/** First the BDDs that both branches have, each with its twin; then all other pairs that share a variable. */
function* pairsOf(first: readonly Changed[], second: readonly Changed[]): Generator<[Changed, Changed]> {
  const twins = new Map(second.map((each) => [each.diagram.join(), each]));
  const common = new Set<string>();
  for (const each of first) {
    const twin = twins.get(each.diagram.join());
    if (twin && common.add(each.diagram.join())) yield [each, twin];
  }
  const users = new Map<Variable, Changed[]>();
  for (const [key, each] of twins) {
    for (const variable of common.has(key) ? [] : each.variables) {
      if (!users.get(variable)?.push(each)) users.set(variable, [each]);
    }
  }
  for (const each of first.filter(({ diagram }) => !common.has(diagram.join()))) {
    for (const other of new Set(each.variables.flatMap((variable) => users.get(variable) ?? []))) yield [each, other];
  }
}
