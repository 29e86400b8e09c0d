import { clauseAt } from '../../logic/clauses.ts';
import { clausesOf } from '../../logic/encode/dimacs.ts';
import type { Instance, NamedFormula } from '../../logic/encode/encode.ts';
import { gateClauses } from '../../logic/encode/tseitin.ts';
import { FALSE, isNegative, type Literal, negate, TRUE } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import type { Scene } from '../scene.ts';
import { joined, type MathText } from '../text.ts';
import { addedBy, wholeOf } from './progress.ts';

export interface GateClause {
  readonly literals: readonly Literal[];
  /** It says that the name implies its subformula, rather than the converse. */
  readonly isForward: boolean;
  /** Its number among the whole clauses, unless it was left out. */
  readonly whole?: number;
}

export interface Gate {
  readonly name: Literal;
  readonly definition: MathText;
  readonly clauses: readonly GateClause[];
}

export function gateOf({ instance, notation }: Scene, triplet: number): Gate {
  const { triplets } = (instance.gates as NonNullable<Instance['gates']>).encoding;
  const { formula, freshNodes } = instance.named as NamedFormula;
  const kind = triplets.kinds[triplet];
  const [p, q, r] = triplets.literals.subarray(3 * triplet, 3 * triplet + 3);
  const binary = (a: Literal, symbol: string, b: Literal): MathText => [
    notation.piece(a),
    ` ${symbol} `,
    notation.piece(b),
  ];
  let body = binary(q, '∧', r);
  if (kind === 'iff') body = binary(q, isNegative(p) ? '⊕' : '⇔', r);
  else if (formula.kinds[freshNodes[triplet]] === 'implies') body = binary(q, '→', negate(r));
  else if (isNegative(p)) body = binary(negate(q), '∨', negate(r));

  const written = clausesOf(wholeOf(instance));
  const { from, to } = addedBy(instance, { topic: Convert.gate, index: triplet });
  let next = from;
  const clauses = gateClauses(kind, p, q, r).map((literals) => {
    const isWritten = next < to && clauseAt(written, next).join() === literals.filter((each) => each !== FALSE).join();
    return { literals, isForward: isNegative(literals[0]), whole: isWritten ? next++ : undefined };
  });
  return { name: p & ~1, definition: [notation.piece(p & ~1), ' ⇔ (', ...body, ')'], clauses };
}

export function implicationOf({ notation }: Scene, { literals: [own, ...rest], isForward }: GateClause): MathText {
  if (isForward) return [notation.piece(negate(own)), ' → ', ...notation.clause(rest)];
  const premises = rest.map((literal) => notation.literal(negate(literal)));
  return [...joined(premises, ' ∧ '), ' → ', notation.piece(own)];
}

export const isAlwaysTrue = ({ literals }: GateClause): boolean => literals.includes(TRUE);

/** Which directions of a definition have clauses: + from the name, − towards it, ± both. */
export function polarityOf({ clauses }: Gate): '+' | '−' | '±' | '' {
  const directions = new Set(clauses.filter(({ whole }) => whole !== undefined).map(({ isForward }) => isForward));
  if (directions.size === 1) return directions.has(true) ? '+' : '−';
  return directions.size === 2 ? '±' : '';
}
