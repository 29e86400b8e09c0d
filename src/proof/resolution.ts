/**
 * A checked refutation as binary resolution. Every node is an input clause or the exact resolvent of its parents, so
 * the node for a lemma may have fewer literals than the lemma, and later lemmas are replayed against what it does have.
 */
import { clauseAt } from '../logic/clauses.ts';
import { clausesOf } from '../logic/encode/dimacs.ts';
import type { Instance } from '../logic/encode/encode.ts';
import { type Literal, negate, type Variable, variableOf } from '../logic/literal.ts';
import { lemmaAt, type Refutation } from './checker/proof.ts';

export interface ResolutionNode {
  /** Rising, with no repeats. */
  readonly literals: Literal[];
  /** For a leaf: its index in `clausesOf(instance)`. */
  readonly input?: number;
  /** Earlier nodes. The first has the pivot, and the second its negation. */
  readonly parents?: [number, number];
  readonly pivot?: Variable;
}

/** Nodes can turn out unused, so building goes on past the limit, but only by this factor. */
const SLACK = 16;

/** Parents come first, and the empty clause last. Undefined if there are RAT steps or more than `mostNodes` nodes. */
export function resolutionProof(
  instance: Instance,
  { core, derivation, ratLemmas, cnf }: Refutation,
  mostNodes: number,
): ResolutionNode[] | undefined {
  if (ratLemmas > 0 || core.length > SLACK * mostNodes) return undefined;
  const clauses = clausesOf(instance);
  const nodes: ResolutionNode[] = [];
  const nodeOfId = new Map<number, number>();
  const literalOf = new Map<number, Literal>();
  for (const input of core) {
    const literals = ordered(clauseAt(clauses, input));
    for (const literal of literals) literalOf.set(instance.names.signedNumber(literal), literal);
    nodeOfId.set(input + 1, nodes.push({ literals, input }) - 1);
  }

  let root = 0;
  for (let index = 0; index < derivation.starts.length; index++) {
    const { literals, hints } = lemmaAt(derivation, index);
    // A literal that is not in the core is in no node either.
    const denied = new Set(Array.from(literals).flatMap((number) => literalOf.get(number) ?? []));
    const premises = Array.from(hints, (id) => nodeOfId.get(id) as number);
    root = resolveChain(nodes, denied, premises);
    nodeOfId.set(cnf.starts.length + index, root);
    if (nodes.length > SLACK * mostNodes) return undefined;
  }
  const used = ancestorsOf(nodes, root);
  return used.length <= mostNodes ? used : undefined;
}

const ordered = (literals: Iterable<Literal>): Literal[] => [...new Set(literals)].sort((x, y) => x - y);

/** Propagates through the premises until one is false, then resolves the propagated literals out of it, the last first. */
function resolveChain(nodes: ResolutionNode[], falseLiterals: Set<Literal>, premises: number[]): number {
  const units: Literal[] = [];
  for (const premise of premises) {
    const unit = nodes[premise].literals.find((literal) => !falseLiterals.has(literal));
    if (unit === undefined) break;
    units.push(unit);
    falseLiterals.add(negate(unit));
  }
  return units.reduceRight((current, unit, k) => {
    if (!nodes[current].literals.includes(negate(unit))) return current;
    const pivot = variableOf(unit);
    const both = [...nodes[current].literals, ...nodes[premises[k]].literals];
    const literals = ordered(both.filter((literal) => variableOf(literal) !== pivot));
    const parents: [number, number] = unit < negate(unit) ? [premises[k], current] : [current, premises[k]];
    return nodes.push({ literals, parents, pivot }) - 1;
  }, premises[units.length]);
}

function ancestorsOf(nodes: ResolutionNode[], root: number): ResolutionNode[] {
  const reached = new Set([root]);
  for (const node of reached) for (const parent of nodes[node].parents ?? []) reached.add(parent);
  const kept = [...reached].sort((x, y) => x - y);
  const places = new Map(kept.map((node, place) => [node, place]));
  const placeOf = (node: number): number => places.get(node) as number;
  return kept.map((index) => {
    const node = nodes[index];
    return node.parents ? { ...node, parents: [placeOf(node.parents[0]), placeOf(node.parents[1])] } : node;
  });
}
