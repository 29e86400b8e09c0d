import { IntList } from '../logic/int-list.ts';
import { type Literal, type Variable, variableOf } from '../logic/literal.ts';
import { forEachFact } from '../trace/read.ts';
import type { Scene } from './scene.ts';

export interface Link {
  readonly step: number;
  /** Which of the step's facts it is. */
  readonly index: number;
}

/**
 * The facts in force, as edges between variables. Each fact joined two classes, so the edges form a forest, and exactly
 * one chain of facts leads from a literal to an equivalent one. Fact i has the ends 2i and 2i + 1.
 */
export class FactForest {
  private readonly steps = new IntList();
  private readonly indices = new IntList();
  /** By end: its variable, and the next end at that variable, or -1. */
  private readonly variables = new IntList();
  private readonly nextEnds = new IntList();
  /** By variable: its first end plus one; once its tree is hung, its depth from 1 and the end that is its parent. */
  private readonly firstEnds: Int32Array;
  private readonly depths: Int32Array;
  private readonly parentEnds: Int32Array;

  constructor({ state, history, instance }: Scene) {
    this.firstEnds = new Int32Array(instance.encoding.variableCount + 1);
    this.depths = new Int32Array(this.firstEnds.length);
    this.parentEnds = new Int32Array(this.firstEnds.length);
    let [step, index] = [0, 0];
    const add = (a: Literal, b: Literal): void => {
      this.steps.push(step);
      this.indices.push(index++);
      this.addEnd(variableOf(a));
      this.addEnd(variableOf(b));
    };
    for (let at = 0; at < state.trail.length; at++) {
      step = state.trail.items[at];
      index = 0;
      forEachFact(history.log, step, add);
    }
  }

  /** The facts that make a ≡ b or a ≡ ¬b. One of the two must hold. */
  chain(a: Literal, b: Literal): Link[] {
    const { depths } = this;
    let [x, y] = [variableOf(a), variableOf(b)];
    if (depths[x] === 0) this.hang(x);
    const chain: Link[] = [];
    while (x !== y) {
      const deeper = depths[x] >= depths[y] ? x : y;
      if (depths[y] === 0 || depths[deeper] === 1) throw new Error('No chain of facts joins these literals');
      const end = this.parentEnds[deeper];
      chain.push({ step: this.steps.items[end >> 1], index: this.indices.items[end >> 1] });
      if (deeper === x) x = this.variables.items[end];
      else y = this.variables.items[end];
    }
    return chain;
  }

  private addEnd(variable: Variable): void {
    this.nextEnds.push(this.firstEnds[variable] - 1);
    this.variables.push(variable);
    this.firstEnds[variable] = this.variables.length;
  }

  private hang(root: Variable): void {
    const { depths } = this;
    depths[root] = 1;
    for (const pending = IntList.from([root]); pending.length > 0; ) {
      const variable = pending.pop();
      for (let end = this.firstEnds[variable] - 1; end >= 0; end = this.nextEnds.items[end]) {
        const other = this.variables.items[end ^ 1];
        if (depths[other] > 0) continue;
        depths[other] = depths[variable] + 1;
        this.parentEnds[other] = end;
        pending.push(other);
      }
    }
  }
}
