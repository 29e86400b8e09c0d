import { type Literal, variableOf } from '../../logic/literal.ts';
import { Kind, type Log } from '../../trace/log.ts';
import { forEachFact } from '../../trace/read.ts';
import type { State } from '../../trace/state.ts';

/** A state's trail by variable: when, on which level and why each got its value. The sign of an argument is ignored. */
export class TrailIndex {
  private readonly log: Log;
  private readonly steps: Int32Array;
  private readonly signs: Uint8Array;
  private readonly levels: Int32Array;

  constructor(state: State, log: Log, variableCount: number) {
    this.log = log;
    this.steps = new Int32Array(variableCount + 1);
    this.signs = new Uint8Array(variableCount + 1);
    this.levels = new Int32Array(variableCount + 1);
    let level = 0;
    for (let at = 0; at < state.trail.length; at++) {
      const step = state.trail.items[at];
      if (log.kind(step) === Kind.assume) level++;
      // A merge gives several values at once.
      if (log.kind(step) === Kind.merge) this.addMerge(step, level);
      else this.add(log.subject(step), step, level);
    }
  }

  /** 0 if it has no value. */
  stepOf(literal: Literal): number {
    return this.steps[variableOf(literal)];
  }

  levelOf(literal: Literal): number {
    return this.levels[variableOf(literal)];
  }

  /** The clause that forced it, if one did. */
  reasonOf(literal: Literal): number | undefined {
    const step = this.stepOf(literal);
    return this.log.kind(step) === Kind.derive && this.log.operand(step) >= 0 ? this.log.operand(step) : undefined;
  }

  /** Here the sign counts. */
  valueOf(literal: Literal): boolean | undefined {
    const step = this.stepOf(literal);
    return step === 0 ? undefined : this.signs[variableOf(literal)] === (literal & 1);
  }

  private addMerge(step: number, level: number): void {
    forEachFact(this.log, step, (literal) => this.add(literal, step, level));
  }

  private add(literal: Literal, step: number, level: number): void {
    this.steps[variableOf(literal)] = step;
    this.signs[variableOf(literal)] = literal & 1;
    this.levels[variableOf(literal)] = level;
  }
}
