import { clauseAt } from '../logic/clauses.ts';
import { evaluateNodes } from '../logic/evaluate.ts';
import { operandsOf, rootOf } from '../logic/formula.ts';
import { type Assignment, holds, positive } from '../logic/literal.ts';
import type { Scene } from './scene.ts';
import type { MathText } from './text.ts';

export const MOST_TABLE_VARIABLES = 8;
const MOST_PARTS = 14;

export interface TruthTable {
  readonly variables: readonly MathText[];
  /** The named subformulas, innermost first, or the clauses; none where there are too many. */
  readonly parts: readonly MathText[];
  readonly rows: readonly {
    readonly values: string;
    readonly parts: string;
    readonly result: boolean;
    readonly isModel: boolean;
  }[];
}

/** Null above MOST_TABLE_VARIABLES. Values are strings of 0 and 1, a character a column. */
export function truthTable({ instance: { problem, named }, notation }: Scene, model?: Assignment): TruthTable | null {
  const { count } = problem.variables;
  if (count > MOST_TABLE_VARIABLES) return null;
  const variables = Array.from({ length: count }, (_, i) => notation.literal(positive(i + 1)));
  let parts: MathText[];
  let evaluateRow: (assignment: Assignment) => { parts: number[]; result: boolean };
  if (problem.syntax === 'formula') {
    const { formula } = problem;
    const nodes = [...formula.kinds.keys()].filter(
      (node) => node !== rootOf(formula) && operandsOf(formula, node).length > 1,
    );
    const shown = nodes.length <= MOST_PARTS && named ? nodes : [];
    parts = shown.map((node) => notation.literal(named?.nodeLiterals[node] as number));
    evaluateRow = (assignment) => {
      const values = evaluateNodes(formula, assignment);
      return { parts: shown.map((node) => values[node]), result: values[rootOf(formula)] === 1 };
    };
  } else {
    const all = Array.from({ length: problem.clauses.count }, (_, clause) => clauseAt(problem.clauses, clause));
    const shown = all.length <= MOST_PARTS && !named ? all : [];
    parts = shown.map((_, clause) => [notation.name(clause).label]);
    evaluateRow = (assignment) => {
      const isTrue = (clause: Int32Array): boolean => clause.some((literal) => holds(assignment, literal));
      return { parts: shown.map((clause) => Number(isTrue(clause))), result: all.every(isTrue) };
    };
  }
  const modelValues = model?.subarray(1, count + 1).join('');
  const rows = Array.from({ length: 2 ** count }, (_, row) => {
    const values = count === 0 ? '' : row.toString(2).padStart(count, '0');
    const evaluated = evaluateRow(Uint8Array.from(`1${values}`, Number));
    return { values, parts: evaluated.parts.join(''), result: evaluated.result, isModel: values === modelValues };
  });
  return { variables, parts, rows };
}
