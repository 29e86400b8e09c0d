import { IntList } from '../../../logic/int-list.ts';
import { type Assignment, FALSE, isConstant, type Literal, positive, TRUE } from '../../../logic/literal.ts';
import { Partition } from '../../../logic/partition.ts';
import { Because, BOTH_FAILED, FIRST_FAILED, SECOND_FAILED } from '../../../trace/events.ts';
import { Meter } from '../../search/meter.ts';
import { noCounts, type Settings, type Task } from '../../solver.ts';
import type { Domain, Outcome } from '../domain.ts';
import { Lessons } from './lessons.ts';
import type { Ground, Propagator } from './propagator.ts';
import type { Relations } from './relations.ts';
import { TripletRules } from './triplet-rules.ts';
import { UnitRule } from './unit-rule.ts';

export type CreateRelations = (ground: Ground) => Relations;

/**
 * The domain `equivalences`; `assignments`, which is the same with no class but the constants'; and the others, which
 * hold relations beside the classes.
 *
 * The partition's own history is the main stack. A branch's delta is a list of pairs: a literal that represented its
 * class before the split, and its representative at the branch's end. Finished first branches wait on the side stack,
 * and a merge reads only the deltas, so its cost does not depend on the size of the state.
 */
export class PartitionDomain implements Domain {
  readonly meter = new Meter();
  readonly counts = noCounts();
  private readonly ground: Ground;
  private readonly partition: Partition;
  private readonly propagators: readonly Propagator[];
  private readonly rules?: Propagator;
  private readonly relations?: Relations;
  private readonly lessons?: Lessons;
  private readonly keepsEquivalences: boolean;
  /** For each open branch: its assumption, and where the main stack ended before it. */
  private readonly assumptions = new IntList();
  private readonly marks = new IntList();
  private readonly sideStack = new IntList();
  private readonly deltaStarts = new IntList();
  private readonly shared = new IntList();
  private started = false;
  /** The propagator to ask next. Past the last, the state is closed under them all. */
  private turn = 0;

  constructor({ encoding, settings, sink }: Task, createRelations?: CreateRelations) {
    this.partition = new Partition(encoding.variableCount);
    this.ground = { encoding, partition: this.partition, meter: this.meter, counts: this.counts, sink };
    this.keepsEquivalences = settings.domain !== 'assignments' && settings.domain !== 'bdd';
    this.relations = createRelations?.(this.ground);
    this.lessons = settings.learn === 'true' ? new Lessons(this.ground) : undefined;
    // BDDs take the place of the input, and so of its rules.
    this.rules = settings.domain === 'bdd' ? undefined : this.simpleRules(settings);
    this.propagators = [this.rules, this.lessons, this.relations].filter((each) => each !== undefined);
  }

  get level(): number {
    return this.marks.length;
  }

  find(literal: Literal): Literal {
    return this.partition.find(literal);
  }

  classOf(literal: Literal): Literal[] {
    return this.partition.classOf(literal);
  }

  assume(a: Literal, b: Literal, opening: number): void {
    this.ground.sink?.assume(a, opening, b);
    this.turn = 0;
    this.assumptions.push(a);
    this.marks.push(this.partition.absorbed.length);
    this.relations?.open();
    this.partition.unite(a, b);
  }

  /** Whenever a later propagator finds something, the earlier and cheaper ones go first again. */
  propagate(): Outcome {
    if (!this.started && !this.assertGoal()) return 'contradiction';
    const { propagators, partition } = this;
    while (this.turn < propagators.length) {
      const propagator = propagators[this.turn];
      const before = partition.absorbed.length;
      const outcome = propagator.propagate();
      if (outcome === 'contradiction') this.lessons?.learn(this.assumptions);
      if (outcome !== 'open') return outcome;
      this.turn = propagator !== this.rules && partition.absorbed.length > before ? 0 : this.turn + 1;
    }
    return 'open';
  }

  setAside(failed: boolean): void {
    this.deltaStarts.push(this.sideStack.length);
    if (!failed) this.writeDelta(this.sideStack);
    this.relations?.setAside(failed);
    this.closeBranch();
  }

  merge(failed: number): number {
    const { shared, sideStack, relations } = this;
    const start = this.deltaStarts.pop();
    shared.length = 0;
    if (failed === FIRST_FAILED) this.writeDelta(shared);
    else if (failed === SECOND_FAILED)
      for (let at = start; at < sideStack.length; at++) shared.push(sideStack.items[at]);
    else if (failed !== BOTH_FAILED) this.intersect(start);
    sideStack.length = start;
    relations?.setAside((failed & SECOND_FAILED) !== 0);

    this.closeBranch();
    for (let at = 0; at < shared.length; at += 2) this.partition.unite(shared.items[at], shared.items[at + 1]);
    const join = relations?.merge();
    this.ground.sink?.merge(failed, shared.items, shared.length, join);
    if (failed === BOTH_FAILED) this.lessons?.learn(this.assumptions);
    return (shared.length >> 1) + (join?.added.length ?? 0);
  }

  /** Nothing constrains an open class any more, so its representative may as well be false. */
  model(): Assignment {
    return new Uint8Array(this.ground.encoding.variableCount + 1).map((_, variable) => {
      const representative = this.partition.find(positive(variable));
      return isConstant(representative) ? Number(representative === TRUE) : representative & 1;
    });
  }

  classes(): Literal[][] {
    const earlier = this.partition.copy();
    if (this.marks.length > 0) earlier.rewind(this.marks.items[0]);
    return earlier.classes();
  }

  private simpleRules({ search }: Settings): Propagator {
    const { encoding } = this.ground;
    if (encoding.form === 'clauses') return new UnitRule({ ...this.ground, encoding }, search !== 'depth-first');
    return new TripletRules({ ...this.ground, encoding }, this.keepsEquivalences);
  }

  /** Returns false if the goal is the constant 0. */
  private assertGoal(): boolean {
    const { encoding, sink } = this.ground;
    const goal = encoding.form === 'clauses' ? TRUE : encoding.goal;
    this.started = true;
    if (goal === FALSE) {
      this.counts.conflicts++;
      sink?.conflict(Because.goal);
    } else if (goal !== TRUE) {
      sink?.derive(goal, Because.goal);
      this.partition.unite(goal, TRUE);
    }
    return goal !== FALSE;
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
        const both = inFirst * (2 * this.ground.encoding.variableCount + 2) + inSecond;
        leaders ??= new Map();
        partner = leaders.get(both);
        if (partner === undefined) leaders.set(both, literal);
      }
      if (partner === undefined) continue;
      shared.push(literal ^ sign);
      shared.push(partner ^ sign);
    }
  }

  private writeDelta(target: IntList): void {
    const { absorbed } = this.partition;
    for (let at = this.marks.items[this.marks.length - 1]; at < absorbed.length; at++) {
      const literal = positive(absorbed.items[at]);
      target.push(literal);
      target.push(this.partition.find(literal));
    }
  }

  private closeBranch(): void {
    this.turn = 0;
    this.assumptions.pop();
    this.partition.rewind(this.marks.pop());
    for (const propagator of this.propagators) propagator.rewound();
  }
}
