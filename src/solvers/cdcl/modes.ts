/**
 * Two kinds of search take turns. The focused one restarts as soon as glue rises, which suits refutations. The stable
 * one restarts rarely, so that it can close in on a model. In round n they get 8n and n units of conflicts.
 */
import { GlueAverages, luby, type Restarts, Schedule } from '../search/restarts.ts';
import type { Settings } from '../solver.ts';

const FOCUSED_UNITS = 8;
/** The fewest conflicts between two focused restarts. */
const FOCUSED_PAUSE = 2;

export class Modes implements Restarts {
  focused = true;
  private readonly unit: number;
  private readonly eager: Restarts;
  private readonly reluctant: Restarts;
  private rounds = 1;
  /** The conflicts left in this turn. */
  private left: number;

  constructor(settings: Settings) {
    const unit = Number(settings['restart-unit']);
    this.unit = unit;
    this.eager = new GlueAverages(FOCUSED_PAUSE, Number(settings['restart-factor']));
    this.reluctant = new Schedule(luby(unit));
    this.left = FOCUSED_UNITS * unit;
  }

  onConflict(glue: number): void {
    this.left--;
    this.current.onConflict(glue);
  }

  get due(): boolean {
    return this.left <= 0 || this.current.due;
  }

  next(): number {
    if (this.left <= 0) {
      this.focused = !this.focused;
      this.left = this.focused ? FOCUSED_UNITS * ++this.rounds * this.unit : this.rounds * this.unit;
    }
    return Math.min(this.current.next(), this.left);
  }

  private get current(): Restarts {
    return this.focused ? this.eager : this.reluctant;
  }
}
