import { type Literal, negate } from '../../logic/literal.ts';
import type { EventOf } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';

/** A line through the implication graph, between the decisions and the conflict. All literals here are true now. */
export interface Cut {
  /** On the conflict side. */
  readonly resolved: ReadonlySet<Literal>;
  /** On the reason side with an edge across, level 0 aside. Their negations are the cut's clause. */
  readonly frontier: readonly Literal[];
}

/** The true literals whose negations stand in a clause, `except` one. */
export function falsifiers(scene: Scene, clause: number, except?: Literal): Literal[] {
  return [...new Set(scene.literalsOf(clause))].filter((literal) => literal !== except).map(negate);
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
  const cone = new Set(ends);
  for (const literal of cone) for (const antecedent of antecedents(scene, literal)) cone.add(antecedent);
  return [...cone];
}

/** Resolving the false clause with the reasons of these literals, in this order. */
export class MovingCut implements Cut {
  readonly resolved = new Set<Literal>();
  frontier: Literal[];
  /** What the latest clause held that is false on level 0, and so was left out. */
  leftOut: Literal[] = [];
  private readonly scene: Scene;

  constructor(scene: Scene, clause: number) {
    this.scene = scene;
    this.frontier = this.aboveLevelZero(falsifiers(scene, clause));
  }

  /** The new literals take the pivot's place, as they would on a blackboard. */
  resolve(pivot: Literal): void {
    const known = new Set(this.frontier);
    const fresh = this.aboveLevelZero(antecedents(this.scene, pivot)).filter((literal) => !known.has(literal));
    this.frontier = this.frontier.flatMap((literal) => (literal === pivot ? fresh : [literal]));
    this.resolved.add(pivot);
  }

  /** Minimisation moves a literal across, and with it all between it and the rest of the frontier. */
  drop(literal: Literal): void {
    this.frontier = this.frontier.filter((other) => other !== literal);
    this.leftOut = [];
    this.resolved.add(literal);
  }

  private aboveLevelZero(literals: Literal[]): Literal[] {
    this.leftOut = literals.filter((literal) => this.scene.trail.levelOf(literal) === 0);
    return literals.filter((literal) => this.scene.trail.levelOf(literal) > 0);
  }
}

/** The steps of analysis since the conflict, up to the scene's. */
export function analysisSteps(scene: Scene): { step: number; event: EventOf<'resolve' | 'minimize'> }[] {
  const steps = [];
  for (let step = scene.state.tally.conflictStep + 1; step <= scene.step; step++) {
    const event = scene.eventAt(step);
    if (event.kind === 'resolve' || event.kind === 'minimize') steps.push({ step, event });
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
export function currentCut(scene: Scene, clause: number): Cut {
  const cut = new MovingCut(scene, clause);
  for (const { event } of analysisSteps(scene)) {
    if (event.kind === 'resolve') cut.resolve(event.literal);
    else cut.drop(event.literal);
  }
  return cutAt(scene, clause, cut.frontier);
}

/**
 * Walks the conflict's level backwards, as analysis does. `pivots` is all of that level that leads to the conflict,
 * latest first. A literal that is alone in the clause when its turn comes is a UIP: every path passes through it.
 */
export function walkBack(scene: Scene, clause: number): { pivots: Literal[]; uips: Literal[] } {
  const { state, history, trail } = scene;
  const open = new Set<Literal>();
  const reach = (literals: Literal[]): void => {
    for (const literal of literals) if (trail.levelOf(literal) === state.level) open.add(literal);
  };
  const [pivots, uips]: Literal[][] = [[], []];
  reach(falsifiers(scene, clause));
  for (let at = state.trail.length - 1; open.size > 0; at--) {
    const literal = history.log.subject(state.trail.items[at]);
    if (!open.delete(literal)) continue;
    pivots.push(literal);
    if (open.size === 0 && state.level > 0) uips.push(literal);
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
  const levels = Array.from(literals, (literal) => scene.trail.levelOf(literal)).sort((a, b) => b - a);
  return levels[1] ?? 0;
}
