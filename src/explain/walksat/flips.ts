import { holds, type Literal, positive, variableOf } from '../../logic/literal.ts';
import type { Scene } from '../scene.ts';
import type { ConstraintName, MathText, Term } from '../text.ts';
import { brokenBy, type Draw, drawOf, positionOf } from './position.ts';
import { kindAt, type Point } from './progress.ts';

export interface ShownClause extends ConstraintName {
  readonly text: MathText;
}

/** One way to make the drawn clause true. */
export interface Candidate {
  readonly variable: Term;
  /** The value that it would get. */
  readonly to: boolean;
  readonly breaks: number;
  readonly broken: readonly ShownClause[];
  readonly isCheapest: boolean;
  /** The kind of flip, once it has been made. */
  readonly flipped?: Point['kind'];
}

export interface FlipsView {
  readonly falseCount: number;
  readonly falseClauses: readonly (ShownClause & { readonly now: boolean })[];
  readonly draw?: ShownClause & { readonly candidates: readonly Candidate[]; readonly hidden: number };
  /** Where no clause is drawn: the first variables, with their values and break counts. */
  readonly variables: readonly { readonly term: Term; readonly breaks: number }[];
  readonly variableCount: number;
}

const ROOM = {
  usual: { falseClauses: 6, candidates: 4, broken: 4, variables: 24 },
  maximised: { falseClauses: 18, candidates: 6, broken: 8, variables: 80 },
};
type Room = typeof ROOM.usual;
const MOST_LITERALS = 4;

const shown = (scene: Scene, clause: number, most = MOST_LITERALS): ShownClause => ({
  ...scene.notation.name(clause),
  text: scene.constraintText(clause, most, true),
});

/** Null before the first start. */
export function flipsView(scene: Scene, maximised: boolean): FlipsView | null {
  const position = positionOf(scene);
  if (!position) return null;
  const room = maximised ? ROOM.maximised : ROOM.usual;
  const { variableCount } = scene.instance.encoding;
  const draw = drawOf(scene);
  const marked = draw ? (draw.flipped ? brokenBy(draw.position, draw.flipped, room.falseClauses) : [draw.clause]) : [];
  const listed = [...new Set([...marked, ...position.falseClauses.slice(0, room.falseClauses)])];
  return {
    falseCount: position.falseClauses.length,
    falseClauses: listed
      .slice(0, room.falseClauses)
      .sort((a, b) => a - b)
      .map((clause) => ({ ...shown(scene, clause), now: marked.includes(clause) })),
    draw: draw && drawView(scene, draw, room),
    variables: Array.from({ length: draw ? 0 : Math.min(variableCount, room.variables) }, (_, i) => ({
      term: scene.notation.term(positive(i + 1), holds(position.values, positive(i + 1))),
      breaks: position.breaks[i + 1],
    })),
    variableCount,
  };
}

/** Of a long clause, the cheapest literals and the one that was flipped. */
function drawView(scene: Scene, { clause, literals, position, least, flipped }: Draw, room: Room): FlipsView['draw'] {
  const breaksOf = (literal: Literal): number => position.breaks[variableOf(literal)];
  const rank = (literal: Literal): number => (literal === flipped ? -1 : breaksOf(literal));
  const kept = new Set(literals.toSorted((a, b) => rank(a) - rank(b)).slice(0, room.candidates));
  const candidates = literals
    .filter((literal) => kept.has(literal))
    .map((literal) => ({
      variable: scene.notation.term(literal & ~1),
      to: (literal & 1) === 0,
      breaks: breaksOf(literal),
      broken: brokenBy(position, literal, room.broken - Number(breaksOf(literal) > room.broken)).map((each) =>
        shown(scene, each, MOST_LITERALS - 1),
      ),
      isCheapest: breaksOf(literal) === least,
      flipped: literal === flipped ? kindAt(scene.history, scene.step) : undefined,
    }));
  return { ...shown(scene, clause, 2 * MOST_LITERALS), candidates, hidden: literals.length - kept.size };
}
