import type { TripletEncoding, Triplets } from '../../../logic/encoding.ts';
import { isConstant, negate } from '../../../logic/literal.ts';
import { Occurrences } from '../../../logic/occurrences.ts';
import type { Partition } from '../../../logic/partition.ts';
import { holdsFor, isDone, putIn, RULES, RULES_FOR } from '../../../logic/rules.ts';
import type { EventSink } from '../../../trace/events.ts';
import type { Meter } from '../../search/meter.ts';
import type { Counts } from '../../solver.ts';
import type { Outcome } from '../domain.ts';
import { type Ground, type Propagator, SatisfactionCheck } from './propagator.ts';

/**
 * 0-saturation on triplets. A rule can only start to apply when one of its triplet's variables changes class, so such
 * triplets wait in a queue, first in, first out. At the start, all do.
 */
export class TripletRules implements Propagator {
  private readonly meter: Meter;
  private readonly triplets: Triplets;
  private readonly partition: Partition;
  private readonly keepsEquivalences: boolean;
  private readonly counts: Counts;
  private readonly sink?: EventSink;
  private readonly occurrences: Occurrences;
  private readonly check: SatisfactionCheck;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private front = 0;
  private waiting: number;
  private movedSeen = 0;

  constructor({ encoding, partition, meter, counts, sink }: Ground<TripletEncoding>, equivalences: boolean) {
    const { triplets } = encoding;
    this.meter = meter;
    this.triplets = triplets;
    this.partition = partition;
    this.keepsEquivalences = equivalences;
    this.counts = counts;
    this.sink = sink;
    this.occurrences = new Occurrences(encoding.variableCount, triplets.literals);
    this.check = new SatisfactionCheck(meter, (triplet) => isDone(triplets, triplet, partition));
    this.queue = new Int32Array(triplets.count);
    for (let triplet = 0; triplet < triplets.count; triplet++) this.queue[triplet] = triplet;
    this.queued = new Uint8Array(triplets.count).fill(1);
    this.waiting = triplets.count;
  }

  propagate(): Outcome {
    for (;;) {
      if (this.meter.spent || !this.enqueueMoved()) return 'paused';
      if (this.waiting === 0) return this.check.outcome(this.triplets.count);
      // Trying the rules on a triplet costs about as much as four looks at a clause.
      this.meter.charge(4);
      if (!this.applyRules(this.dequeue())) return 'contradiction';
    }
  }

  rewound(): void {
    while (this.waiting > 0) this.dequeue();
    this.movedSeen = this.partition.moved.length;
  }

  /** Returns false on a contradiction. */
  private applyRules(triplet: number): boolean {
    const { triplets, partition } = this;
    this.counts.visits++;
    for (const rule of RULES_FOR[triplets.kinds[triplet]]) {
      if (!holdsFor(RULES[rule].premise, triplets, triplet, partition)) continue;
      for (const conclusion of RULES[rule].conclusions) {
        const a = putIn(conclusion[0], triplets, triplet);
        const b = putIn(conclusion[1], triplets, triplet);
        if (partition.find(a) === partition.find(b)) continue;
        if (partition.find(a) === negate(partition.find(b))) {
          this.counts.conflicts++;
          this.sink?.clash(a, b, triplet, rule);
          return false;
        }
        if (!this.keepsEquivalences && !isConstant(partition.find(a)) && !isConstant(partition.find(b))) continue;
        this.counts.propagations++;
        this.sink?.equate(a, b, triplet, rule);
        partition.unite(a, b);
      }
    }
    return true;
  }

  /** Returns false if the slice ran out first. */
  private enqueueMoved(): boolean {
    const { moved } = this.partition;
    const { starts, places } = this.occurrences;
    for (; this.movedSeen < moved.length && !this.meter.spent; this.movedSeen++) {
      const variable = moved.items[this.movedSeen];
      this.meter.charge((starts[variable + 1] - starts[variable]) >> 1);
      for (let at = starts[variable]; at < starts[variable + 1]; at++) {
        const triplet = Math.floor(places[at] / 3);
        if (this.queued[triplet]) continue;
        this.queued[triplet] = 1;
        this.queue[(this.front + this.waiting++) % this.queue.length] = triplet;
      }
    }
    return this.movedSeen === moved.length;
  }

  private dequeue(): number {
    const triplet = this.queue[this.front];
    this.front = (this.front + 1) % this.queue.length;
    this.waiting--;
    this.queued[triplet] = 0;
    return triplet;
  }
}
