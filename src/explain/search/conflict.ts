import { type Literal, negate, TRUE } from '../../logic/literal.ts';
import { Kind } from '../../trace/log.ts';
import type { EventOf } from '../../trace/read.ts';
import { highest } from '../highest.ts';
import type { Scene } from '../scene.ts';

/** A line through the implication graph, between the decisions and the conflict. All literals here are true now. */
export interface Cut {
  /** On the conflict side. */
  readonly resolved: ReadonlySet<Literal>;
  /** On the reason side with an edge across, level 0 aside. Their negations are the cut's clause. */
  readonly frontier: readonly Literal[];
}

/** Past this, repeats are found by a table. */
const LONG_CLAUSE = 200;

/** The true literals whose negations stand in a clause, `except` one. */
export function falsifiers(scene: Scene, clause: number, except?: Literal): Literal[] {
  const literals = scene.literalsOf(clause);
  const isListed =
    literals.length > LONG_CLAUSE ? new Uint8Array(2 * scene.instance.encoding.variableCount + 2) : undefined;
  const found: Literal[] = [];
  for (let at = 0; at < literals.length; at++) {
    const literal = negate(literals[at]);
    if (literals[at] === except || (isListed ? isListed[literal] : found.includes(literal))) continue;
    if (isListed) isListed[literal] = 1;
    found.push(literal);
  }
  return found;
}

/** The literals with an edge to this one. */
export function antecedents(scene: Scene, literal: Literal): Literal[] {
  const reason = scene.trail.reasonOf(literal);
  return reason === undefined ? [] : falsifiers(scene, reason, literal);
}

/** The false clause, while a conflict is in force. */
export function conflictClause(scene: Scene): number | undefined {
  const { conflictStep } = scene.state.tally;
  return conflictStep > 0 ? (scene.eventAt(conflictStep) as EventOf<'conflict'>).reason : undefined;
}

/** The literals from which a path leads to one of these, nearest first. */
export function coneOf(scene: Scene, ends: readonly Literal[]): Literal[] {
  const isInCone = new Uint8Array(2 * scene.instance.encoding.variableCount + 2);
  const cone: Literal[] = [];
  const reach = (literal: Literal): void => {
    if (!isInCone[literal]) cone.push(literal);
    isInCone[literal] = 1;
  };
  ends.forEach(reach);
  for (const literal of cone) {
    const reason = scene.trail.reasonOf(literal);
    if (reason === undefined) continue;
    const literals = scene.literalsOf(reason);
    for (let at = 0; at < literals.length; at++) if (literals[at] !== literal) reach(negate(literals[at]));
  }
  return cone;
}

/** The clause that analysis makes of the false one, a step at a time. */
export class MovingCut {
  /** What the latest clause held that is false on level 0, and so was left out. */
  leftOut: Literal[] = [];
  private readonly scene: Scene;
  /** By literal: the next and the previous one in the frontier, a ring through TRUE. A step must not cost its length. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly isInFrontier: Uint8Array;

  constructor(scene: Scene, clause: number) {
    this.scene = scene;
    this.next = new Int32Array(2 * scene.instance.encoding.variableCount + 2);
    this.previous = new Int32Array(this.next.length);
    this.isInFrontier = new Uint8Array(this.next.length);
    this.insertBefore(TRUE, falsifiers(scene, clause));
  }

  get frontier(): Literal[] {
    const literals: Literal[] = [];
    for (let literal = this.next[TRUE]; literal !== TRUE; literal = this.next[literal]) literals.push(literal);
    return literals;
  }

  /** Takes a step of the analysis. A resolvent's new literals take the pivot's place, as they would on a blackboard. */
  follow(step: number): void {
    const { log } = this.scene.history;
    const literal = log.subject(step);
    this.insertBefore(literal, log.kind(step) === Kind.resolve ? antecedents(this.scene, literal) : []);
    this.remove(literal);
  }

  private insertBefore(place: Literal, literals: Literal[]): void {
    const { next, previous, isInFrontier } = this;
    const { trail } = this.scene;
    this.leftOut = [];
    for (const literal of literals) {
      if (trail.levelOf(literal) === 0) this.leftOut.push(literal);
      if (trail.levelOf(literal) === 0 || isInFrontier[literal]) continue;
      isInFrontier[literal] = 1;
      previous[literal] = previous[place];
      next[literal] = place;
      next[previous[place]] = literal;
      previous[place] = literal;
    }
  }

