import { CONFLICT_NODE } from '../../explain/search/implication-graph.ts';
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import { causesOf } from './graph-figure.ts';
import type { Subject } from './subject.ts';
import type { Assigned, Clause, Trail } from './units.ts';

/** A trail that ends in a conflict above level 0, analysed to its first UIP. */
export class Conflict {
  readonly subject: Subject;
  readonly trail: Trail;
  readonly level: number;
  /** The literals from which a path leads to the conflict. */
  readonly cone: ReadonlySet<Literal>;
  /** Nearest the conflict first. */
  readonly uips: readonly Literal[];
  /** The steps of resolution, each with the clause that it leaves. */
  readonly resolved: { readonly literal: Literal; readonly reason: number; readonly clause: Clause }[] = [];
  /** Without the literals of level 0. */
  readonly learned: Clause;
  readonly jump: number;

  constructor(subject: Subject, trail: Trail) {
    this.subject = subject;
    this.trail = trail;
    this.level = (trail.entries.at(-1) as Assigned).level;
    const cone = new Set(this.causes(CONFLICT_NODE));
    for (const literal of cone) for (const cause of this.causes(literal)) cone.add(cause);
    this.cone = cone;
    const latestFirst = trail.entries.filter(({ level }) => level === this.level).reverse();
    this.uips = latestFirst
      .map(({ literal }) => literal)
      .filter((literal) => !this.pathAvoiding([literal], this.level));

    let clause = subject.constraints[trail.conflict as number];
    for (const { literal, reason } of latestFirst) {
      if (literal === this.uips[0] || reason === undefined) break;
      if (!clause.includes(negate(literal))) continue;
      clause = subject
        .sorted([...new Set([...clause, ...subject.constraints[reason]])])
        .filter((each) => variableOf(each) !== variableOf(literal));
      this.resolved.push({ literal, reason, clause });
    }
    const levelOf = (literal: Literal): number => (this.entryOf(literal) as Assigned).level;
    this.learned = clause.filter((literal) => levelOf(literal) > 0);
    this.jump = Math.max(0, ...clause.map(levelOf).filter((level) => level < this.level));
  }

  /** Whatever the literal's sign. */
  entryOf(literal: Literal): Assigned | undefined {
    return this.trail.entries.find((entry) => variableOf(entry.literal) === variableOf(literal));
  }

  /** A shortest path to the conflict from a decision, of this level if one is given, that meets none of these nodes. */
  pathAvoiding(nodes: readonly Literal[], level?: number): Literal[] | undefined {
    const paths = new Map<Literal, Literal[]>([[CONFLICT_NODE, []]]);
    for (const [node, path] of paths) {
      for (const cause of this.causes(node)) {
        if (nodes.includes(cause) || paths.has(cause)) continue;
        const entry = this.entryOf(cause) as Assigned;
        if (entry.reason === undefined && entry.level === (level ?? entry.level)) return [cause, ...path];
        paths.set(cause, [cause, ...path]);
      }
    }
    return undefined;
  }

  private causes(literal: Literal): Literal[] {
    return causesOf(this.subject, {
      literal,
      reason: literal === CONFLICT_NODE ? this.trail.conflict : this.entryOf(literal)?.reason,
    });
  }
}
