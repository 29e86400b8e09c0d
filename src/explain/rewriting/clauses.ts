import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import type { Chip } from '../blackboard.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';
import type { Ledger, Pair } from './ledger.ts';

/** The two clauses joined without the pivot, be that a tautology or not. */
export function resolventOf(scene: Scene, { parents, pivot }: Pick<Pair, 'parents' | 'pivot'>): Int32Array {
  const isTaken = new Uint8Array(2 * scene.instance.encoding.variableCount + 2);
  isTaken[pivot] = isTaken[negate(pivot)] = 1;
  const resolvent = new IntList();
  for (const literals of parents.map((parent) => scene.literalsOf(parent))) {
    for (let at = 0; at < literals.length; at++) {
      if (!isTaken[literals[at]]) resolvent.push(literals[at]);
      isTaken[literals[at]] = 1;
    }
  }
  return resolvent.view();
}

/** A clause with the literals of one variable in front, so that cutting it short never hides them. */
export function leadingWith(scene: Scene, literals: ArrayLike<Literal>, literal: Literal, most: number): MathText {
  if (literals.length <= most) return scene.notation.clause(literals, most);
  const [leading, others]: Literal[][] = [[], []];
  for (let at = 0; at < literals.length; at++) {
    const part = variableOf(literals[at]) === variableOf(literal) ? leading : others;
    if (part.length < most) part.push(literals[at]);
  }
  return scene.notation.clause([...leading, ...others], most, undefined, literals.length);
}

export const MOST_LITERALS_DRAWN = 6;

export function clauseChip(scene: Scene, ledger: Ledger, clause: number, about?: Literal): Chip {
  return {
    ...scene.notation.name(clause),
    text: leadingWith(scene, scene.literalsOf(clause), about ?? 0, MOST_LITERALS_DRAWN),
    struck: ledger.removalOf(clause, scene.step) !== undefined,
  };
}
