import { constraintCount, type Encoding } from '../../../logic/encoding.ts';
import { TRUE, type Variable } from '../../../logic/literal.ts';
import { Occurrences } from '../../../logic/occurrences.ts';
import { isDone } from '../../../logic/rules.ts';
import type { Domain } from '../domain.ts';

/** The graph of variables and constraints, without the constraints that the state already satisfies. */
export class Neighbours {
  readonly constraintCount: number;
  /** Constraint i has `literals[starts[i]]` up to `literals[starts[i + 1]]`. */
  readonly starts: Int32Array;
  readonly literals: Int32Array;
  private readonly encoding: Encoding;
  private readonly domain: Domain;
  private readonly occurrences: Occurrences;

  constructor(encoding: Encoding, domain: Domain) {
    this.encoding = encoding;
    this.domain = domain;
    this.constraintCount = constraintCount(encoding);
    const isClauses = encoding.form === 'clauses';
    this.literals = isClauses ? encoding.clauses.literals : encoding.triplets.literals;
    this.starts = isClauses ? encoding.clauses.starts : new Int32Array(this.constraintCount + 1).map((_, i) => 3 * i);
    this.occurrences = new Occurrences(encoding.variableCount, this.literals);
    const owners = new Int32Array(this.literals.length);
    for (let i = 0; i < this.constraintCount; i++)
      for (let at = this.starts[i]; at < this.starts[i + 1]; at++) owners[at] = i;
    const { places } = this.occurrences;
    for (let at = 0; at < places.length; at++) places[at] = owners[places[at]];
  }

  /** Satisfied or not. */
  constraintsOf(variable: Variable): Int32Array {
    return this.occurrences.of(variable);
  }

  isSatisfied(constraint: number): boolean {
    const { encoding, domain, starts, literals } = this;
    domain.meter.charge(2 + ((starts[constraint + 1] - starts[constraint]) >> 3));
    if (encoding.form !== 'clauses') return isDone(encoding.triplets, constraint, domain);
    for (let at = starts[constraint]; at < starts[constraint + 1]; at++)
      if (domain.find(literals[at]) === TRUE) return true;
    return false;
  }

  matters(variable: Variable): boolean {
    return this.constraintsOf(variable).some((constraint) => !this.isSatisfied(constraint));
  }
}
