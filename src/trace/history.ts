import { IntList } from '../logic/int-list.ts';
import { lastAtMost } from '../logic/search-sorted.ts';
import { Opening } from './events.ts';
import { Kind, type Log } from './log.ts';
import { changeAt, openingAt } from './read.ts';
import { type Dilemmas, OPENING_BITS, type Recorder } from './recorder.ts';
import type { ScoreNotes } from './score-notes.ts';
import { State } from './state.ts';
import { StepLists } from './step-lists.ts';

const LEAST_CHECKPOINT_GAP = 2048;
/** Checkpoints lie this many times their own length apart, so that they add a fixed half byte to a step. */
const GAP_PER_ENTRY = 8;
export const BLOCK = 256;
/** How often the log is told what the indices take. */
const BLOCKS_PER_WEIGHING = 1024;
/** The text and the solver of a larger input need this much of the recording's room, to stay under a gigabyte. */
const LARGE_INPUT = { constraints: 500_000, bytes: 100 * 2 ** 20 };

/** A recorded run, indexed for time travel. */
export class History {
  readonly log: Log;
  readonly dilemmas: Dilemmas;
  readonly scores: ScoreNotes;
  /** The highest and the lowest level in each block of BLOCK steps. */
  readonly blockPeaks = IntList.from([0]);
  readonly blockLows = IntList.from([0]);
  readonly deepenSteps = new IntList();
  /** The first steps of the dilemmas that lie in no other. */
  readonly outerSplitSteps = new IntList();
  /** The first steps of the dilemmas, but for those that at once follow one which held no other and found nothing. */
  readonly freshSplitSteps = new IntList();
  readonly restartSteps = new IntList();
  /** For each false clause: its step, and the level and the length of the trail there. */
  readonly conflicts = { steps: new IntList(), levels: new IntList(), trails: new IntList() };
  /** For each learned clause: the step that learned it, and the one that forgot it or 0. */
  readonly learned = { steps: new IntList(), forgotten: new IntList() };
  /** For each relation: the step that added it. */
  readonly relationSteps = new IntList();
  /** At fine detail: the steps that visited each clause. */
  readonly visits = new StepLists();
  readonly fine: boolean;
  /** Learned clauses are numbered from here. */
  readonly inputConstraints: number;
  private readonly asides: Recorder['asides'];
  /** The steps of the notes, by topic as the log numbers them. */
  private readonly notes: IntList[] = [];
  private readonly newest = new State();
  private readonly checkpoints: State[] = [new State()];
  private readonly checkpointSteps = IntList.from([0]);
  private readonly leastGap: number;
  private checkpointBytes = 0;

  constructor(recorder: Recorder, inputConstraints: number, leastGap = LEAST_CHECKPOINT_GAP) {
    this.log = recorder.log;
    this.dilemmas = recorder.dilemmas;
    this.scores = recorder.scores;
    this.asides = recorder.asides;
    this.fine = recorder.fine;
    this.inputConstraints = inputConstraints;
    this.leastGap = leastGap;
  }

  /** The last step that can be sought. */
  get lastStep(): number {
    return this.newest.step;
  }

  /** The memory that the log, the checkpoints and the indices take, with the room that they have reserved. */
  get bytes(): number {
    const lists = [
      ...[
        this.blockPeaks,
        this.blockLows,
        this.deepenSteps,
        this.outerSplitSteps,
        this.freshSplitSteps,
        this.restartSteps,
        this.relationSteps,
        this.checkpointSteps,
      ],
      ...[this.conflicts, this.learned, this.dilemmas, this.notes].flatMap(Object.values),
      ...[...this.asides.values()].flatMap(Object.values),
    ];
    return lists.reduce(
      (sum: number, list: IntList) => sum + list.items.byteLength,
      this.log.bytes + this.visits.bytes + this.checkpointBytes,
    );
  }

  /** Indexes what was recorded since the last call. */
  catchUp(): void {
    const { log, newest, blockPeaks, blockLows } = this;
    const last = log.lastStep;
    while (newest.step < last) {
      newest.apply(log, Math.min(last, blockPeaks.length * BLOCK));
      const { step, level } = newest;
      if (step % BLOCK === 0) this.openBlock();
      const block = blockPeaks.length - 1;
      if (level > blockPeaks.items[block]) blockPeaks.items[block] = level;
      if (level < blockLows.items[block]) blockLows.items[block] = level;
      const kind = log.kind(step);
      this.index(step, kind);
    }
  }

