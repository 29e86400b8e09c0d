/**
 * When to start afresh. The intervals of every fixed schedule grow without bound, so one of them is long enough for
 * the whole search: that keeps even DPLL complete, though it remembers nothing.
 */
import type { Settings } from '../solver.ts';

export interface Restarts {
  onConflict(glue: number): void;
  readonly due: boolean;
  /** Where modes take turns: whether it is the focused one's. */
  readonly focused?: boolean;
  /** Begins the next interval. Returns its length in conflicts, or 0 if that is not fixed. */
  next(): number;
}

type Intervals = Iterator<number, never>;

/** 1 1 2 1 1 2 4 …, by Knuth's reluctant doubling: v doubles until it reaches the lowest set bit of u. */
export function* luby(unit: number): Intervals {
  for (let u = 1; ; u++) {
    for (let v = 1; v <= (u & -u); v *= 2) yield unit * v;
  }
}

export function* geometric(unit: number, factor: number): Intervals {
  for (let interval = unit; ; interval *= factor) yield Math.round(interval);
}

/** Geometric runs that each go one step further than the last. */
export function* innerOuter(unit: number, factor: number): Intervals {
  for (let outer = unit; ; outer *= factor) {
    for (let inner = unit; inner <= outer; inner *= factor) yield Math.round(inner);
  }
}

export class Schedule implements Restarts {
  private readonly intervals: Intervals;
  private left: number;

  constructor(intervals: Intervals) {
    this.intervals = intervals;
    this.left = intervals.next().value;
  }

  onConflict(): void {
    this.left--;
  }

  get due(): boolean {
    return this.left <= 0;
  }

  next(): number {
    this.left = this.intervals.next().value;
    return this.left;
  }
}

const RECENT_WINDOW = 32;
const OVERALL_WINDOW = 16384;

/** Glucose's rule: restart when the clauses learned lately have more glue than usual, by the factor `margin`. */
export class GlueAverages implements Restarts {
  private readonly pause: number;
  private readonly margin: number;
  private recent = 0;
  private overall = 0;
  private conflicts = 0;
  private lastRestart = 0;

  constructor(pause: number, margin: number) {
    this.pause = pause;
    this.margin = margin;
  }

  onConflict(glue: number): void {
    this.conflicts++;
    // Until a window is full this is the plain mean, so the start at 0 biases nothing.
    this.recent += (glue - this.recent) / Math.min(this.conflicts, RECENT_WINDOW);
    this.overall += (glue - this.overall) / Math.min(this.conflicts, OVERALL_WINDOW);
  }

  get due(): boolean {
    return this.conflicts - this.lastRestart >= this.pause && this.recent > this.margin * this.overall;
  }

  next(): number {
    this.lastRestart = this.conflicts;
    return 0;
  }
}

const NEVER: Restarts = { onConflict() {}, due: false, next: () => 0 };

export function createRestarts(settings: Settings): Restarts {
  const unit = Number(settings['restart-unit']);
  const factor = Number(settings['restart-factor']);
  switch (settings.restarts) {
    case 'geometric':
      return new Schedule(geometric(unit, factor));
    case 'inner-outer':
      return new Schedule(innerOuter(unit, factor));
    case 'luby':
      return new Schedule(luby(unit));
    case 'glucose':
      return new GlueAverages(unit, factor);
    default:
      return NEVER;
  }
}
