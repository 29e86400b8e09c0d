import type { Instance } from '../logic/encode/encode.ts';
import type { Literal, Variable } from '../logic/literal.ts';
import { Notation } from './notation.ts';
import type { MathText } from './text.ts';

interface ProofNode {
  readonly literals: readonly Literal[];
  readonly input?: number;
  readonly parents?: readonly number[];
  readonly pivot?: Variable;
}

export interface ResolutionGraphNode {
  readonly clause: MathText;
  /** For an input clause: its index among those that the proof refers to. */
  readonly input?: number;
  readonly parents: readonly number[];
  readonly pivot?: string;
}

export function resolutionGraph(instance: Instance, nodes: readonly ProofNode[]): ResolutionGraphNode[] {
  const notation = new Notation(instance);
  return nodes.map(({ literals, input, parents = [], pivot }) => ({
    clause: notation.clause(literals, 5),
    input,
    parents,
    pivot: pivot === undefined ? undefined : instance.names.plain(pivot),
  }));
}