  /** A state of the caller's own, replayed from the nearest checkpoint. */
  stateAt(step: number): State {
    const state = new State(this.checkpoints[lastAtMost(this.checkpointSteps.view(), step)]);
    while (state.step < step) state.apply(this.log, step);
    return state;
  }

  isMerge(step: number): boolean {
    return this.log.kind(step) === Kind.merge;
  }

  /** The step that learned a clause, or undefined for one of the input's. */
  learnStepOf(constraint: number): number | undefined {
    return constraint < this.inputConstraints
      ? undefined
      : this.learned.steps.items[constraint - this.inputConstraints];
  }

  /** The clause learned last, up to and including a step. */
  learnedBy(step: number): number {
    return this.inputConstraints + lastAtMost(this.learned.steps.view(), step);
  }

  /** The steps of the notes on a topic, up to and including a step. */
  notesUpTo(topic: string, step: number): Int32Array {
    const steps = this.notes[this.log.topics.indexOf(topic)]?.view() ?? new Int32Array(0);
    return steps.subarray(0, lastAtMost(steps, step) + 1);
  }

  /** The aside on a topic that holds at a step, with the step from which it does. */
  asideAt(topic: string, step: number): { step: number; words: Int32Array } | undefined {
    const asides = this.asides.get(topic);
    const at = asides ? lastAtMost(asides.steps.view(), step) : -1;
    if (!asides || at < 0) return undefined;
    return { step: asides.steps.items[at], words: this.log.words(asides.addresses.items[at]) };
  }

  private index(step: number, kind: number): void {
    const { log, conflicts, learned, newest } = this;
    if (kind === Kind.conflict) {
      conflicts.steps.push(step);
      conflicts.levels.push(newest.level);
      conflicts.trails.push(newest.trail.length);
    } else if (kind === Kind.learn) {
      learned.steps.push(step);
      learned.forgotten.push(0);
    } else if (kind === Kind.forget) {
      for (const clause of log.payload(step)) learned.forgotten.items[clause - this.inputConstraints] = step;
    } else if (kind === Kind.visit) {
      this.visits.push(log.wordOf(step, 0), step);
    } else if (kind === Kind.assume) {
      if (openingAt(log, step) === Opening.firstBranch) this.indexSplit(step);
    } else if (kind === Kind.merge || kind === Kind.infer) {
      for (const _ of changeAt(log, step).added) this.relationSteps.push(step);
    } else if (kind === Kind.restart) this.restartSteps.push(step);
    else if (kind === Kind.deepen) this.deepenSteps.push(step);
    else if (kind >= Kind.note) {
      this.notes[kind - Kind.note] ??= new IntList();
      this.notes[kind - Kind.note].push(step);
    }
  }

  private indexSplit(step: number): void {
    const { log } = this;
    if (this.newest.level === 1) this.outerSplitSteps.push(step);
    // A merge's subject is its dilemma's number, above two bits for the branches that failed.
    const previous = (log.operand(step) >> OPENING_BITS) - 1;
    const followsIdle =
      this.isMerge(step - 1) && log.subject(step - 1) === previous << 2 && log.lengthOf(step - 1) === 0;
    if (!followsIdle) this.freshSplitSteps.push(step);
  }

  private openBlock(): void {
    const { newest, checkpointSteps } = this;
    this.blockPeaks.push(newest.level);
    this.blockLows.push(newest.level);
    if (this.blockPeaks.length % BLOCKS_PER_WEIGHING === 0)
      this.log.indexBytes =
        this.bytes - this.log.bytes + (this.inputConstraints > LARGE_INPUT.constraints ? LARGE_INPUT.bytes : 0);
    const gap = Math.max(this.leastGap, GAP_PER_ENTRY * (newest.trail.length + newest.level));
    if (newest.step - checkpointSteps.items[checkpointSteps.length - 1] < gap) return;
    this.checkpoints.push(new State(newest));
    this.checkpointBytes += 4 * (newest.trail.length + newest.level);
    checkpointSteps.push(newest.step);
  }
}
