/**
 * Learning in any domain: assumptions that led to a contradiction cannot hold together, and a clause says so. A merge
 * keeps that only while the outer branches last; the clause keeps it for every later round, and in any order.
 * Each clause watches its first two literals, at first those of the two innermost assumptions.
 */
import { constraintCount } from '../../../logic/encoding.ts';
import type { IntList } from '../../../logic/int-list.ts';
import { FALSE, type Literal, negate, positive, TRUE } from '../../../logic/literal.ts';
import type { Outcome } from '../domain.ts';
import { force, type Ground, type Propagator } from './propagator.ts';

/** Past this many literals in all, nothing more is learned. */
const MOST_LITERALS = 2_000_000;

interface Lesson {
  readonly id: number;
  readonly literals: Int32Array;
}

export class Lessons implements Propagator {
  private readonly ground: Ground;
  private readonly watchers = new Map<Literal, Lesson[]>();
  private nextId: number;
  private room = MOST_LITERALS;
  private movedSeen = 0;

  constructor(ground: Ground) {
    this.ground = ground;
    this.nextId = constraintCount(ground.encoding);
  }

  /** One failed assumption needs no clause: the merge keeps its negation for good. */
  learn(assumptions: IntList): void {
    if (assumptions.length < 2 || assumptions.length > this.room) return;
    this.room -= assumptions.length;
    const lesson = { id: this.nextId++, literals: assumptions.toArray().reverse().map(negate) };
    this.ground.sink?.learn(lesson.literals, assumptions.length, assumptions.length);
    this.watch(lesson.literals[0], lesson);
    this.watch(lesson.literals[1], lesson);
  }

  propagate(): Outcome {
    const { partition, meter } = this.ground;
    const end = partition.moved.length;
    while (this.movedSeen < end && partition.moved.length === end) {
      if (meter.spent) return 'paused';
      meter.charge(1);
      const literal = positive(partition.moved.items[this.movedSeen]);
      const value = partition.find(literal);
      if (value <= FALSE && !this.visit(value === TRUE ? negate(literal) : literal)) return 'contradiction';
      this.movedSeen++;
    }
    return 'open';
  }

  rewound(): void {
    this.movedSeen = this.ground.partition.moved.length;
  }

  /** Returns false on a conflict. */
  private visit(falsified: Literal): boolean {
    const { partition, meter } = this.ground;
    const lessons = this.watchers.get(falsified) ?? [];
    let consistent = true;
    this.watchers.delete(falsified);
    meter.charge(2 * lessons.length);
    for (const lesson of lessons) {
      const { literals } = lesson;
      const place = literals[0] === falsified ? 0 : 1;
      if (consistent && partition.find(literals[1 - place]) !== TRUE) {
        const at = literals.findIndex((literal, i) => i > 1 && partition.find(literal) !== FALSE);
        if (at < 0) consistent = force(this.ground, literals[1 - place], lesson.id);
        else [literals[place], literals[at]] = [literals[at], falsified];
      }
      this.watch(literals[place], lesson);
    }
    return consistent;
  }

  private watch(literal: Literal, lesson: Lesson): void {
    const lessons = this.watchers.get(literal);
    if (lessons) lessons.push(lesson);
    else this.watchers.set(literal, [lesson]);
  }
}
