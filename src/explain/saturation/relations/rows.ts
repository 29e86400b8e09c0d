/** The relations in the manner of the classes: what is known, or a dilemma's two branches and then their join. */
import { Bdds, type Diagram, nodeCount, ZERO } from '../../../logic/bdd.ts';
import { isConstant, type Literal, negate, positive } from '../../../logic/literal.ts';
import { clausesOfRelation, type Relation, reduced, variablesOfRelation } from '../../../logic/relation.ts';
import { unpackLists } from '../../../trace/inference.ts';
import { Topic, Tried } from '../../../trace/saturation-asides.ts';
import type { Piece } from '../../notation.ts';
import type { Scene } from '../../scene.ts';
import { joined, type MathText, type Term } from '../../text.ts';
import { type ClassRow, isCollapsed, type Side, sidesOf } from '../classes.ts';
import { relationsInForce } from '../in-force.ts';
import { bddName, relationsOfStep, relationText, type Stated } from '../statements.ts';
import { arrowsOf, relationNumbered, supportOfRelation } from './support.ts';

export interface Row<Cell> {
  readonly role: ClassRow['role'];
  readonly assumption?: MathText;
  readonly collapsed: boolean;
  /** How many relations hold there that its classes do not already make true. */
  readonly total: number;
  readonly cells: readonly Cell[];
}

const ROOM = { literals: 9, equations: 4, bdds: 4, nodes: 12, scanned: 2000 };

const isVoid = ({ recording, partition }: Scene, { relation }: Stated): boolean =>
  variablesOfRelation(recording.settings.domain, relation).some((each) => partition.sizeOf(positive(each)) > 1) &&
  reduced(clausesOfRelation(recording.settings.domain, relation), partition).length === 0;

const tellings = new WeakMap<Scene, { relations: Stated[]; total: number }>();

/** Those of a scene that still say something, the newest first. Of very many, only the newest are looked at. */
function telling(scene: Scene): { relations: Stated[]; total: number } {
  const known = tellings.get(scene);
  if (known) return known;
  const all = relationsInForce(scene);
  const relations = all
    .slice(-ROOM.scanned)
    .filter((each) => !isVoid(scene, each))
    .reverse();
  const result = { relations, total: relations.length + Math.max(all.length - ROOM.scanned, 0) };
  tellings.set(scene, result);
  return result;
}

/** The relations most worth showing: this step's own, its premises, and then the newest of each row in turn. */
function featured(scene: Scene, sides: readonly Side[]): Stated[] {
  const { event, recording } = scene;
  const used = 'how' in event ? event.relations.map((id) => relationNumbered(recording, id)) : [];
  const lists = sides.map((side) =>
    isCollapsed(scene, side) ? [] : telling(side.scene).relations.slice(0, 3 * ROOM.literals),
  );
  const newest = lists.flatMap((list) => list.map((each, rank) => ({ each, rank }))).sort((a, b) => a.rank - b.rank);
  const all = [...relationsOfStep(recording, scene.step), ...used, ...newest.map(({ each }) => each)];
  const seen = new Set<string>();
  return all.filter(({ relation }) => !seen.has(relation.join()) && seen.add(relation.join()));
}

function rowsOf<Cell>(scene: Scene, sides: readonly Side[], cellsOf: (side: Side) => Cell[]): Row<Cell>[] {
  return sides.map((side) => {
    const collapsed = isCollapsed(scene, side);
    return {
      role: side.role,
      assumption: side.assumption && scene.notation.fact(side.assumption),
      collapsed,
      total: collapsed ? 0 : telling(side.scene).total,
      cells: collapsed ? [] : cellsOf(side),
    };
  });
}

export interface OrderCell {
  /** With its value in this row. */
  readonly term: Term;
  /** Arrows to other columns. A `trivial` one holds here only because of a value or an equivalence. */
  readonly arrows: readonly { readonly to: number; readonly isNew: boolean; readonly trivial: boolean }[];
}

/** The same literals stand in every row, in an order in which the arrows mostly point to the right. */
export function orderRows(scene: Scene): Row<OrderCell>[] {
  const sides = sidesOf(scene);
  const literals: Literal[] = [];
  const edges: { relation: Relation; isNew: boolean }[] = [];
  for (const { relation, step } of featured(scene, sides)) {
    const missing = (pair: Relation): Literal[] => pair.filter((literal) => !literals.includes(literal));
    const mirrored = [negate(relation[1]), negate(relation[0])];
    const chosen = missing(mirrored).length < missing(relation).length ? mirrored : relation;
    if (literals.length + missing(chosen).length > ROOM.literals) continue;
    literals.push(...missing(chosen));
    edges.push({ relation: chosen, isNew: step === scene.step });
  }
  const columns = sortedAlong(
    literals,
    edges.map(({ relation }) => relation),
  );
  return rowsOf(scene, sides, ({ scene: at }) =>
    columns.map((literal) => ({
      term: at.notation.term(literal, at.valueOf(literal)),
      arrows: edges.flatMap(({ relation: [a, b], isNew }) => {
        if (a !== literal) return [];
        const [x, y] = [at.partition.find(a), at.partition.find(b)];
        const trivial = x === 1 || y === 0 || x === y;
        const holds = trivial
          ? isNew && scene.event.kind === 'merge'
          : !isConstant(x) && arrowsOf(at).path(x, y) !== undefined;
        const isUsed = trivial && at === scene && 'how' in scene.event;
        return holds || isUsed
          ? [{ to: columns.indexOf(b), isNew: isNew && (at === scene || scene.event.kind === 'merge'), trivial }]
          : [];
      }),
    })),
  );
}

