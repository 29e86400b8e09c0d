import { IntList } from '../../logic/int-list.ts';
import { type Assignment, isConstant, type Literal, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { Partition } from '../../logic/partition.ts';
import { BOTH_FAILED, type EventSink, FIRST_FAILED, SECOND_FAILED } from '../../trace/events.ts';
import type { Counts, Task } from '../solver.ts';
import type { Budget, Domain, Outcome } from './domain.ts';
import type { Propagator } from './propagator.ts';
import { TripletRules } from './triplet-rules.ts';
import { UnitRule } from './unit-rule.ts';

/**
 * The domain `equivalences`, and `assignments`, which is the same with no class but the constants'.
 *
 * The partition's own history is the main stack. A branch's delta is a list of pairs: a literal that represented its
 * class before the split, and its representative at the branch's end. Finished first branches wait on the side stack,
 * and a merge reads only the deltas, so its cost does not depend on the size of the state.
 */
export class PartitionDomain implements Domain {
  private readonly variableCount: number;
  private readonly partition: Partition;
  private readonly propagator: Propagator;
  private readonly keepsEquivalences: boolean;
  private readonly sink?: EventSink;
  private readonly sideStack = new IntList();
  private readonly deltaStarts = new IntList();
  private readonly shared = new IntList();

  constructor({ encoding, settings, sink }: Task, counts: Counts) {
    this.variableCount = encoding.variableCount;
    this.partition = new Partition(encoding.variableCount);
    this.keepsEquivalences = settings.domain === 'equivalences';
    this.sink = sink;
    this.propagator =
      encoding.form === 'clauses'
        ? new UnitRule(encoding, this.partition, counts, sink)
        : new TripletRules(encoding, this.partition, this.keepsEquivalences, counts, sink);
  }

  isOpen(variable: Variable): boolean {
    return this.partition.isOpen(variable);
  }

  assume(literal: Literal): void {
    this.partition.unite(literal, TRUE);
  }

  propagate(budget: Budget): Outcome {
    return this.propagator.propagate(budget);
  }

  mark(): number {
    return this.partition.absorbed.length;
  }

  setAside(mark: number): void {
    this.deltaStarts.push(this.sideStack.length);
    this.writeDelta(mark, this.sideStack);
    this.rewind(mark);
  }

  merge(mark: number, failed: number): boolean {
    const { shared, sideStack } = this;
    const start = this.deltaStarts.pop();
    shared.length = 0;
    if (failed === FIRST_FAILED) this.writeDelta(mark, shared);
    else if (failed === SECOND_FAILED)
      for (let at = start; at < sideStack.length; at++) shared.push(sideStack.items[at]);
    else if (failed !== BOTH_FAILED) this.intersect(start);
    sideStack.length = start;

    this.rewind(mark);
    this.sink?.merge(failed, shared.items, shared.length);
    for (let at = 0; at < shared.length; at += 2) this.partition.unite(shared.items[at], shared.items[at + 1]);
    return shared.length > 0;
  }

  /** Nothing constrains an open class any more, so its representative may as well be false. */
  model(): Assignment {
    return new Uint8Array(this.variableCount + 1).map((_, variable) => {
      const representative = this.partition.find(positive(variable));
      return isConstant(representative) ? Number(representative === TRUE) : representative & 1;
    });
  }

  classes(mark: number): Literal[][] {
    const earlier = this.partition.copy();
    earlier.rewind(mark);
    return earlier.classes();
  }

  /** Two literals stay equivalent exactly when they share a representative in the first branch and in the second. */
  private intersect(start: number): void {
    const { partition, sideStack, shared } = this;
    let leaders: Map<number, Literal> | undefined;
    for (let at = start; at < sideStack.length; at += 2) {
      const sign = sideStack.items[at + 1] & 1;
      const literal = sideStack.items[at] ^ sign;
      const inFirst = sideStack.items[at + 1] ^ sign;
      const inSecond = partition.find(literal);
      let partner: Literal | undefined;
      if (inSecond === partition.find(inFirst)) partner = inFirst;
      else if (this.keepsEquivalences && partition.sizeOf(literal) > 1) {
        const both = inFirst * (2 * this.variableCount + 2) + inSecond;
        leaders ??= new Map();
        partner = leaders.get(both);
        if (partner === undefined) leaders.set(both, literal);
      }
      if (partner === undefined) continue;
      shared.push(literal ^ sign);
      shared.push(partner ^ sign);
    }
  }

  private writeDelta(mark: number, target: IntList): void {
    const { absorbed } = this.partition;
    for (let at = mark; at < absorbed.length; at++) {
      const literal = positive(absorbed.items[at]);
      target.push(literal);
      target.push(this.partition.find(literal));
    }
  }

  private rewind(mark: number): void {
    this.partition.rewind(mark);
    this.propagator.rewound();
  }
}
