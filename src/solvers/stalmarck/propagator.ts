import type { Budget, Outcome } from './domain.ts';

/** The simple rules of one form, over a partition that it watches through its list of moved variables. */
export interface Propagator {
  propagate(budget: Budget): Outcome;
  /** Tells it that the partition was rewound to a state that was closed under the rules. */
  rewound(): void;
}

/**
 * Tells whether every constraint is satisfied. It starts at the one that was not last time, which nearly always still
 * is not, so the usual cost is one look.
 */
export class SatisfactionCheck {
  private witness = 0;
  private readonly count: number;
  private readonly isSatisfied: (constraint: number) => boolean;

  constructor(count: number, isSatisfied: (constraint: number) => boolean) {
    this.count = count;
    this.isSatisfied = isSatisfied;
  }

  outcome(budget: Budget): Outcome {
    for (let seen = 0; seen < this.count; seen++) {
      budget.left--;
      if (!this.isSatisfied(this.witness)) return 'open';
      this.witness = (this.witness + 1) % this.count;
    }
    return 'satisfied';
  }
}
