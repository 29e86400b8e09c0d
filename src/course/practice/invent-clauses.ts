import { sample } from '../../logic/generate/sample.ts';
import { isNegative, type Literal, negate, positive, variableOf } from '../../logic/literal.ts';
import type { Random } from '../../logic/random.ts';
import { type Invention, pick } from './kind.ts';
import type { Clause } from './units.ts';

/** Without l, o and v, which look like 1, 0 and ∨. */
const NAMES = 'abcdefghijkmnpqrstuw';

const written = (literal: Literal): string => `${isNegative(literal) ? '-' : ''}${NAMES[variableOf(literal) - 1]}`;

export const someOf = <Item>(random: Random, items: readonly Item[], count = items.length): Item[] =>
  sample(random, Math.min(count, items.length), items.length).map((at) => items[at]);

/** A literal of each variable, with signs and order by chance. */
const randomLiterals = (random: Random, count: number, variables: number): Literal[] =>
  sample(random, count, variables).map((at) => positive(at + 1) + random.below(2));

/** Clauses are shuffled and literals sorted, so that neither order hints at the answer. A repeated clause is left out. */
function write(random: Random, clauses: readonly Clause[]): string {
  const texts = clauses.map(
    (clause) =>
      `(${clause
        .toSorted((a, b) => a - b)
        .map(written)
        .join(' ')})`,
  );
  return someOf(random, [...new Set(texts)]).join('\n');
}

/** Random clauses, of which so many have one variable, and so many its negation. That variable is the one decision. */
export function clausesToResolve(
  random: Random,
  variables: number,
  sides: readonly number[],
  others: number,
): Invention {
  const pivot = positive(1 + random.below(variables));
  const without = (length: number): Literal[] =>
    randomLiterals(random, length, variables - 1).map((literal) => (literal < pivot ? literal : literal + 2));
  const clauses = [
    ...sides.flatMap((count, sign) =>
      Array.from({ length: count }, () => [pivot + sign, ...without(pick(random, [1, 2, 2]))]),
    ),
    ...Array.from({ length: others }, () => without(pick(random, [2, 3]))),
  ];
  return { text: write(random, clauses), decisions: [written(pivot)] };
}

export interface Plan {
  /** How many literals each decision forces. */
  readonly forced: readonly number[];
  readonly endsInConflict: boolean;
  /** Clauses that come close to being unit. */
  readonly decoys: number;
}

/** Clauses built round a trail: each forced literal gets a reason among the literals before it. */
export function plantedClauses(random: Random, { forced, endsInConflict, decoys }: Plan): Invention {
  const length = forced.reduce((sum, count) => sum + count + 1, 0);
  const spare = decoys > 0 ? 2 : 0;
  const literals = randomLiterals(random, length + spare, length + spare);
  const [trail, decisions]: Literal[][] = [[], []];
  const clauses: Literal[][] = [];
  const causes = (recent: Literal[]): Literal[] => {
    const others = trail.slice(0, decisions.length > 1 ? trail.indexOf(decisions[decisions.length - 1]) : -2);
    return [...new Set([...recent, ...someOf(random, others, random.below(2))])].map(negate);
  };
  for (const count of forced) {
    decisions.push(literals[trail.length]);
    trail.push(literals[trail.length]);
    for (let done = 0; done < count; done++) {
      const recent = someOf(random, trail.slice(-Math.min(done + 1, 2)), random.below(3) === 0 ? 2 : 1);
      clauses.push([...causes(recent), literals[trail.length]]);
      trail.push(literals[trail.length]);
    }
  }
  if (endsInConflict) clauses.push(causes(trail.slice(-2)));
  // A decision must stand in some clause, or the problem would not have its variable.
  const lastLevel = clauses.slice(-forced[forced.length - 1]);
  for (const literal of decisions.map(negate)) {
    if (!clauses.some((clause) => clause.includes(literal))) pick(random, lastLevel).push(literal);
  }
  for (let i = 0; i < decoys; i++) {
    const [first, second] = someOf(random, trail, 2);
    const [open, other] = literals.slice(length).map((literal) => literal ^ random.below(2));
    clauses.push(
      pick(random, [
        [negate(first), open, other],
        [first, open],
        [negate(first), second, other],
      ]),
    );
  }
  return { text: write(random, clauses), decisions: decisions.map(written) };
}
