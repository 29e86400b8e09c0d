import type { ClauseEncoding } from '../../../logic/encoding.ts';
import { FALSE, type Literal, negate, positive, TRUE } from '../../../logic/literal.ts';
import type { Partition } from '../../../logic/partition.ts';
import { BATCH } from '../../search/meter.ts';
import type { Outcome } from '../domain.ts';
import { force, type Ground, type Propagator, SatisfactionCheck } from './propagator.ts';

const NONE = -1;

/**
 * 0-saturation on clauses: unit propagation, with values read from the partition, so that a whole class is assigned at
 * once. Each clause watches its first two literals, and neither is false unless the other is true or a visit is due.
 * Watch 2c + i is place i of clause c; the watches on a literal form a linked list.
 */
export class UnitRule implements Propagator {
  private readonly partition: Partition;
  private readonly ground: Ground;
  private readonly starts: Int32Array;
  /** Where each clause ends once repeated literals are gone. */
  private readonly ends: Int32Array;
  private readonly literals: Int32Array;
  private readonly tautologies: Uint8Array;
  private readonly firstWatch: Int32Array;
  private readonly lastWatch: Int32Array;
  private readonly nextWatch: Int32Array;
  private readonly check: SatisfactionCheck;
  /** Clauses with fewer than two literals, the last first. */
  private readonly short: number[] = [];
  private movedSeen = 0;
  /** The rest of a long list of watches, after a batch of it. */
  private unvisited = NONE;

  /** Without `seesTautologies`, a tautology waits for a true literal like any other clause, as it does in DPLL. */
  constructor(ground: Ground<ClauseEncoding>, seesTautologies: boolean) {
    const { clauses, variableCount } = ground.encoding;
    this.ground = ground;
    this.partition = ground.partition;
    this.starts = clauses.starts;
    this.ends = new Int32Array(clauses.count);
    this.literals = clauses.literals.slice();
    this.tautologies = new Uint8Array(clauses.count);
    this.firstWatch = new Int32Array(2 * variableCount + 2).fill(NONE);
    this.lastWatch = this.firstWatch.slice();
    this.nextWatch = new Int32Array(2 * clauses.count);
    this.check = new SatisfactionCheck(
      ground.meter,
      (clause) => this.hasTrueLiteral(clause) || (seesTautologies && this.tautologies[clause] === 1),
    );
    const lastSeenIn = this.firstWatch.slice();
    for (let clause = 0; clause < clauses.count; clause++) this.attach(clause, lastSeenIn);
    this.short.reverse();
  }

  propagate(): Outcome {
    const { partition, meter } = this.ground;
    while (this.short.length > 0) {
      if (meter.spent) return 'paused';
      meter.charge(2);
      const clause = this.short.pop() as number;
      const only = this.ends[clause] > this.starts[clause] ? this.literals[this.starts[clause]] : FALSE;
      if (!force(this.ground, only, clause)) return 'contradiction';
    }
    for (;;) {
      if (meter.spent) return 'paused';
      if (this.movedSeen === partition.moved.length) return this.check.outcome(this.ends.length);
      const literal = positive(partition.moved.items[this.movedSeen]);
      const value = partition.find(literal);
      meter.charge(1);
      const consistent = value > FALSE || this.visitWatches(value === TRUE ? negate(literal) : literal);
      if (this.unvisited === NONE) this.movedSeen++;
      if (!consistent) return 'contradiction';
    }
  }

  rewound(): void {
    this.movedSeen = this.partition.moved.length;
  }

  /** Returns false on a conflict. */
  private visitWatches(falsified: Literal): boolean {
    const { literals, partition } = this;
    let consistent = true;
    let visits = 0;
    let passed = 0;
    let watch = this.unvisited;
    if (watch === NONE) {
      watch = this.firstWatch[falsified];
      this.firstWatch[falsified] = NONE;
    }
    while (watch !== NONE && (visits < BATCH || !consistent)) {
      const following = this.nextWatch[watch];
      const clause = watch >> 1;
      const start = this.starts[clause];
      const place = start + (watch & 1);
      const other = literals[start + (1 - (watch & 1))];
      if (consistent) visits++;
      if (consistent && partition.find(other) !== TRUE) {
        let at = start + 2;
        while (at < this.ends[clause] && partition.find(literals[at]) === FALSE) at++;
        passed += at - start;
        if (at < this.ends[clause]) {
          literals[place] = literals[at];
          literals[at] = falsified;
        } else consistent = force(this.ground, other, clause);
      }
      this.append(watch, literals[place]);
      watch = following;
    }
    this.unvisited = watch;
    this.ground.counts.visits += visits;
    this.ground.meter.charge(visits + (passed >> 2));
    return consistent;
  }

  private attach(clause: number, lastSeenIn: Int32Array): void {
    const start = this.starts[clause];
    let end = start;
    for (let at = start; at < this.starts[clause + 1]; at++) {
      const literal = this.literals[at];
      if (lastSeenIn[negate(literal)] === clause) this.tautologies[clause] = 1;
      if (lastSeenIn[literal] !== clause) this.literals[end++] = literal;
      lastSeenIn[literal] = clause;
    }
    this.ends[clause] = end;
    if (this.tautologies[clause]) return;
    if (end - start < 2) this.short.push(clause);
    else for (const place of [0, 1]) this.append(2 * clause + place, this.literals[start + place]);
  }

  private append(watch: number, literal: Literal): void {
    if (this.firstWatch[literal] === NONE) this.firstWatch[literal] = watch;
    else this.nextWatch[this.lastWatch[literal]] = watch;
    this.lastWatch[literal] = watch;
    this.nextWatch[watch] = NONE;
  }

  private hasTrueLiteral(clause: number): boolean {
    this.ground.meter.charge((this.ends[clause] - this.starts[clause]) >> 2);
    for (let at = this.starts[clause]; at < this.ends[clause]; at++) {
      if (this.partition.find(this.literals[at]) === TRUE) return true;
    }
    return false;
  }
}
