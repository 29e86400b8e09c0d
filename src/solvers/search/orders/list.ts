/** Orders that go down a list of the variables. No variable before the cursor is a candidate. */
import { type Literal, positive } from '../../../logic/literal.ts';
import type { Measure } from '../../../trace/events.ts';
import { NONE, PAUSED, type Work } from '../meter.ts';
import type { State } from '../state.ts';
import { findCuts } from './cuts.ts';
import type { Order, Shortlist } from './order.ts';

/** The variables by number. */
export class StaticOrder implements Order {
  readonly measure: Measure = 'order';
  protected readonly state: State;
  protected variables: Int32Array;
  protected cursor = 0;

  constructor(state: State) {
    this.state = state;
    this.variables = new Int32Array(state.variableCount);
  }

  *prepare(): Work {
    for (let i = 0; i < this.variables.length; i++) this.variables[i] = i + 1;
    if (this.state.meter.spend(this.variables.length)) yield;
  }

  pick(): Literal {
    for (; this.cursor < this.variables.length; this.cursor++) {
      if (this.state.meter.spent) return PAUSED;
      this.state.meter.charge(1);
      const variable = this.draw();
      if (this.state.isCandidate(variable)) return positive(variable);
    }
    return NONE;
  }

  rank(list: Shortlist): void {
    let i = this.cursor;
    for (; i < this.variables.length && !list.full; i++) {
      if (this.state.isCandidate(this.variables[i])) list.append(positive(this.variables[i]), this.scoreAt(i));
    }
    this.state.meter.charge(i - this.cursor);
  }

  rewind(): void {
    this.cursor = 0;
  }

  protected draw(): number {
    return this.variables[this.cursor];
  }

  protected scoreAt(index: number): number {
    return index + 1;
  }
}

/** Shuffles the list as it goes down it, so that every candidate is as likely as any other. */
export class RandomOrder extends StaticOrder {
  override readonly measure = 'random';

  protected override draw(): number {
    const { variables, cursor } = this;
    const drawn = cursor + this.state.random.below(variables.length - cursor);
    const variable = variables[drawn];
    variables[drawn] = variables[cursor];
    variables[cursor] = variable;
    return variable;
  }

  protected override scoreAt(): number {
    return 0;
  }
}

/** The variables of a cut come before those of the two parts that it separates. The score is the cut's depth. */
export class CutOrder extends StaticOrder {
  override readonly measure = 'cut';
  private depths: Int32Array = new Int32Array(0);

  override *prepare(): Work {
    const { input, variableCount, meter } = this.state;
    const cuts = yield* findCuts(input, variableCount, meter);
    this.variables = cuts.variables;
    this.depths = cuts.depths;
  }

  protected override scoreAt(index: number): number {
    return this.depths[this.variables[index]];
  }
}
