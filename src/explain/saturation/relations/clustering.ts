import { constraintCount } from '../../../logic/encoding.ts';
import { unpackLists } from '../../../trace/inference.ts';
import type { Log } from '../../../trace/log.ts';
import { Conjoined, complexityOf, Topic } from '../../../trace/saturation-asides.ts';
import type { Scene } from '../../scene.ts';
import type { ConstraintName } from '../../text.ts';

/** A range of leaves. */
export interface Part {
  readonly from: number;
  readonly to: number;
  readonly nodes: number;
  readonly variables: number;
  readonly conjoined: number;
  readonly halves: Part[];
}

export interface Clustering {
  readonly leaves: readonly number[];
  readonly root?: Part;
  /** The largest parts that were conjoined. */
  readonly clusters: readonly Part[];
}

const known = new WeakMap<Log, Clustering>();

/** Undefined before the step that clusters. */
export function clusteringOf({ history, step }: Scene): Clustering | undefined {
  const [at] = history.notesUpTo(Topic.clustering, step);
  if (at === undefined) return undefined;
  const clustering = known.get(history.log) ?? read(history.log.payload(at));
  known.set(history.log, clustering);
  return clustering;
}

function read(words: Int32Array): Clustering {
  const [leaves, ...rows] = unpackLists(words);
  let next = 0;
  const build = (): Part => {
    const [from, to, nodes, variables, conjoined] = rows[next++];
    return { from, to, nodes, variables, conjoined, halves: to - from > 1 ? [build(), build()] : [] };
  };
  const clustersIn = (part: Part): Part[] =>
    part.conjoined === Conjoined.yes ? [part] : part.halves.flatMap(clustersIn);
  const root = rows.length > 0 ? build() : undefined;
  return { leaves, root, clusters: root ? clustersIn(root) : [] };
}

export interface DendrogramNode {
  readonly from: number;
  readonly size: number;
  /** nodes × base^variables, where the conjunction was built. */
  readonly complexity?: number;
  readonly nodes: number;
  readonly variables: number;
  readonly state: 'inside' | 'cluster' | 'too complex' | 'untried';
  /** This step makes its BDD. */
  readonly now: boolean;
  readonly leaf?: ConstraintName;
  /** None for a leaf, and none for a part that is folded. */
  readonly halves: readonly DendrogramNode[];
}

export interface Dendrogram {
  readonly root: DendrogramNode;
  /** The input, and the BDDs that it became. */
  readonly counts: {
    readonly constraints: number;
    readonly literals: number;
    readonly bdds: number;
    readonly nodes: number;
  };
}

const MOST_LEAVES = 24;

/** A large tree is drawn from the part that holds the cluster now on show, or else the first. */
export function dendrogram(scene: Scene): Dendrogram | null {
  const { leaves, root, clusters } = clusteringOf(scene) ?? {};
  if (!leaves || !root || !clusters) return null;
  const { event, instance, notation } = scene;
  const focus = 'how' in event && event.how === 'cluster' ? leaves.indexOf(event.constraints[0]) : -1;
  let top = root;
  while (top.to - top.from > MOST_LEAVES && top.conjoined !== Conjoined.yes)
    top = top.halves[Number(focus >= top.halves[1].from)];

  const draw = (part: Part, isInside: boolean, room: number): DendrogramNode => {
    const { from, to, nodes, variables, conjoined } = part;
    let state: DendrogramNode['state'] = conjoined === Conjoined.untried ? 'untried' : 'too complex';
    if (conjoined === Conjoined.yes) state = isInside ? 'inside' : 'cluster';
    const share = (half: Part): number => (room * (half.to - half.from)) / (to - from);
    return {
      from,
      size: to - from,
      complexity: state === 'untried' ? undefined : Math.min(complexityOf(nodes, variables), Number.MAX_SAFE_INTEGER),
      nodes,
      variables,
      state,
      now: state === 'cluster' && from === focus,
      leaf: to - from === 1 ? notation.name(leaves[from]) : undefined,
      halves: room < 2 ? [] : part.halves.map((half) => draw(half, conjoined === Conjoined.yes, share(half))),
    };
  };
  const { encoding } = instance;
  const bdds = clusters.filter(({ nodes }) => nodes > 0);
  const counts = {
    constraints: constraintCount(encoding),
    literals: (encoding.form === 'clauses' ? encoding.clauses : encoding.triplets).literals.length,
    bdds: bdds.length,
    nodes: bdds.reduce((sum, { nodes }) => sum + nodes, 0),
  };
  return { root: draw(top, false, MOST_LEAVES + 0.5), counts };
}
