import { type Formula, FormulaBuilder } from '../formula.ts';
import { FALSE, isNegative, negate, TRUE } from '../literal.ts';
import type { ClauseProblem } from '../problem.ts';

/** Clauses as a conjunction of disjunctions, both grouped to the left, with the spans of the text. */
export function asFormula({ clauses, clauseSpans, literalSpans }: ClauseProblem): Formula {
  const builder = new FormulaBuilder(clauses.literals.reduce((nodes, literal) => nodes + 2 + (literal & 1), -1));

  const addLiteral = (at: number): number => {
    const literal = clauses.literals[at];
    const start = literalSpans[2 * at];
    const end = literalSpans[2 * at + 1];
    if (!isNegative(literal)) return builder.add('atom', start, end, literal);
    return builder.add('not', start, end, builder.add('atom', start, end, negate(literal)));
  };

  const addClause = (clause: number): number => {
    const [from, to] = [clauses.starts[clause], clauses.starts[clause + 1]];
    if (from === to) return builder.add('atom', clauseSpans[2 * clause], clauseSpans[2 * clause + 1], FALSE);
    let node = addLiteral(from);
    for (let at = from + 1; at < to; at++) {
      node = builder.add('or', literalSpans[2 * from], literalSpans[2 * at + 1], node, addLiteral(at));
    }
    return node;
  };

  let root = clauses.count === 0 ? builder.add('atom', 0, 0, TRUE) : addClause(0);
  for (let clause = 1; clause < clauses.count; clause++) {
    root = builder.add('and', clauseSpans[0], clauseSpans[2 * clause + 1], root, addClause(clause));
  }
  return builder.build();
}
