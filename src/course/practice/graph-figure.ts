import { CONFLICT_NODE, type GraphEdge, type GraphNode } from '../../explain/search/implication-graph.ts';
import { type Literal, negate } from '../../logic/literal.ts';
import type { Figure } from './exercise.ts';
import type { Subject } from './subject.ts';
import type { Assigned, Trail } from './units.ts';

export interface Marks {
  readonly showsLevels?: boolean;
  /** These two are for a solution only. The first UIP comes first. */
  readonly uips?: readonly Literal[];
  readonly conflictSide?: readonly Literal[];
}

/** The true literals that made a clause unit, or false. */
export const causesOf = (
  { constraints }: Subject,
  { literal, reason }: Pick<Assigned, 'literal' | 'reason'>,
): Literal[] => (reason === undefined ? [] : constraints[reason].filter((each) => each !== literal).map(negate));

export function graphFigure(
  subject: Subject,
  { entries, conflict }: Trail,
  { showsLevels = false, uips = [], conflictSide }: Marks = {},
): Figure {
  const { notation } = subject;
  const end = { literal: CONFLICT_NODE, level: entries.at(-1)?.level ?? 0, reason: conflict };
  const all = conflict === undefined ? entries : [...entries, end];
  const nodes = all.map(({ literal, level, reason }, step): GraphNode => {
    const isEnd = literal === CONFLICT_NODE;
    const forced = reason === undefined ? 'decide' : 'propagate';
    return {
      id: literal,
      text: isEnd ? ['⊥'] : notation.literal(literal),
      step,
      level,
      moment: isEnd ? 'conflict' : forced,
      uip: uips.includes(literal) ? uips.indexOf(literal) + 1 : undefined,
      onConflictSide: conflictSide !== undefined && (isEnd || conflictSide.includes(literal)),
      hasHiddenCauses: false,
      now: false,
    };
  });
  const edges = all.flatMap((entry) =>
    causesOf(subject, entry).map(
      (from): GraphEdge => ({ ...notation.name(entry.reason as number), from, to: entry.literal }),
    ),
  );
  return { kind: 'graph', showsLevels, graph: { nodes, edges, hasCut: conflictSide !== undefined, cuts: [] } };
}
