import { type Literal, negate } from '../../logic/literal.ts';
import { Kind } from '../../trace/log.ts';
import { type Moment, momentOf } from '../../trace/moment.ts';
import { factsAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { type ConstraintName, counted, formatCount, type MathText } from '../text.ts';
import {
  analysisSteps,
  antecedents,
  type Cut,
  coneOf,
  conflictClause,
  currentCut,
  decisionCut,
  falsifiers,
  jumpLevel,
  latestOf,
  uipCut,
  walkBack,
} from './conflict.ts';
import { learnsClauses } from './learning.ts';

/** The conflict's node. Every other node is known by its literal. */
export const CONFLICT_NODE = 0;

export interface GraphNode {
  readonly id: number;
  readonly text: MathText;
  readonly step: number;
  readonly level: number;
  /** How it got its value. */
  readonly moment: Moment;
  /** 1 for the first UIP, the one nearest the conflict. */
  readonly uip?: number;
  readonly onConflictSide: boolean;
  /** Some of the literals that forced it are not drawn. */
  readonly hasHiddenCauses: boolean;
  readonly now: boolean;
}

export interface GraphEdge extends ConstraintName {
  readonly from: number;
  readonly to: number;
}

export interface ImplicationGraph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** What is left out, if anything is. */
  readonly note?: string;
  readonly hasCut: boolean;
  /** The cuts that can be previewed. */
  readonly cuts: readonly { readonly id: string; readonly label: string }[];
  readonly preview?: { readonly id: string; readonly clause: MathText; readonly jump: number };
}

interface Room {
  readonly nodes: number;
  readonly layers: number;
}

const ROOM = { usual: { nodes: 18, layers: 8 }, maximised: { nodes: 36, layers: 12 } };
const MOST_UIPS_OFFERED = 8;
/** Pages are counted afresh from every so many pivots, so that finding one is quick in the longest analysis. */
const PAGED_TOGETHER = 256;

export function implicationGraph(scene: Scene, previewId: string | undefined, maximised: boolean): ImplicationGraph {
  const room = maximised ? ROOM.maximised : ROOM.usual;
  const clause = conflictClause(scene);
  if (clause === undefined) {
    const { shown, note } = aroundLatest(scene, room);
    return { ...draw(scene, shown, [], undefined), note, hasCut: false, cuts: [] };
  }

  const { pivots, uips } = walkBack(scene, clause);
  const learns = learnsClauses(scene.recording.settings) && uips.length > 0;
  const offers = learns ? offeredCuts(scene, clause, pivots, uips) : [];
  const previewed = offers.find(({ id }) => id === previewId);
  const cut = learns ? (previewed?.cut() ?? currentCut(scene, clause)) : undefined;
  const { log } = scene.history;
  const resolving = analysisSteps(scene).findLast((step) => log.kind(step) === Kind.resolve);
  const latestPivot = resolving && log.subject(resolving);
  const page = aroundConflict(
    scene,
    clause,
    pivots,
    previewed ? pivots.findLast((pivot) => cut?.resolved.has(pivot)) : latestPivot,
    room,
  );
  const { event } = scene;
  const { shown, note } =
    event.kind === 'minimize' && !previewed && !page.isWhole ? aroundDropped(scene, event.literal, cut, room) : page;
  const preview = previewed &&
    cut && {
      id: previewed.id,
      clause: scene.notation.clause(cut.frontier.map(negate)),
      jump: jumpLevel(scene, cut.frontier),
    };
  const cuts = offers.map(({ id, label }) => ({ id, label }));
  return { ...draw(scene, shown, learns ? uips : [], cut), note, hasCut: learns, cuts, preview };
}

interface Offer {
  readonly id: string;
  readonly label: string;
  cut(): Cut;
}

function offeredCuts(scene: Scene, clause: number, pivots: Literal[], uips: Literal[]): Offer[] {
  const offer = (id: string, label: string, uip: Literal): Offer => ({
    id,
    label,
    cut: () => uipCut(scene, clause, pivots, uip),
  });
  const between = uips.slice(1, -1).slice(0, MOST_UIPS_OFFERED);
  return [
    offer('first-uip', 'first UIP', uips[0]),
    ...between.map((uip, i) => offer(`uip ${i + 2}`, `UIP ${i + 2}`, uip)),
    offer('last-uip', 'last UIP', uips[uips.length - 1]),
    { id: 'decisions', label: 'decisions', cut: () => decisionCut(scene, clause) },
  ];
}

interface Selection {
  readonly shown: ReadonlySet<number>;
  readonly note?: string;
  readonly isWhole?: boolean;
}

/** Whether these nodes can be drawn at a legible size: the longest path among them gives the width. */
function fits(scene: Scene, shown: ReadonlySet<number>, room: Room): boolean {
  if (shown.size > room.nodes) return false;
  const layers = new Map<number, number>();
  const literals = [...shown].filter((id) => id !== CONFLICT_NODE);
  for (const literal of latestOf(scene, literals, literals.length).reverse()) {
    const reason = scene.trail.reasonOf(literal);
    const clause = reason === undefined ? undefined : scene.literalsOf(reason);
    let layer = 0;
    for (const [cause, its] of layers) if (its > layer && clause?.includes(negate(cause))) layer = its;
    layers.set(literal, layer + 1);
  }
  return Math.max(0, ...layers.values()) + Number(shown.has(CONFLICT_NODE)) <= room.layers;
}

