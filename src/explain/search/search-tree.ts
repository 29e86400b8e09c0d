import { Because, Opening } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { openingAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, type MathText } from '../text.ts';
import { mattered } from '../why/relevance.ts';
import { learnsClauses } from './learning.ts';

/** A point in the search. The edge into it is the literal that led there, with the propagation that followed. */
export interface SearchNode {
  readonly id: string;
  readonly step: number;
  readonly edge: 'root' | 'decision' | 'flip' | 'probe' | 'forced' | 'skipped' | 'folded';
  readonly text: MathText;
  readonly level: number;
  implied: number;
  /** Pure literals do not follow, so they are counted apart. */
  pure?: number;
  end?: { readonly kind: 'conflict' | 'restart' | 'sat'; readonly step: number };
  /** The node that the search went back to from here, where that passed over a level or was a restart. */
  jumpsTo?: string;
  onPath: boolean;
  children: SearchNode[];
}

export interface SearchTree {
  readonly root: SearchNode;
  readonly current: string;
  readonly note?: string;
}

/** The window moves by this many conflicts at a time, and holds up to twice as many, so the tree seldom shifts. */
const STRIDE = { usual: 5, maximised: 12 };
const LONGEST_CHAIN = 4;

export function searchTree(scene: Scene, maximised: boolean): SearchTree {
  const { history, state } = scene;
  const stride = maximised ? STRIDE.maximised : STRIDE.usual;
  const { only } = scene.recording;
  const all = history.conflicts.steps.view().subarray(0, state.tally.conflicts);
  const conflicts = only ? all.filter((at) => mattered(only, at)) : all;
  const folded = Math.max(Math.floor((conflicts.length - 1) / stride) - 1, 0) * stride;
  const grower = new TreeGrower(scene);
  let step = folded > 0 ? conflicts[folded - 1] : 0;
  // The window opens just after the jump that dealt with the last folded conflict.
  while (folded > 0 && history.log.kind(step) !== Kind.jump) step++;
  const opening = history.stateAt(step);
  for (const earlier of opening.trail.view()) grower.take(earlier);
  grower.hasJumped = folded > 0;
  while (step < scene.step) grower.take(++step);

  const { path } = grower;
  for (const node of path) node.onPath = true;
  if (only) keepOnly(path[0], (each) => mattered(only, each.step) || each.end !== undefined || each === path.at(-1));
  foldChains(path[0], grower.landings);
  const note = folded > 0 ? `Folded away: the ${counted(folded, 'conflict')} before these` : undefined;
  return { root: path[0], current: path[path.length - 1].id, note };
}

class TreeGrower {
  readonly path: SearchNode[] = [];
  /** The nodes that a drawn jump goes to. */
  readonly landings = new Set<string>();
  hasJumped = false;
  /** The nodes above a conflict that the refutation used. */
  private readonly useful = new Set<SearchNode>();
  private readonly scene: Scene;

  constructor(scene: Scene) {
    this.scene = scene;
    this.path.push(node('root', 0, 'root', [], 0));
  }

  private get tip(): SearchNode {
    return this.path[this.path.length - 1];
  }

  take(step: number): void {
    const { log } = this.scene.history;
    const kind = log.kind(step);
    if (kind === Kind.assume) {
      const edges = { [Opening.flip]: 'flip', [Opening.probe]: 'probe' } as Record<number, SearchNode['edge']>;
      this.grow(step, edges[openingAt(log, step)] ?? 'decision', this.tip.level + 1);
    } else if (kind === Kind.derive) {
      if (this.hasJumped) this.grow(step, 'forced', this.tip.level);
      else if (log.operand(step) === Because.pure) this.tip.pure = (this.tip.pure ?? 0) + 1;
      else this.tip.implied++;
    } else if (kind === Kind.conflict) this.tip.end = { kind: 'conflict', step };
    else if (kind === Kind.jump || kind === Kind.restart) this.goBack(step, log.subject(step), kind === Kind.restart);
    else if (kind === Kind.finish && !this.tip.end) this.tip.end = { kind: 'sat', step };
    else if (kind === Kind.finish && !this.scene.recording.only) {
      // Backjumping can refute with decisions still open, when none of them is to blame.
      for (let at = 1; at < this.path.length; at++)
        if (this.path[at].edge === 'decision') this.skip(this.path[at - 1], this.path[at], step);
    }
  }

