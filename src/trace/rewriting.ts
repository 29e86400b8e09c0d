/**
 * The topics of the notes with which DP and preprocessing report. Every new clause is a `learn` with a glue of 0.
 *
 * The first three open the elimination of a variable. Their literal is the pivot, and their words are a grid. One step
 * follows for each of its cells, row by row: a `learn`, a `tautology` or a `redundant`. Then comes a `removal`.
 */
export const Rewrite = {
  unit: 'unit rule',
  pure: 'pure literal rule',
  pick: 'elimination',
  /** Its literal is one that the resolvent would hold with both signs. */
  tautology: 'tautology',
  /** Its word is a clause whose literals are all in the resolvent. */
  redundant: 'redundant resolvent',
  /** Its literal is the pivot, or TRUE for the input's tautologies. Its words are the clauses that go. */
  removal: 'removal',
  /** Its words are the clause that goes, and the one that it contains. */
  subsumption: 'subsumption',
  /** Its words are a clause that does not need its literal, and the one that shows it. The shorter one follows. */
  strengthening: 'strengthening',
  /** Its word is 1 if preprocessing ran out of effort, and 0 if no rule applies. */
  handover: 'end of preprocessing',
  /** Its literal is made true. Its words are a removed clause that needs it or -1, and which elimination it undoes. */
  rebuild: 'model rebuilding',
} as const;

export interface Grid {
  /** Whether the user picked the variable. */
  readonly chosen: boolean;
  /** Clauses with the pivot. */
  readonly columns: Int32Array;
  /** Clauses with its negation. */
  readonly rows: Int32Array;
  /** Clauses with the pivot that need no resolving, because the pivot is simply made true. */
  readonly satisfied: Int32Array;
}

const HEAD = 3;

export function wordsOfGrid({ chosen, columns, rows, satisfied }: Grid): Int32Array {
  const words = new Int32Array(HEAD + columns.length + rows.length + satisfied.length);
  words.set([Number(chosen), columns.length, rows.length]);
  words.set(columns, HEAD);
  words.set(rows, HEAD + columns.length);
  words.set(satisfied, HEAD + columns.length + rows.length);
  return words;
}

/** `clauses` is the columns, the rows and the satisfied ones together. */
export function gridOfWords(words: Int32Array): Grid & { readonly clauses: Int32Array } {
  const rowsAt = HEAD + words[1];
  const satisfiedAt = rowsAt + words[2];
  return {
    chosen: words[0] === 1,
    columns: words.subarray(HEAD, rowsAt),
    rows: words.subarray(rowsAt, satisfiedAt),
    satisfied: words.subarray(satisfiedAt),
    clauses: words.subarray(HEAD),
  };
}
