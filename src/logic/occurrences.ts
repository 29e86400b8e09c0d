import { type Variable, variableOf } from './literal.ts';

/** Where each variable stands in a list of literals. */
export class Occurrences {
  /** Variable v is at `places[starts[v]]` up to `places[starts[v + 1]]`, in rising order. */
  readonly starts: Int32Array;
  readonly places: Int32Array;

  constructor(variableCount: number, literals: Int32Array) {
    this.starts = new Int32Array(variableCount + 2);
    this.places = new Int32Array(literals.length);
    for (let at = 0; at < literals.length; at++) this.starts[variableOf(literals[at])]++;
    for (let variable = 1; variable < this.starts.length; variable++)
      this.starts[variable] += this.starts[variable - 1];
    for (let at = literals.length - 1; at >= 0; at--) this.places[--this.starts[variableOf(literals[at])]] = at;
  }

  of(variable: Variable): Int32Array {
    return this.places.subarray(this.starts[variable], this.starts[variable + 1]);
  }
}