  private skip(parent: SearchNode, decision: SearchNode, step: number): void {
    parent.children.push(
      node(`skipped ${decision.step}`, step, 'skipped', negated(this.scene, decision.step), decision.level),
    );
  }

  private grow(step: number, edge: SearchNode['edge'], level: number): void {
    const child = node(
      String(step),
      step,
      edge,
      this.scene.notation.literal(this.scene.history.log.subject(step)),
      level,
    );
    this.tip.children.push(child);
    this.path.push(child);
    this.hasJumped = false;
  }

  private goBack(step: number, level: number, isRestart: boolean): void {
    const leaf = this.tip;
    if (leaf.level <= level) return;
    const { settings, only } = this.scene.recording;
    const learns = learnsClauses(settings);
    if (only && leaf.end && mattered(only, leaf.end.step)) for (const node of this.path) this.useful.add(node);
    let passedOver = false;
    while (this.tip.level > level) {
      const left = this.path.pop() as SearchNode;
      // DPLL comes back to flip the lowest decision it undoes; CDCL settles the highest with its learned clause.
      const isSettled = left.level === (learns ? leaf.level : level + 1);
      if (only ? !this.useful.has(left) : left.edge === 'probe' && !leaf.end) this.tip.children.pop();
      if (left.edge !== 'decision' || isSettled || isRestart || only) continue;
      passedOver = true;
      this.skip(this.tip, left, step);
    }
    if (isRestart) leaf.end = { kind: 'restart', step };
    if (isRestart || passedOver) {
      leaf.jumpsTo = this.tip.id;
      this.landings.add(this.tip.id);
    }
    this.hasJumped = leaf.end !== undefined;
  }
}

const negated = ({ notation, history }: Scene, step: number): MathText =>
  notation.literal(history.log.subject(step) ^ 1);

function node(id: string, step: number, edge: SearchNode['edge'], text: MathText, level: number): SearchNode {
  return { id, step, edge, text, level, implied: 0, onPath: false, children: [] };
}

/** Takes out the nodes that fail the test, and hangs their children on the nearest one above that passes. */
function keepOnly(root: SearchNode, passes: (node: SearchNode) => boolean): void {
  for (const pending = [root]; pending.length > 0; ) {
    const parent = pending.pop() as SearchNode;
    const below = parent.children.toReversed();
    parent.children = [];
    for (let child = below.pop(); child; child = below.pop()) {
      if (passes(child)) parent.children.push(child);
      else below.push(...child.children.toReversed());
    }
    pending.push(...parent.children);
  }
}

/** A long run of nodes with one child each keeps only its ends. So does a run of decisions that were all skipped. */
function foldChains(root: SearchNode, landings: ReadonlySet<string>): void {
  const isLink = ({ children, id }: SearchNode): boolean =>
    children.length > 0 && children.slice(1).every(({ edge }) => edge === 'skipped') && !landings.has(id);
  for (const pending = [root]; pending.length > 0; ) {
    const parent = pending.pop() as SearchNode;
    parent.children = parent.children.map((first) => {
      const chain = [first];
      while (isLink(chain[chain.length - 1])) chain.push(chain[chain.length - 1].children[0]);
      pending.push(chain[chain.length - 1]);
      if (chain.length <= LONGEST_CHAIN) return first;
      const [last, rest] = chain.slice(-3);
      const levels = last.level - first.level;
      const label = levels > 0 ? counted(levels, 'level') : `${formatCount(chain.length - 3)} forced`;
      const fold = { ...node(`fold ${chain[1].step}`, last.step, 'folded', [label], last.level), onPath: last.onPath };
      first.children[0] = { ...fold, children: [rest] };
      return first;
    });
  }
}
