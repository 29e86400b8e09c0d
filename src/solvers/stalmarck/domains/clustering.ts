/** From clauses or triplets to fewer BDDs: bisect them down to single ones, then conjoin upwards while that stays simple. */
import { Bdds, type Diagram, nodeCount, ONE, supportOf, ZERO } from '../../../logic/bdd.ts';
import { constraintCount, type Encoding } from '../../../logic/encoding.ts';
import { type Variable, variableOf } from '../../../logic/literal.ts';
import { clausesOfConstraint } from '../../../logic/relation.ts';
import { CLUSTERING, Conjoined, complexityOf, MOST } from '../../../trace/saturation-asides.ts';
import type { Meter, Work } from '../../search/meter.ts';
import { Outgrown } from '../domain.ts';
import { bisect } from './bisection.ts';

/** A function: its diagram, or a constant. */
type Conjunction = Diagram | boolean;

export interface Cluster {
  readonly constraints: readonly number[];
  readonly conjunction: Conjunction;
}

export interface Clustering {
  readonly clusters: readonly Cluster[];
  /** As `Topic.clustering` describes it. */
  readonly dendrogram: readonly (readonly number[])[];
}

/** Constraints over the very same variables. No bisection has anything to gain from parting them. */
interface Bundle {
  readonly variables: readonly Variable[];
  readonly constraints: readonly number[];
}

export function* cluster(encoding: Encoding, meter: Meter): Work<Clustering> {
  const leaves: number[] = [];
  const parts: number[][] = [];
  const finished: { from: number; to: number; conjunction: Conjunction }[] = [];

  /** Returns the part's conjunction while that may still grow. */
  function* build(bundles: readonly Bundle[]): Work<Conjunction | undefined> {
    const part = [leaves.length, 0, 0, 0, Conjoined.untried as number];
    parts.push(part);
    const halves = bundles.length > 1 ? yield* bisect(bundles, meter) : halvesOf(bundles[0]);
    const children = [];
    for (const half of halves)
      children.push({ from: leaves.length, conjunction: yield* build(half), to: leaves.length });
    if (halves.length === 0) leaves.push(bundles[0].constraints[0]);
    part[1] = leaves.length;

    const conjunction = halves.length === 0 ? ofConstraint(encoding, leaves[part[0]]) : ofBoth(children);
    if (meter.spend(200)) yield;
    if (conjunction !== undefined) {
      const diagram = typeof conjunction === 'boolean' ? [] : conjunction;
      const [nodes, variables] = [nodeCount(diagram), supportOf(diagram).length];
      const fits = halves.length === 0 || complexityOf(nodes, variables) <= CLUSTERING.threshold;
      part.splice(2, 3, nodes, variables, fits ? Conjoined.yes : Conjoined.tooComplex);
      if (fits && conjunction !== false) return conjunction;
      // A false part settles everything, and is best shown by as few constraints as it takes.
      if (fits) children.splice(0, 2, { from: part[0], to: part[1], conjunction });
    }
    for (const { from, to, conjunction } of children)
      if (conjunction !== undefined) finished.push({ from, to, conjunction });
    return undefined;
  }

  const bundles = yield* bundlesOf(encoding, meter);
  const whole = bundles.length > 0 ? yield* build(bundles) : undefined;
  if (whole !== undefined) finished.push({ from: 0, to: leaves.length, conjunction: whole });
  const clusters = finished
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, conjunction }) => ({ constraints: leaves.slice(from, to), conjunction }));
  return { clusters, dendrogram: [leaves, ...parts] };
}

function* bundlesOf(encoding: Encoding, meter: Meter): Work<Bundle[]> {
  const bundles = new Map<string, Bundle & { constraints: number[] }>();
  for (let index = 0; index < constraintCount(encoding); index++) {
    const mentioned = new Set<Variable>();
    for (const literal of clausesOfConstraint(encoding, index)[0]) {
      if (variableOf(literal) > 0 && mentioned.add(variableOf(literal)).size > MOST.width) throw new Outgrown('width');
    }
    const variables = [...mentioned].sort((a, b) => a - b);
    if (!bundles.get(variables.join())?.constraints.push(index))
      bundles.set(variables.join(), { variables, constraints: [index] });
    if (meter.spend(50 + variables.length)) yield;
  }
  return [...bundles.values()];
}

function halvesOf({ variables, constraints }: Bundle): Bundle[][] {
  const middle = constraints.length >> 1;
  if (middle === 0) return [];
  return [constraints.slice(0, middle), constraints.slice(middle)].map((half) => [{ variables, constraints: half }]);
}

function conjunctionOf(bdds: Bdds, parts: readonly number[]): Conjunction {
  const all = parts.reduce((f, g) => bdds.and(f, g), ONE);
  return all === ZERO || all === ONE ? all === ONE : bdds.save(all);
}

function ofConstraint(encoding: Encoding, index: number): Conjunction {
  const bdds = new Bdds();
  return conjunctionOf(
    bdds,
    clausesOfConstraint(encoding, index).map((clause) => bdds.clause(clause)),
  );
}

function ofBoth(children: readonly { conjunction?: Conjunction }[]): Conjunction | undefined {
  if (children.some(({ conjunction }) => conjunction === undefined)) return undefined;
  const bdds = new Bdds();
  return conjunctionOf(
    bdds,
    children.map(({ conjunction }) => (conjunction === true ? ONE : bdds.load(conjunction as Diagram))),
  );
}
