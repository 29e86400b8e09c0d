import { type Literal, variableOf } from '../../logic/literal.ts';
import type { Choices } from '../solver.ts';
import { type Domain, isOpen } from './domain.ts';

/** Hands out the user's choices as the splits and decisions come. */
export class Chooser {
  readonly passedOver: number[] = [];
  private readonly choices: Choices;
  private made = 0;

  constructor(choices: Choices) {
    this.choices = choices;
  }

  /** Call it once for each split or decision. */
  take(domain: Domain): Literal | undefined {
    this.made++;
    const literal = this.choices.size > 0 ? this.choices.get(this.made) : undefined;
    if (literal === undefined || isOpen(domain, variableOf(literal))) return literal;
    this.passedOver.push(this.made);
    return undefined;
  }
}
