/**
 * Reduced ordered binary decision diagrams, with the variables in numerical order. No node has equal children, and no
 * two nodes are alike, so two functions are equal exactly when their nodes are.
 */
import { FALSE, isConstant, isNegative, type Literal, negate, positive, type Variable, variableOf } from './literal.ts';

/** A node, by its number in one `Bdds`. */
export type Bdd = number;
export const ZERO: Bdd = 0;
export const ONE: Bdd = 1;

/**
 * A BDD that stands alone: a variable, a low child and a high child for each inner node, children first and the root
 * last. The children 0 and 1 are the constants, and i + 2 is node i. Equal functions have equal diagrams.
 */
export type Diagram = readonly number[];

const PAIR = 2 ** 25;

export class Bdds {
  /** Steps taken so far, for callers that meter their work. */
  work = 0;
  private readonly variables = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  private readonly lows = [ZERO, ONE];
  private readonly highs = [ZERO, ONE];
  private readonly unique = new Map<Variable, Map<number, Bdd>>();
  private readonly computed = new Map<number, Bdd>();

  /** Nodes and remembered results, which is what its memory grows with. */
  get size(): number {
    return this.variables.length + this.computed.size;
  }

  literal(literal: Literal): Bdd {
    if (isConstant(literal)) return literal === FALSE ? ZERO : ONE;
    return isNegative(literal) ? this.node(variableOf(literal), ONE, ZERO) : this.node(variableOf(literal), ZERO, ONE);
  }

  clause(literals: readonly Literal[]): Bdd {
    return literals.toSorted((a, b) => b - a).reduce((rest, literal) => this.or(this.literal(literal), rest), ZERO);
  }

  and(f: Bdd, g: Bdd): Bdd {
    return this.apply(ZERO, f, g);
  }

  or(f: Bdd, g: Bdd): Bdd {
    return this.apply(ONE, f, g);
  }

  /** `substitute` gives the literal or the constant to put in the place of a positive literal. */
  load(diagram: Diagram, substitute = (literal: Literal): Literal => literal): Bdd {
    const nodes = [ZERO, ONE];
    for (let at = 0; at < diagram.length; at += 3) {
      nodes.push(this.choose(substitute(positive(diagram[at])), nodes[diagram[at + 1]], nodes[diagram[at + 2]]));
    }
    return nodes[nodes.length - 1];
  }

  /** Both constants give the empty diagram, which cannot be loaded. */
  save(f: Bdd): Diagram {
    const diagram: number[] = [];
    const places = new Map<Bdd, number>();
    const visit = (node: Bdd): number => {
      if (node <= ONE) return node;
      if (!places.has(node)) {
        diagram.push(this.variables[node], visit(this.lows[node]), visit(this.highs[node]));
        places.set(node, diagram.length / 3 + 1);
      }
      return places.get(node) as number;
    };
    visit(f);
    this.work += places.size;
    return diagram;
  }

  /** A literal that is true wherever f is, if there is one. */
  forcedLiteral(f: Bdd): Literal | undefined {
    const literals = supportOf(this.save(f)).flatMap((variable) => [positive(variable), negate(positive(variable))]);
    return literals.find((literal) => this.and(f, this.literal(negate(literal))) === ZERO);
  }

  private choose(test: Literal, low: Bdd, high: Bdd): Bdd {
    this.work++;
    if (isConstant(test)) return test === FALSE ? low : high;
    if (isNegative(test)) return this.choose(negate(test), high, low);
    const variable = variableOf(test);
    if (variable < this.variables[low] && variable < this.variables[high]) return this.node(variable, low, high);
    return this.or(this.and(this.literal(test), high), this.and(this.literal(negate(test)), low));
  }

  /** ∧ and ∨ differ only in which constant decides the result alone. */
  private apply(decisive: Bdd, f: Bdd, g: Bdd): Bdd {
    if (f > g) return this.apply(decisive, g, f);
    if (f <= ONE) return f === decisive ? f : g;
    if (f === g) return f;
    this.work++;
    const key = 2 * (f * PAIR + g) + decisive;
    let result = this.computed.get(key);
    if (result === undefined) {
      const top = Math.min(this.variables[f], this.variables[g]);
      const child = (node: Bdd, children: Bdd[]): Bdd => (this.variables[node] === top ? children[node] : node);
      const low = this.apply(decisive, child(f, this.lows), child(g, this.lows));
      result = this.node(top, low, this.apply(decisive, child(f, this.highs), child(g, this.highs)));
      this.computed.set(key, result);
    }
    return result;
  }

  private node(variable: Variable, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const table = this.unique.get(variable) ?? new Map<number, Bdd>();
    const known = table.get(low * PAIR + high);
    if (known !== undefined) return known;
    this.unique.set(variable, table.set(low * PAIR + high, this.variables.length));
    this.lows.push(low);
    this.highs.push(high);
    return this.variables.push(variable) - 1;
  }
}

/** Its inner nodes. */
export const nodeCount = (diagram: Diagram): number => diagram.length / 3;

export const supportOf = (diagram: Diagram): Variable[] =>
  [...new Set(diagram.filter((_, at) => at % 3 === 0))].sort((a, b) => a - b);

export function pathsToZero(diagram: Diagram): number {
  const paths = [1, 0];
  for (let at = 0; at < diagram.length; at += 3) paths.push(paths[diagram[at + 1]] + paths[diagram[at + 2]]);
  return paths[paths.length - 1];
}

/** One clause for each path to 0. */
export function diagramClauses(diagram: Diagram, node = nodeCount(diagram) + 1): Literal[][] {
  if (node <= ONE) return node === ZERO ? [[]] : [];
  const [variable, low, high] = diagram.slice(3 * node - 6, 3 * node - 3);
  return [low, high].flatMap((child, value) =>
    diagramClauses(diagram, child).map((rest) => [positive(variable) ^ value, ...rest]),
  );
}

/** Whether no path to 1 is left once every literal of the clause is false. */
export function impliesClause(diagram: Diagram, clause: readonly Literal[]): boolean {
  const reaches = [false, true];
  for (let at = 0; at < diagram.length; at += 3) {
    const literal = positive(diagram[at]);
    const byLow = reaches[diagram[at + 1]] && !clause.includes(negate(literal));
    reaches.push(byLow || (reaches[diagram[at + 2]] && !clause.includes(literal)));
  }
  return !reaches[reaches.length - 1];
}
