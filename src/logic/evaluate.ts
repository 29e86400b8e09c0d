import { clauseAt } from './clauses.ts';
import { type Formula, rootOf } from './formula.ts';
import { type Assignment, holds } from './literal.ts';
import type { Problem } from './problem.ts';

/** The value of every node, 1 or 0. */
export function evaluateNodes({ size, kinds, first, second, third }: Formula, assignment: Assignment): Uint8Array {
  const values = new Uint8Array(size);
  for (let node = 0; node < size; node++) {
    const kind = kinds[node];
    if (kind === 'atom') values[node] = Number(holds(assignment, first[node]));
    else if (kind === 'not') values[node] = 1 - values[first[node]];
    else {
      const [a, b] = [values[first[node]], values[second[node]]];
      if (kind === 'and') values[node] = a & b;
      else if (kind === 'or') values[node] = a | b;
      else if (kind === 'xor') values[node] = a ^ b;
      else if (kind === 'iff') values[node] = 1 - (a ^ b);
      else if (kind === 'implies') values[node] = (1 - a) | b;
      else values[node] = a ? b : values[third[node]];
    }
  }
  return values;
}

/** The value of the input as it was read, with no encoding in between. */
export function evaluate(problem: Problem, assignment: Assignment): boolean {
  if (problem.syntax === 'formula') return evaluateNodes(problem.formula, assignment)[rootOf(problem.formula)] === 1;
  for (let clause = 0; clause < problem.clauses.count; clause++) {
    if (!clauseAt(problem.clauses, clause).some((literal) => holds(assignment, literal))) return false;
  }
  return true;
}
