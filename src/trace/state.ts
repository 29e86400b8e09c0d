import { IntList } from '../logic/int-list.ts';
import { BOTH_FAILED, Opening } from './events.ts';
import { endOfChunk, Kind, kindIn, type Log } from './log.ts';
import { openingAt } from './read.ts';

/** The running totals of a state. */
export interface Tally {
  step: number;
  /** Decisions and splits so far: the user's next choice has this number plus one. */
  choices: number;
  conflicts: number;
  merges: number;
  learned: number;
  restarts: number;
  /** The depth of saturation. */
  k: number;
  /** The step that made the top level contradictory, or 0. */
  conflictStep: number;
}

/**
 * What is in force after a step. It holds only the numbers of earlier steps, which keeps checkpoints small; values,
 * classes, trees and graphs are all read off the log through them.
 */
export class State {
  /** The steps whose facts hold now, oldest first. */
  readonly trail: IntList;
  /** For each open level, where its assumption is on the trail. */
  readonly levels: IntList;
  readonly tally: Tally;

  constructor(original?: State) {
    this.trail = IntList.from(original?.trail.view() ?? []);
    this.levels = IntList.from(original?.levels.view() ?? []);
    this.tally = original
      ? { ...original.tally }
      : { step: 0, choices: 0, conflicts: 0, merges: 0, learned: 0, restarts: 0, k: 0, conflictStep: 0 };
  }

  get step(): number {
    return this.tally.step;
  }

  get level(): number {
    return this.levels.length;
  }

  /** The step that opened a level from 1 up. */
  openingOf(level: number): number {
    return this.trail.items[this.levels.items[level - 1]];
  }

  /**
   * Applies the log's next step. With `until` it goes on, at most that far, for as long as the steps only add a fact or
   * change nothing, as nine in ten do. This is the only way in which a state changes.
   */
  apply(log: Log, until = this.step + 1): void {
    const { tally, trail } = this;
    const chunk = log.chunkOf(tally.step + 1);
    const last = Math.min(until, endOfChunk(tally.step + 1));
    for (let step = tally.step + 1; step <= last; step++) {
      const kind = kindIn(chunk, step);
      if (kind === Kind.derive || kind === Kind.equate) trail.push(step);
      else if (kind !== Kind.resolve && kind !== Kind.minimize) {
        tally.step = step;
        this.applyRarer(log, step, kind);
        return;
      }
    }
    tally.step = last;
  }

  private applyRarer(log: Log, step: number, kind: number): void {
    const { tally } = this;
    switch (kind) {
      case Kind.assume: {
        const opening = openingAt(log, step);
        if (opening === Opening.secondBranch) this.closeAbove(this.level - 1);
        if (opening === Opening.firstBranch || opening === Opening.decision) tally.choices++;
        this.levels.push(this.trail.length);
        this.trail.push(step);
        break;
      }
      case Kind.infer:
        this.trail.push(step);
        break;
      case Kind.refute:
      case Kind.conflict:
      case Kind.clash:
        tally.conflicts++;
        tally.conflictStep = step;
        break;
      case Kind.merge:
        this.closeAbove(this.level - 1);
        tally.merges++;
        if ((log.subject(step) & BOTH_FAILED) === BOTH_FAILED) tally.conflictStep = step;
        else if (log.lengthOf(step) > 0) this.trail.push(step);
        break;
      case Kind.deepen:
        tally.k = log.operand(step);
        break;
      case Kind.learn:
        tally.learned++;
        break;
      case Kind.restart:
        tally.restarts++;
        this.closeAbove(log.subject(step));
        break;
      case Kind.jump:
        this.closeAbove(log.subject(step));
        break;
    }
  }

  private closeAbove(level: number): void {
    this.tally.conflictStep = 0;
    if (level >= this.level) return;
    this.trail.length = this.levels.items[level];
    this.levels.length = level;
  }
}
