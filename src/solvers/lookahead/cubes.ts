/** Cuts a CNF into cubes by lookahead, always splitting the cube that has the fewest values. */
import type { ClauseEncoding } from '../../logic/encoding.ts';
import { type Assignment, type Literal, negate } from '../../logic/literal.ts';
import { Because, Opening, type Verdict } from '../../trace/events.ts';
import type { Work } from '../search/meter.ts';
import { resolveSettings } from '../settings.ts';
import type { Settings } from '../solver.ts';
import { lookahead } from './descriptor.ts';
import { Prober } from './prober.ts';

export interface CubeNode {
  /** The decisions that lead here, from the root on. */
  readonly cube: readonly Literal[];
  /**
   * The negations of the literals that failed here. Unit propagation refutes the negation of each from the cube and
   * from those before it, here and above; at a refuted leaf it then finds a conflict. So they are a proof's lemmas.
   */
  readonly forced: readonly Literal[];
  /** How many variables have a value here. */
  readonly assigned: number;
  /** An `open` leaf is a cube to be conquered. */
  state: 'split' | 'open' | 'refuted' | 'satisfied';
  /** Of a split: the side that the lookahead would try first, then the other. */
  children: readonly CubeNode[];
}

export interface Cubes {
  readonly root: CubeNode;
  /** The cubes of the open leaves, from left to right. Every model lies under one, or under the satisfied leaf. */
  readonly cubes: readonly (readonly Literal[])[];
  /** UNKNOWN, unless the cutting alone found a model or refuted every leaf. */
  readonly verdict: Verdict;
  readonly model?: Assignment;
}

export interface Cutting {
  /** Does about `budget` visits' worth of work, and returns the cubes once they are cut. */
  advance(budget: number): Cubes | undefined;
}

/** Where leaves are refuted as fast as they are made, cutting would go on until it had solved the problem. */
const MOST_SPLITS_PER_CUBE = 4;

/** Gives `wanted` open cubes, or fewer if many leaves are refuted. `given` are settings of `lookahead`. */
export function cutIntoCubes(
  encoding: ClauseEncoding,
  wanted: number,
  given: Settings = { preset: 'selective' },
): Cutting {
  if (!Number.isInteger(wanted) || wanted < 1) throw new RangeError(`Cannot cut into ${wanted} cubes`);
  const cutter = new Cutter(encoding, wanted, resolveSettings(lookahead, given));
  return {
    advance(budget) {
      const verdict = cutter.advance(budget);
      if (!verdict) return undefined;
      const cubes = leavesOf(cutter.root).flatMap(({ state, cube }) => (state === 'open' ? [cube] : []));
      return { root: cutter.root, cubes, verdict, model: verdict === 'SAT' ? cutter.found : undefined };
    },
  };
}

/** From left to right. */
export function leavesOf(root: CubeNode): CubeNode[] {
  const leaves: CubeNode[] = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop() as CubeNode;
    if (node.state !== 'split') leaves.push(node);
    pending.push(...node.children.toReversed());
  }
  return leaves;
}

interface OpenLeaf {
  /** From the root to the leaf. */
  readonly path: readonly CubeNode[];
  readonly assigned: number;
  readonly pick: Literal;
}

class Cutter extends Prober {
  root: CubeNode = { cube: [], forced: [], assigned: 0, state: 'refuted', children: [] };
  found?: Assignment;
  private readonly wanted: number;
  /** The next to be split is last. */
  private readonly open: OpenLeaf[] = [];

  constructor(encoding: ClauseEncoding, wanted: number, settings: Settings) {
    super({ encoding, settings, seed: 0, choices: new Map() });
    this.wanted = wanted;
  }

  protected *search(): Work<Verdict> {
    const { open, wanted } = this;
    if (!(yield* this.prepare())) return 'UNSAT';
    this.root = yield* this.examine([], []);
    for (let splits = 0; splits < MOST_SPLITS_PER_CUBE * wanted; splits++) {
      if (this.found || open.length === 0 || open.length >= wanted) break;
      yield* this.split(open.pop() as OpenLeaf);
    }
    if (this.found) return 'SAT';
    return open.length === 0 ? 'UNSAT' : 'UNKNOWN';
  }

  private *split({ path, pick }: OpenLeaf): Work {
    const { trail } = this.state;
    const parent = path[path.length - 1];
    yield* this.returnTo(path);
    parent.state = 'split';
    for (const literal of [pick, negate(pick)]) {
      trail.assume(literal, Opening.decision);
      parent.children = [...parent.children, yield* this.examine(path, [...parent.cube, literal])];
      this.backtrack(parent.cube.length);
    }
  }

  /** Makes the values of a path again, without its probes. None of this met a conflict the first time. */
  private *returnTo(path: readonly CubeNode[]): Work {
    const { trail } = this.state;
    this.backtrack(0);
    for (const { cube, forced } of path.slice(1)) {
      trail.assume(cube[cube.length - 1], Opening.decision);
      for (const literal of forced) trail.derive(literal, Because.failedProbe);
      yield* this.propagate();
    }
  }

  private *examine(above: readonly CubeNode[], cube: readonly Literal[]): Work<CubeNode> {
    const outcome = yield* this.examineNode();
    const assigned = this.state.trail.length;
    const state = typeof outcome === 'number' ? 'open' : outcome;
    const node: CubeNode = { cube, forced: [...this.forced.view()], assigned, state, children: [] };
    if (outcome === 'satisfied') this.found ??= this.model();
    if (typeof outcome === 'number') {
      const place = this.open.findLastIndex((leaf) => leaf.assigned > assigned) + 1;
      this.open.splice(place, 0, { path: [...above, node], assigned, pick: outcome });
      this.state.meter.charge(this.open.length);
    }
    return node;
  }
}