  private remove(literal: Literal): void {
    const { next, previous } = this;
    this.isInFrontier[literal] = 0;
    next[previous[literal]] = next[literal];
    previous[next[literal]] = previous[literal];
  }
}

/** The steps of analysis since the conflict, up to the scene's. */
export function analysisSteps({ state, step: last, history: { log } }: Scene): number[] {
  const steps: number[] = [];
  for (let step = state.tally.conflictStep + 1; step <= last; step++) {
    if (log.kind(step) === Kind.resolve || log.kind(step) === Kind.minimize) steps.push(step);
  }
  return steps;
}

/** The cut with exactly this frontier: all that lies between it and the conflict is on the conflict side. */
export function cutAt(scene: Scene, clause: number, frontier: readonly Literal[]): Cut {
  const stops = new Set(frontier);
  const crosses = (literal: Literal): boolean => !stops.has(literal) && scene.trail.levelOf(literal) > 0;
  const resolved = new Set(falsifiers(scene, clause).filter(crosses));
  for (const literal of resolved) for (const each of antecedents(scene, literal)) if (crosses(each)) resolved.add(each);
  return { resolved, frontier };
}

/** Where the solver's own analysis stands. */
export function currentFrontier(scene: Scene, clause: number): Literal[] {
  const cut = new MovingCut(scene, clause);
  for (const step of analysisSteps(scene)) cut.follow(step);
  return cut.frontier;
}

export const currentCut = (scene: Scene, clause: number): Cut => cutAt(scene, clause, currentFrontier(scene, clause));

/**
 * Walks the conflict's level backwards, as analysis does. `pivots` is all of that level that leads to the conflict,
 * latest first. A literal that is alone in the clause when its turn comes is a UIP: every path passes through it.
 */
export function walkBack(scene: Scene, clause: number): { pivots: Literal[]; uips: Literal[] } {
  const { state, history, trail } = scene;
  const isReached = new Uint8Array(2 * scene.instance.encoding.variableCount + 2);
  let open = 0;
  const reach = (literals: Literal[]): void => {
    for (const literal of literals) {
      if (!isReached[literal] && trail.levelOf(literal) === state.level) open++;
      isReached[literal] = 1;
    }
  };
  const [pivots, uips]: Literal[][] = [[], []];
  reach(falsifiers(scene, clause));
  for (let at = state.trail.length - 1; open > 0; at--) {
    const literal = history.log.subject(state.trail.items[at]);
    if (!isReached[literal]) continue;
    pivots.push(literal);
    if (--open === 0 && state.level > 0) uips.push(literal);
    reach(antecedents(scene, literal));
  }
  return { pivots, uips };
}

/** The cut just after a UIP. */
export function uipCut(scene: Scene, clause: number, pivots: readonly Literal[], uip: Literal): Cut {
  const resolved = new Set(pivots.slice(0, pivots.indexOf(uip)));
  const reached = new Set([
    ...falsifiers(scene, clause),
    ...[...resolved].flatMap((pivot) => antecedents(scene, pivot)),
  ]);
  return { resolved, frontier: [...reached].filter((each) => !resolved.has(each) && scene.trail.levelOf(each) > 0) };
}

export function decisionCut(scene: Scene, clause: number): Cut {
  const { trail } = scene;
  const isDecision = (literal: Literal): boolean => trail.reasonOf(literal) === undefined && trail.levelOf(literal) > 0;
  return cutAt(scene, clause, coneOf(scene, falsifiers(scene, clause)).filter(isDecision));
}

/** The lowest level on which a clause with one literal on the conflict's level is unit. */
export function jumpLevel(scene: Scene, literals: Iterable<Literal>): number {
  let [top, second] = [0, 0];
  for (const literal of literals) {
    const level = scene.trail.levelOf(literal);
    second = Math.max(second, Math.min(top, level));
    top = Math.max(top, level);
  }
  return second;
}

/** So many of these literals, those assigned last, the latest first. */
export function latestOf({ trail }: Scene, literals: readonly Literal[], most: number): Literal[] {
  return highest(literals, most, (literal) => trail.stepOf(literal)).sort((a, b) => trail.stepOf(b) - trail.stepOf(a));
}
