import { ClausesBuilder } from '../clauses.ts';
import type { ClauseEncoding } from '../encoding.ts';
import { IntList } from '../int-list.ts';
import { negate, positive } from '../literal.ts';
import { Names } from '../names.ts';
import type { Instance } from './encode.ts';

/** The way back from the pieces of long clauses. */
export interface Split {
  /** The same instance with its clauses whole. */
  readonly whole: Instance;
  /** The whole clause that each clause is, or is a piece of. */
  readonly origins: Int32Array;
  /** The whole clause whose pieces each new variable links, the first at 0. */
  readonly linkOrigins: Int32Array;
}

/**
 * Replaces each clause of more than `longest` literals, at least 3, by a chain: (a ∨ b ∨ c ∨ d) becomes (a ∨ b ∨ n)
 * and (¬n ∨ c ∨ d). Returns the instance itself where no clause is that long.
 */
export function splitLongClauses(whole: Instance, longest: number): Instance {
  const { clauses, variableCount: before } = whole.encoding as ClauseEncoding;
  if (clauses.starts.every((end, i) => i === 0 || end - clauses.starts[i - 1] <= longest)) return whole;

  const builder = new ClausesBuilder();
  const [pieces, links] = [new IntList(), new IntList()];
  for (let clause = 0; clause < clauses.count; clause++) {
    const end = clauses.starts[clause + 1];
    let room = longest;
    for (let at = clauses.starts[clause]; at < end; at++) {
      if (room === 1 && at < end - 1) {
        links.push(clause);
        const link = positive(before + links.length);
        builder.addLiteral(link);
        builder.endClause();
        pieces.push(clause);
        builder.addLiteral(negate(link));
        room = longest - 1;
      }
      builder.addLiteral(clauses.literals[at]);
      room--;
    }
    builder.endClause();
    pieces.push(clause);
  }

  const [origins, linkOrigins] = [pieces.toArray(), links.toArray()];
  const variableCount = before + linkOrigins.length;
  const { named, problem } = whole;
  return {
    ...whole,
    encoding: { form: 'clauses', variableCount, clauses: builder.build() },
    names: new Names(problem.variables, variableCount),
    named: named && { ...named, constraintNodes: origins.map((clause) => named.constraintNodes[clause]) },
    split: { whole, origins, linkOrigins },
  };
}
