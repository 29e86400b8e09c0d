import { ClausesBuilder } from '../clauses.ts';
import { IntList } from '../int-list.ts';
import { MAX_VARIABLE } from '../limits.ts';
import { type Literal, positive, variableOf } from '../literal.ts';
import type { ClauseProblem, Span } from '../problem.ts';
import { excerpt, Refusal, withCommas } from './diagnostics.ts';

export type ClauseColumns = Pick<ClauseProblem, 'clauses' | 'clauseSpans' | 'literalSpans'>;

/** Collects clauses together with their places in the text. */
export class WrittenClauses {
  highestVariable = 0;
  private readonly clauses: ClausesBuilder;
  private readonly clauseSpans: IntList;
  private readonly literalSpans: IntList;

  /** The counts are only the room to start with. */
  constructor(clauses = 8, literals = 8) {
    this.clauses = new ClausesBuilder(clauses, literals);
    this.clauseSpans = new IntList(2 * clauses);
    this.literalSpans = new IntList(2 * literals);
  }

  addLiteral(literal: Literal, start: number, end: number): void {
    this.highestVariable = Math.max(this.highestVariable, variableOf(literal));
    this.clauses.addLiteral(literal);
    this.literalSpans.push(start);
    this.literalSpans.push(end);
  }

  endClause(start: number, end: number): void {
    this.clauses.endClause();
    this.clauseSpans.push(start);
    this.clauseSpans.push(end);
  }

  build(): ClauseColumns {
    return {
      clauses: this.clauses.build(),
      clauseSpans: this.clauseSpans.trimmed(),
      literalSpans: this.literalSpans.trimmed(),
    };
  }
}

/** Rewrites `literals` over the variables 1, 2, … with no gaps, and returns each variable's number in the text. */
export function closeGaps(literals: Int32Array, highestNumber: number): Int32Array {
  const variables = new Int32Array(highestNumber + 1);
  for (let i = 0; i < literals.length; i++) variables[variableOf(literals[i])] = 1;
  const numbers = new IntList();
  numbers.push(0);
  for (let number = 1; number <= highestNumber; number++) {
    if (variables[number] === 0) continue;
    variables[number] = numbers.length;
    numbers.push(number);
  }
  for (let i = 0; i < literals.length; i++) {
    literals[i] = positive(variables[variableOf(literals[i])]) | (literals[i] & 1);
  }
  return numbers.toArray();
}

export function refuseVariableNumber(text: string, span: Span): Refusal {
  const limit = `the limit on variable numbers, ${withCommas(MAX_VARIABLE)}`;
  return new Refusal(`${excerpt(text, span)} is past ${limit}. Number the variables from 1, without gaps.`, span);
}
