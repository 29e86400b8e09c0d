import type { TripletEncoding } from '../../logic/encoding.ts';
import { isConstant, isNegative, type Literal, TRUE, variableOf } from '../../logic/literal.ts';
import { type Fact, putIn, RULES, type Rule } from '../../logic/rules.ts';
import { tripletText } from '../notation.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';

const GLOSSES: Readonly<Record<string, string>> = {
  A: 'A true conjunction has two true parts',
  B: 'A conjunction with a false part is false',
  C: 'A conjunction with a true part equals its other part',
  D: 'A conjunction differs from one part only when it is false because of the other',
  E: 'A conjunction of equal parts equals them',
  F: 'A conjunction of opposite parts is false',
  G: 'A true equivalence has equal sides',
  'G′': 'An equivalence with a true side equals its other side',
  H: 'A false equivalence has opposite sides',
  'H′': 'An equivalence with a false side is the opposite of its other side',
  I: 'An equivalence of equal sides is true',
  'I′': 'An equivalence equals one side only when the other is true',
  J: 'An equivalence of opposite sides is false',
  'J′': 'An equivalence is the opposite of one side only when the other is false',
  R1: 'An implication is false only from true to false',
  R2: 'An implication with a true conclusion is true',
  R3: 'An implication with a false premise is true',
  R4: 'An implication with a true premise equals its conclusion',
  R5: 'An implication with a false conclusion is the opposite of its premise',
  R6: 'An implication equals its own premise only when all of it is true',
  R7: 'Anything implies itself',
};

/** Why the rule is right, in words. */
export const glossOf = ({ name }: Rule): string => GLOSSES[name.replace('″', '′')] ?? GLOSSES[name.replace(/[′″]/, '')];

export function putInFact(scene: Scene, [a, b]: Fact, triplet: number): Fact {
  const { triplets } = scene.instance.encoding as TripletEncoding;
  return [putIn(a, triplets, triplet), putIn(b, triplets, triplet)];
}

export const premiseOf = (scene: Scene, rule: number, triplet: number): Fact =>
  putInFact(scene, RULES[rule].premise, triplet);

export interface RuleSchema {
  readonly name: string;
  readonly triplet: MathText;
  readonly premise: MathText;
  readonly conclusions: readonly MathText[];
}

/** The rule in the letters of the literature: p, q, r for ∧ and ⇔, and x, y, z for →. */
export function schemaOf({ name, kind, premise, conclusions }: Rule): RuleSchema {
  const letters = kind === 'implies' ? 'xyz' : 'pqr';
  const letter = (term: Literal): string => {
    if (isConstant(term)) return term === TRUE ? '1' : '0';
    return `${isNegative(term) ? '¬' : ''}${letters[variableOf(term) - 1]}`;
  };
  const text = ([a, b]: Fact): MathText => [`${letter(a)} ≡ ${letter(b)}`];
  return {
    name,
    triplet: tripletText(kind, letters[0], letters[1], letters[2]),
    premise: text(premise),
    conclusions: conclusions.map(text),
  };
}