/** Sources first, and what is connected together. */
function sortedAlong(literals: readonly Literal[], edges: readonly Relation[]): Literal[] {
  const sorted: Literal[] = [];
  const seen = new Set<Literal>();
  const visit = (literal: Literal): void => {
    if (seen.has(literal)) return;
    seen.add(literal);
    for (const [a, b] of edges) if (b === literal) visit(a);
    sorted.push(literal);
    for (const [a, b] of edges) if (a === literal && edges.every(([c, d]) => d !== b || sorted.includes(c))) visit(b);
  };
  for (const literal of literals.toSorted((a, b) => a - b)) visit(literal);
  return sorted;
}

/** Null where the equation is not known in the row. */
export type EquationCell = {
  readonly text: MathText;
  readonly because?: MathText;
  readonly isNew: boolean;
  readonly step: number;
} | null;

/** A column for each equation. In a row where it holds without being stored, the cell says by which facts. */
export function equationRows(scene: Scene): Row<EquationCell>[] {
  const sides = sidesOf(scene);
  const columns = featured(scene, sides).slice(0, sides.length > 1 ? ROOM.equations : 4 * ROOM.equations);
  return rowsOf(scene, sides, ({ scene: at }) =>
    columns.map((stated) => {
      const support = supportOfRelation(at, stated.relation);
      if (!support) return null;
      const isStored = relationsInForce(at).some(({ relation }) => relation.join() === stated.relation.join());
      const reasons = [
        ...support.relations.map((each) => relationText(at.recording, each)),
        ...support.facts.map((fact) => at.notation.fact(fact)),
      ];
      const text = relationText(at.recording, stated).map((piece) =>
        typeof piece === 'string' ? piece : { ...piece, value: at.valueOf(positive(piece.variable)) },
      );
      const isNew = stated.step === scene.step && at === scene;
      return { text, because: isStored ? undefined : joined<Piece>(reasons, ', '), isNew, step: stated.step };
    }),
  );
}

export interface BddCell {
  readonly name?: Term;
  /** Absent for a constant, and for a diagram too large to draw. */
  readonly diagram?: Diagram;
  readonly terms: readonly Term[];
  readonly nodes: number;
  readonly isZero?: boolean;
  readonly verdict?: keyof typeof Tried;
  readonly isNew: boolean;
}

export interface BddRows {
  readonly rows: readonly Row<BddCell>[];
  /** At a merge of two open branches, where each column is a disjunction. */
  readonly disjunctions?: { readonly tried: number; readonly kept: number };
}

function bddCell({ notation }: Scene, diagram: Diagram): BddCell {
  const nodes = nodeCount(diagram);
  if (nodes === 0 || nodes > ROOM.nodes) return { terms: [], nodes, isNew: false };
  return {
    diagram,
    terms: variablesOfRelation('bdd', diagram).map((variable) => notation.term(positive(variable))),
    nodes,
    isNew: false,
  };
}

export function bddRows(scene: Scene): BddRows {
  const sides = sidesOf(scene);
  const aside = scene.history.asideAt(Topic.disjunctions, scene.step);
  if (aside?.step === scene.step) {
    const [[tried, kept], ...lists] = unpackLists(aside.words);
    const added = relationsOfStep(scene.recording, scene.step);
    const rows = rowsOf(scene, sides, (side) =>
      Array.from({ length: lists.length / 4 }, (_, i): BddCell => {
        const cell = bddCell(scene, lists[4 * i + 1 + sides.indexOf(side)]);
        const verdict = (Object.keys(Tried) as (keyof typeof Tried)[])[lists[4 * i][0]];
        return side.role === 'both'
          ? { ...cell, verdict, isNew: verdict === 'kept', name: added[i] && bddName(added[i].id) }
          : cell;
      }),
    );
    return { rows, disjunctions: { tried, kept } };
  }

  const bdds = new Bdds();
  const { event } = scene;
  const rows = rowsOf(scene, sides, ({ scene: at }) => {
    // The BDD that forces a value is shown as it was just before.
    const used = at === scene && 'how' in event ? event.relations.map((id) => relationNumbered(at.recording, id)) : [];
    const before = used.length > 0 ? at.earlier(at.step - 1) : at;
    const own = relationsOfStep(at.recording, at.step).filter(() => at === scene);
    const shown = new Map([...own, ...used, ...byLatestValue(at)].map((each) => [each.id, each]));
    return [...shown.values()].slice(0, (sides.length > 1 ? 1 : 2) * ROOM.bdds).map((each): BddCell => {
      const { partition } = used.some(({ id }) => id === each.id) ? before : at;
      const f = bdds.load(each.relation, (literal) => partition.find(literal));
      const isNew = [...own, ...used].some(({ id }) => id === each.id);
      return { ...bddCell(at, bdds.save(f)), name: bddName(each.id), isZero: f === ZERO, isNew };
    });
  });
  return { rows };
}

/** The BDDs that still say something, first those that the latest values have changed. */
function byLatestValue(scene: Scene): Stated[] {
  const { moved } = scene.partition;
  const latest = new Map(Array.from(moved.view(), (variable, at) => [variable, at]));
  const rank = ({ relation }: Stated): number =>
    Math.max(...variablesOfRelation('bdd', relation).map((variable) => latest.get(variable) ?? -1));
  return telling(scene)
    .relations.map((each) => ({ each, rank: rank(each) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ each }) => each);
}
