/**
 * The lookahead forest. Tarjan's algorithm finds the candidate literals that imply each other through BIMP, and one of
 * each such component stands for it. A child implies its parent. The forest is listed in preorder, and offsets follow
 * postorder, so a literal sees the stamps of its ancestors, and of no other literal that came before it.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, TRUE, variableOf } from '../../logic/literal.ts';
import { KnuthTopic } from '../../trace/lookahead-notes.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { Candidates } from './candidates.ts';
import type { State } from './state.ts';

/** Ranks. Any literal that is no candidate counts as settled. */
const [UNSEEN, SETTLED] = [-1, 0];

export class Forest {
  /** In preorder. */
  readonly literals = new IntList();
  /** By literal. The roots have the parent NONE, under which they are linked like any children. */
  readonly parents: Int32Array;
  readonly offsets: Int32Array;
  private readonly state: State;
  private readonly candidates: Candidates;
  private readonly firstChildren: Int32Array;
  private readonly nextSiblings: Int32Array;
  private readonly heights: Int32Array;
  /** By literal: the one that stands for its component, or NONE if it is no candidate. */
  private readonly leaders: Int32Array;
  private readonly ranks: Int32Array;
  private readonly lows: Int32Array;
  /** By literal: how far its BIMP has been searched, and later its place in `literals`. */
  private readonly cursors: Int32Array;
  private readonly members = new IntList();
  private readonly path = new IntList();
  private readonly unsettled = new IntList();
  private seen = 0;

  constructor(state: State, candidates: Candidates) {
    const byLiteral = (): Int32Array => new Int32Array(2 * state.variableCount + 2);
    this.state = state;
    this.candidates = candidates;
    this.parents = byLiteral();
    this.offsets = byLiteral();
    this.firstChildren = byLiteral();
    this.nextSiblings = byLiteral();
    this.heights = byLiteral();
    this.leaders = byLiteral();
    this.ranks = byLiteral();
    this.lows = byLiteral();
    this.cursors = byLiteral();
  }

  /** Returns a literal that is equivalent to its own negation, and then there is no forest; or NONE. */
  *grow(): Work<Literal> {
    const { members, leaders, ranks, path } = this;
    const { meter } = this.state;
    for (let i = 0; i < members.length; i++) leaders[members.items[i]] = NONE;
    members.length = this.seen = 0;
    for (const variable of this.candidates.variables.view()) {
      for (let literal = positive(variable); literal <= negate(positive(variable)); literal++) {
        members.push(literal);
        ranks[literal] = UNSEEN;
        this.firstChildren[literal] = NONE;
      }
      if (meter.spend(2)) yield;
    }
    for (let i = 0; i < members.length; i++) {
      if (ranks[members.items[i]] === UNSEEN) this.enter(members.items[i]);
      while (path.length > 0) {
        this.searchOn();
        if (meter.spend(4)) yield;
      }
    }
    for (let i = 0; i < members.length; i++) {
      if (leaders[members.items[i]] === leaders[negate(members.items[i])]) return members.items[i];
      if (meter.spend(1)) yield;
    }
    yield* this.list();
    yield* this.report();
    return NONE;
  }

  private enter(literal: Literal): void {
    this.ranks[literal] = this.lows[literal] = ++this.seen;
    this.cursors[literal] = this.state.bimp.starts[literal];
    this.path.push(literal);
    this.unsettled.push(literal);
  }

  /** Goes down to the next unseen literal that the path's last one implies, or else back up. */
  private searchOn(): void {
    const { path, ranks, lows, cursors } = this;
    const { pool, starts, ends } = this.state.bimp;
    const literal = path.items[path.length - 1];
    for (let at = cursors[literal]; at < ends[literal]; at += 2) {
      const implied = pool[at];
      if (ranks[implied] === UNSEEN) {
        cursors[literal] = at;
        this.enter(implied);
        return;
      }
      if (ranks[implied] !== SETTLED) lows[literal] = Math.min(lows[literal], lows[implied]);
    }
    path.pop();
    this.state.meter.charge(ends[literal] - starts[literal]);
    if (lows[literal] === ranks[literal])
      this.settle(this.unsettled.items.lastIndexOf(literal, this.unsettled.length - 1));
  }

  /** The unsettled literals from here on are a component. All else that they imply is settled, and has its height. */
  private settle(from: number): void {
    const { unsettled, leaders, heights, candidates } = this;
    const { pool, starts, ends } = this.state.bimp;
    let [leader, parent] = [unsettled.items[from], NONE];
    for (let i = from; i < unsettled.length; i++) {
      const member = unsettled.items[i];
      // Ties go by variable, so that the mirrored component picks the negation.
      const lead = candidates.ratingOf(variableOf(member)) - candidates.ratingOf(variableOf(leader));
      if (lead > 0 || (lead === 0 && member < leader)) leader = member;
      for (let at = starts[member]; at < ends[member]; at += 2) {
        const above = leaders[pool[at]];
        if (above !== NONE && heights[above] > heights[parent]) parent = above;
      }
    }
    this.parents[leader] = parent;
    heights[leader] = heights[parent] + 1;
    while (unsettled.length > from) {
      const member = unsettled.pop();
      leaders[member] = leader;
      this.ranks[member] = SETTLED;
    }
  }

  private *list(): Work {
    const { members, literals, parents, firstChildren, nextSiblings } = this;
    firstChildren[NONE] = NONE;
    for (let i = members.length - 1; i >= 0; i--) {
      const literal = members.items[i];
      if (this.state.meter.spend(1)) yield;
      if (this.leaders[literal] !== literal) continue;
      nextSiblings[literal] = firstChildren[parents[literal]];
      firstChildren[parents[literal]] = literal;
    }
    literals.length = 0;
    for (let literal = firstChildren[NONE], finished = 0; literal !== NONE; ) {
      this.cursors[literal] = literals.length;
      literals.push(literal);
      let next = firstChildren[literal];
      for (let left = literal; next === NONE && left !== NONE; left = parents[left]) {
        this.offsets[left] = 2 * finished++;
        next = nextSiblings[left];
      }
      literal = next;
      if (this.state.meter.spend(4)) yield;
    }
  }

  private *report(): Work {
    const { reporter, meter } = this.state;
    if (!reporter) return;
    const { words } = reporter;
    words.push(this.literals.length);
    for (const literal of this.literals.view()) {
      words.push(literal);
      words.push(this.parents[literal] === NONE ? -1 : this.cursors[this.parents[literal]]);
      words.push(this.offsets[literal]);
      if (meter.spend(4)) yield;
    }
    for (const literal of this.members.view()) {
      if (meter.spend(1)) yield;
      if (this.leaders[literal] === literal) continue;
      words.push(literal);
      words.push(this.leaders[literal]);
    }
    reporter.send(KnuthTopic.forest, TRUE);
  }
}
