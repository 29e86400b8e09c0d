import { type Literal, type Variable, variableOf } from '../logic/literal.ts';
import type { Fact } from '../logic/rules.ts';
import { factsAt } from '../trace/read.ts';
import type { Scene } from './scene.ts';

export interface Link {
  readonly step: number;
  /** Which of the step's facts it is. */
  readonly index: number;
  readonly fact: Fact;
}

interface Place {
  readonly parent: Variable;
  readonly depth: number;
  readonly link?: Link;
}

/**
 * The facts in force, as edges between variables. Each fact joined two classes, so the edges form a forest, and exactly
 * one chain of facts leads from a literal to an equivalent one.
 */
export class FactForest {
  private readonly links = new Map<Variable, Link[]>();
  private readonly places = new Map<Variable, Place>();

  constructor(scene: Scene) {
    for (const step of scene.state.trail.view()) {
      for (const [index, fact] of factsAt(scene.history.log, step).entries()) {
        const link = { step, index, fact };
        for (const variable of fact.map(variableOf)) {
          const others = this.links.get(variable);
          if (others) others.push(link);
          else this.links.set(variable, [link]);
        }
      }
    }
  }

  /** The facts that make a ≡ b or a ≡ ¬b. One of the two must hold. */
  chain(a: Literal, b: Literal): Link[] {
    let [x, y] = [variableOf(a), variableOf(b)];
    if (!this.places.has(x)) this.hang(x);
    const chain: Link[] = [];
    while (x !== y) {
      const [fromX, fromY] = [this.places.get(x), this.places.get(y)];
      if (!fromX || !fromY) throw new Error('No chain of facts joins these literals');
      const deeper = fromX.depth >= fromY.depth ? fromX : fromY;
      if (!deeper.link) throw new Error('No chain of facts joins these literals');
      chain.push(deeper.link);
      if (deeper === fromX) x = deeper.parent;
      else y = deeper.parent;
    }
    return chain;
  }

  private hang(root: Variable): void {
    this.places.set(root, { parent: root, depth: 0 });
    const reached = [root];
    for (const variable of reached) {
      const depth = (this.places.get(variable) as Place).depth + 1;
      for (const link of this.links.get(variable) ?? []) {
        const other = variableOf(link.fact[0]) + variableOf(link.fact[1]) - variable;
        if (this.places.has(other)) continue;
        this.places.set(other, { parent: variable, depth, link });
        reached.push(other);
      }
    }
  }
}
