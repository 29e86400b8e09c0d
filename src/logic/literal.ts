/** Variables count from 1. Variable 0 is the constant, so that "x is true" is just the equivalence x ≡ TRUE. */
export type Variable = number;

/** Variable v is the literal 2v, and its negation is 2v + 1. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export const positive = (variable: Variable): Literal => variable << 1;
export const negate = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): Variable => literal >> 1;
export const isNegative = (literal: Literal): boolean => (literal & 1) === 1;
export const isConstant = (literal: Literal): boolean => literal <= FALSE;

/** One entry per variable, 1 for true and 0 for false. Entry 0, the constant, is 1. */
export type Assignment = Uint8Array;

export const holds = (assignment: Assignment, literal: Literal): boolean => assignment[literal >> 1] !== (literal & 1);
