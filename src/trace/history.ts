import { IntList } from '../logic/int-list.ts';
import { lastAtMost } from '../logic/search-sorted.ts';
import { Kind, type Log } from './log.ts';
import type { Dilemmas, Recorder } from './recorder.ts';
import type { ScoreNotes } from './score-notes.ts';
import { State } from './state.ts';

const LEAST_CHECKPOINT_GAP = 2048;
/** Checkpoints lie this many times their own length apart, so that they add a fixed half byte to a step. */
const GAP_PER_ENTRY = 8;
export const BLOCK = 64;

/** A recorded run, indexed for time travel. */
export class History {
  readonly log: Log;
  readonly dilemmas: Dilemmas;
  readonly scores: ScoreNotes;
  /** The highest and the lowest level in each block of BLOCK steps. */
  readonly blockPeaks = IntList.from([0]);
  readonly blockLows = IntList.from([0]);
  readonly deepenSteps = new IntList();
  private readonly newest = new State();
  private readonly checkpoints: State[] = [new State()];
  private readonly checkpointSteps = IntList.from([0]);
  private readonly leastGap: number;

  constructor(recorder: Recorder, leastGap = LEAST_CHECKPOINT_GAP) {
    this.log = recorder.log;
    this.dilemmas = recorder.dilemmas;
    this.scores = recorder.scores;
    this.leastGap = leastGap;
  }

  /** The last step that can be sought. */
  get lastStep(): number {
    return this.newest.step;
  }

  /** Indexes what was recorded since the last call. */
  catchUp(): void {
    const { log, newest, blockPeaks } = this;
    const last = log.lastStep;
    for (let step = newest.step + 1; step <= last; step++) {
      newest.apply(log);
      if (step % BLOCK === 0) {
        blockPeaks.push(newest.level);
        this.blockLows.push(newest.level);
        this.checkpointIfDue();
      }
      const kind = log.kind(step);
      if (kind !== Kind.derive && kind !== Kind.resolve) this.index(step, kind);
    }
  }

  /** A state of the caller's own, replayed from the nearest checkpoint. */
  stateAt(step: number): State {
    const state = new State(this.checkpoints[lastAtMost(this.checkpointSteps.view(), step)]);
    while (state.step < step) state.apply(this.log);
    return state;
  }

  private index(step: number, kind: number): void {
    const { blockPeaks, blockLows, newest } = this;
    const block = blockPeaks.length - 1;
    blockPeaks.items[block] = Math.max(blockPeaks.items[block], newest.level);
    blockLows.items[block] = Math.min(blockLows.items[block], newest.level);
    if (kind === Kind.deepen) this.deepenSteps.push(step);
  }

  private checkpointIfDue(): void {
    const { newest, checkpointSteps } = this;
    const gap = Math.max(this.leastGap, GAP_PER_ENTRY * (newest.trail.length + newest.level));
    if (newest.step - checkpointSteps.items[checkpointSteps.length - 1] < gap) return;
    this.checkpoints.push(new State(newest));
    checkpointSteps.push(newest.step);
  }
}