/** With no conflict: the whole trail if it fits, and else its latest literals with what forced them. */
function aroundLatest(scene: Scene, room: Room): Selection {
  const { state, history } = scene;
  const latest = Array.from(state.trail.view().subarray(-room.nodes - 1))
    .flatMap((step) => factsAt(history.log, step).map(([literal]) => literal))
    .slice(-room.nodes - 1)
    .reverse();
  if (fits(scene, new Set(latest), room)) return { shown: new Set(latest) };
  const shown = new Set<Literal>();
  const tighter = { ...room, nodes: room.nodes * 0.75 };
  for (const literal of latest.flatMap((each) => [
    each,
    ...latestOf(scene, antecedents(scene, each), room.nodes / 2),
  ])) {
    if (!fits(scene, new Set(shown).add(literal), tighter)) break;
    shown.add(literal);
  }
  return {
    shown,
    note: `Showing ${shown.size} of ${formatCount(state.trail.length)} literals: the latest, and what forced them`,
  };
}

/**
 * All that leads to the conflict, if it fits. Otherwise the analysis is cut into pages, each a run of pivots with their
 * antecedents, and the page with the `anchor` is shown: the picture then holds still while the cut moves across it.
 */
function aroundConflict(
  scene: Scene,
  clause: number,
  pivots: Literal[],
  anchor: Literal | undefined,
  room: Room,
): Selection {
  const cone = coneOf(scene, falsifiers(scene, clause));
  const whole = new Set([CONFLICT_NODE, ...cone.slice(0, room.nodes)]);
  if (fits(scene, whole, room)) {
    const others = scene.state.trail.length - cone.length;
    return {
      shown: whole,
      isWhole: true,
      note: others > 0 ? `Hidden: ${counted(others, 'literal')} with no path to the conflict` : undefined,
    };
  }
  const order = [CONFLICT_NODE, ...pivots];
  const groups = new Map<number, number[]>();
  const groupOf = (node: number): number[] => {
    const causes = (): Literal[] => (node === CONFLICT_NODE ? falsifiers(scene, clause) : antecedents(scene, node));
    const group = groups.get(node) ?? [node, ...latestOf(scene, causes(), room.nodes / 3)];
    groups.set(node, group);
    return group;
  };
  const page = (from: number, to: number): Set<number> => new Set(order.slice(from, to).flatMap(groupOf));
  const wanted = Math.max(order.indexOf(anchor ?? CONFLICT_NODE), 0);
  let from = wanted - (wanted % PAGED_TOGETHER);
  let to = from;
  while (to <= wanted) {
    from = to++;
    while (to < order.length && fits(scene, page(from, to + 1), room)) to++;
  }
  while (from > 0 && fits(scene, page(from - 1, to), room)) from--;
  const shown = page(from, to);
  const [count, where] = from === 0 ? [shown.size - 1, 'conflict'] : [shown.size, 'cut'];
  return { shown, note: `Showing the ${count} of ${formatCount(cone.length)} literals nearest the ${where}` };
}

/** At a step of minimisation: the literal that goes, and the paths that lead back from it to the rest of the clause. */
function aroundDropped(scene: Scene, dropped: Literal, cut: Cut | undefined, room: Room): Selection {
  const shown = new Set([dropped]);
  for (const literal of shown) {
    if (!cut?.resolved.has(literal)) continue;
    for (const cause of antecedents(scene, literal))
      if (shown.size < room.nodes && fits(scene, new Set(shown).add(cause), room)) shown.add(cause);
  }
  return { shown, note: 'Showing only the redundant literal and its causes' };
}

function draw(
  scene: Scene,
  shown: ReadonlySet<number>,
  uips: Literal[],
  cut?: Cut,
): Pick<ImplicationGraph, 'nodes' | 'edges'> {
  const { trail, notation, state, event } = scene;
  const edges: GraphEdge[] = [];
  const stepOf = (id: number): number => (id === CONFLICT_NODE ? state.tally.conflictStep : trail.stepOf(id));
  const nodes = [...shown]
    .sort((a, b) => stepOf(a) - stepOf(b))
    .map((id): GraphNode => {
      const isConflict = id === CONFLICT_NODE;
      const reason = isConflict ? conflictClause(scene) : trail.reasonOf(id);
      const causes = reason === undefined ? [] : falsifiers(scene, reason, id);
      for (const from of causes) if (shown.has(from)) edges.push({ from, to: id, ...notation.name(reason as number) });
      return {
        id,
        text: isConflict ? ['⊥'] : notation.literal(id),
        step: stepOf(id),
        level: isConflict ? state.level : trail.levelOf(id),
        moment: momentOf(scene.eventAt(stepOf(id))),
        uip: uips.includes(id) ? uips.indexOf(id) + 1 : undefined,
        onConflictSide: cut !== undefined && (isConflict || cut.resolved.has(id)),
        hasHiddenCauses: causes.some((cause) => !shown.has(cause)),
        now:
          stepOf(id) === scene.step ||
          ((event.kind === 'resolve' || event.kind === 'minimize') && event.literal === id),
      };
    });
  return { nodes, edges };
}
