import type { Clauses } from './clauses.ts';
import type { Formula } from './formula.ts';

export type Syntax = 'dimacs' | 'clauses' | 'formula';
export type Goal = 'sat' | 'valid';

/** UTF-16 offsets into the text, the end excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The variables that occur, as 1 to `count`: by number where the input numbers them, else by first appearance. */
export interface InputVariables {
  readonly count: number;
  /** By variable. Numbered input has a name only where a comment gives one. No two names are equal. */
  readonly names: readonly (string | undefined)[];
  /** For numbered input: each variable's own number, rising. */
  readonly numbers?: Int32Array;
  /** For numbered input: a model lists the numbers 1 to this, used or not, and every number in `numbers`. */
  readonly declared?: number;
}

export interface ClauseProblem {
  readonly syntax: 'dimacs' | 'clauses';
  readonly variables: InputVariables;
  readonly clauses: Clauses;
  /** Clause i spans `clauseSpans[2i]` to `clauseSpans[2i + 1]` of the text, with its closing 0 or its brackets. */
  readonly clauseSpans: Int32Array;
  /** The same for each entry of `clauses.literals`, with its sign. */
  readonly literalSpans: Int32Array;
}

export interface FormulaProblem {
  readonly syntax: 'formula';
  readonly variables: InputVariables;
  readonly formula: Formula;
}

export type Problem = ClauseProblem | FormulaProblem;

/** An error or a warning about the text. Lines and columns count from 1, columns in UTF-16 units as in the editor. */
export interface Diagnostic extends Span {
  readonly line: number;
  readonly column: number;
  /** What is wrong and, where there is one, the mend. It does not repeat the position. */
  readonly message: string;
}

export type Reading =
  | { readonly ok: true; readonly problem: Problem; readonly warnings: readonly Diagnostic[] }
  | { readonly ok: false; readonly syntax: Syntax; readonly error: Diagnostic };

export const describeDiagnostic = ({ line, column, message }: Diagnostic): string =>
  `line ${line}, column ${column}: ${message}`;
