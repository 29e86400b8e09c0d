import type { Encoding } from '../../../logic/encoding.ts';
import { FALSE, type Literal, TRUE } from '../../../logic/literal.ts';
import type { Partition } from '../../../logic/partition.ts';
import type { EventSink } from '../../../trace/events.ts';
import { BATCH, type Meter } from '../../search/meter.ts';
import type { Counts } from '../../solver.ts';
import type { Outcome } from '../domain.ts';

/** What the parts of a domain work on. */
export interface Ground<Form extends Encoding = Encoding> {
  readonly encoding: Form;
  readonly partition: Partition;
  readonly meter: Meter;
  readonly counts: Counts;
  readonly sink?: EventSink;
}

/** Rules over a partition that it watches through its list of moved variables. */
export interface Propagator {
  /** It may return `open` as soon as it has added to the partition, since it is then asked again. */
  propagate(): Outcome;
  /** Tells it that the partition was rewound to a state that was closed under the rules. */
  rewound(): void;
}

/**
 * Tells whether every constraint is satisfied. It starts at the one that was not last time, which nearly always still
 * is not, so the usual cost is one look.
 */
export class SatisfactionCheck {
  private witness = 0;
  /** How many were found satisfied before a pause. */
  private seen = 0;
  private readonly meter: Meter;
  private readonly isSatisfied: (constraint: number) => boolean;

  constructor(meter: Meter, isSatisfied: (constraint: number) => boolean) {
    this.meter = meter;
    this.isSatisfied = isSatisfied;
  }

  outcome(count: number): Outcome {
    for (; this.seen < count; this.seen++, this.witness++) {
      if (this.meter.spent && this.seen > BATCH) return 'paused';
      this.meter.charge(1);
      if (this.witness >= count) this.witness = 0;
      if (!this.isSatisfied(this.witness)) break;
    }
    const outcome = this.seen < count ? 'open' : 'satisfied';
    this.seen = 0;
    return outcome;
  }
}

/** The unit rule: `literal` is all that is left of the clause. Returns false if it is false too. */
export function force({ partition, counts, sink }: Ground, literal: Literal, clause: number): boolean {
  const value = partition.find(literal);
  if (value === FALSE) {
    counts.conflicts++;
    sink?.conflict(clause);
  } else if (value !== TRUE) {
    counts.propagations++;
    sink?.derive(literal, clause);
    partition.unite(literal, TRUE);
  }
  return value !== FALSE;
}
