import { type Literal, variableOf } from '../../logic/literal.ts';
import type { Chip } from '../blackboard.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';
import type { Ledger, Pair } from './ledger.ts';

/** The two clauses joined without the pivot, be that a tautology or not. */
export function resolventOf(scene: Scene, { parents, pivot }: Pick<Pair, 'parents' | 'pivot'>): Literal[] {
  const literals = new Set(parents.flatMap((parent) => [...scene.literalsOf(parent)]));
  return [...literals].filter((literal) => variableOf(literal) !== variableOf(pivot));
}

/** A clause with the literals of one variable in front, so that cutting it short never hides them. */
export function leadingWith(scene: Scene, literals: ArrayLike<Literal>, literal: Literal, most: number): MathText {
  if (literals.length <= most) return scene.notation.clause(literals, most);
  const all = Array.from(literals);
  const leads = (each: Literal): boolean => variableOf(each) === variableOf(literal);
  return scene.notation.clause([...all.filter(leads), ...all.filter((each) => !leads(each))], most);
}

export const MOST_LITERALS_DRAWN = 6;

export function clauseChip(scene: Scene, ledger: Ledger, clause: number, about?: Literal): Chip {
  return {
    ...scene.notation.name(clause),
    text: leadingWith(scene, scene.literalsOf(clause), about ?? 0, MOST_LITERALS_DRAWN),
    struck: ledger.removalOf(clause, scene.step) !== undefined,
  };
}
