import { IntList } from '../../logic/int-list.ts';
import { type Literal, type Variable, variableOf } from '../../logic/literal.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import type { History } from '../../trace/history.ts';
import { Kind } from '../../trace/log.ts';
import { type Grid, gridOfWords, Rewrite } from '../../trace/rewriting.ts';
import type { Recording } from '../scene.ts';

/** The elimination of one variable. Cell i of its grid is the step `step + 1 + i`, and the removal comes last. */
export interface Elimination extends Grid {
  /** All of its grid's. */
  readonly clauses: Int32Array;
  readonly step: number;
  readonly rule: string;
  readonly pivot: Literal;
  readonly removalStep: number;
}

/** Two clauses, the first with the pivot and the second with its negation. */
export interface Pair {
  readonly parents: readonly [number, number];
  readonly pivot: Literal;
  /** The step that set out to resolve them. */
  readonly opening: number;
  /** The resolvent takes the place of the first. */
  readonly strengthens: boolean;
}

const OPENERS: readonly string[] = [Rewrite.unit, Rewrite.pure, Rewrite.pick];

const ledgers = new WeakMap<History, Ledger>();

/** Undefined for a run that neither eliminates variables nor preprocesses. */
export function ledgerOf({ history, settings, instance }: Recording): Ledger | undefined {
  if (settings.preprocess !== 'true' && !('max-clauses' in settings && 'subsume' in settings)) return undefined;
  const ledger = ledgers.get(history) ?? new Ledger(history, instance.encoding.variableCount);
  ledgers.set(history, ledger);
  ledger.catchUp();
  return ledger;
}

/** When clauses and variables went. It knows the whole run, so every question names the step that it is asked at. */
export class Ledger {
  private readonly history: History;
  private scanned = 0;
  private handover = Number.POSITIVE_INFINITY;
  private readonly openings = new IntList();
  /** By clause, or 0. */
  private readonly removalSteps: IntList;
  /** The steps that removed clauses, and how many had gone by each. */
  private readonly removals = { steps: new IntList(), totals: new IntList() };
  /** By variable: the index of its elimination, plus one. */
  private readonly places: Int32Array;

  constructor(history: History, variableCount: number) {
    this.history = history;
    this.removalSteps = IntList.from(new Int32Array(history.inputConstraints));
    this.places = new Int32Array(variableCount + 1);
  }

  catchUp(): void {
    const { log, lastStep } = this.history;
    while (this.scanned < Math.min(lastStep, this.handover)) {
      const step = ++this.scanned;
      if (log.kind(step) < Kind.note) continue;
      const topic = this.topicAt(step);
      if (topic === Rewrite.removal) this.remove(log.payload(step), step);
      else if (topic === Rewrite.subsumption) this.remove(log.payload(step).subarray(0, 1), step);
      // It stays until the shorter one is there.
      else if (topic === Rewrite.strengthening) this.remove(log.payload(step).subarray(0, 1), step + 1);
      else if (topic === Rewrite.handover) this.handover = step;
      else if (OPENERS.includes(topic)) {
        this.openings.push(step);
        this.places[variableOf(log.subject(step))] = this.openings.length;
      }
    }
  }

  /** The step itself, or the last one of preprocessing if that is earlier. */
  lastRewriting(step: number): number {
    return Math.min(step, this.handover);
  }

  /** The step that removed a clause, if that is no later than `step`. */
  removalOf(clause: number, step: number): number | undefined {
    const removal = clause < this.removalSteps.length ? this.removalSteps.items[clause] : 0;
    return removal > 0 && removal <= step ? removal : undefined;
  }

  /** How many clauses there have been, not counting those that a search has learned. */
  numberedAt(step: number): number {
    return this.history.learnedBy(this.lastRewriting(step)) + 1;
  }

  /** How many of those are left. */
  sizeAt(step: number): number {
    const { steps, totals } = this.removals;
    return this.numberedAt(step) - (totals.items[lastAtMost(steps.view(), step)] ?? 0);
  }

  /** How many eliminations have begun. */
  countAt(step: number): number {
    return lastAtMost(this.openings.view(), step) + 1;
  }

  elimination(index: number): Elimination {
    const { log } = this.history;
    const step = this.openings.items[index];
    const grid = gridOfWords(log.payload(step));
    const removalStep = step + grid.columns.length * grid.rows.length + 1;
    return { ...grid, step, rule: this.topicAt(step), pivot: log.subject(step), removalStep };
  }

  /** The elimination that a step is part of. */
  eliminationAt(step: number): Elimination | undefined {
    const count = this.countAt(step);
    const latest = count > 0 ? this.elimination(count - 1) : undefined;
    return latest && this.lastRewriting(step) === step && step !== this.handover && step <= latest.removalStep
      ? latest
      : undefined;
  }

  /** A variable's elimination, if that has begun. */
  eliminationOf(variable: Variable, step: number): Elimination | undefined {
    const place = this.places[variable];
    return place > 0 && place <= this.countAt(step) ? this.elimination(place - 1) : undefined;
  }

  /** The step that gave an eliminated variable its value, if that has come. */
  rebuildingOf(variable: Variable, step: number): number | undefined {
    const place = this.places[variable];
    return place > 0 ? this.history.notesUpTo(Rewrite.rebuild, step)[this.openings.length - place] : undefined;
  }

  /** The clauses that a step resolves, if it is a cell of a grid or part of a strengthening. */
  pairAt(step: number): Pair | undefined {
    const { log } = this.history;
    const opening = log.kind(step) === Kind.learn ? step - 1 : step;
    if (this.topicAt(opening) === Rewrite.strengthening) {
      const [long, short] = log.payload(opening);
      return { parents: [long, short], pivot: log.subject(opening), opening, strengthens: true };
    }
    const elimination = this.eliminationAt(step);
    if (!elimination || step === elimination.step || step === elimination.removalStep) return undefined;
    if (log.kind(step) === Kind.conflict || log.kind(step) === Kind.finish) return undefined;
    const { columns, rows, pivot } = elimination;
    const cell = step - elimination.step - 1;
    const parents = [columns[cell % columns.length], rows[Math.floor(cell / columns.length)]] as const;
    return { parents, pivot, opening: elimination.step, strengthens: false };
  }

  private topicAt(step: number): string {
    const { log } = this.history;
    return log.topics[log.kind(step) - Kind.note] ?? '';
  }

  private remove(clauses: Int32Array, step: number): void {
    const { removalSteps, removals } = this;
    for (const clause of clauses) {
      while (removalSteps.length <= clause) removalSteps.push(0);
      removalSteps.items[clause] = step;
    }
    removals.totals.push((removals.totals.items[removals.totals.length - 1] ?? 0) + clauses.length);
    removals.steps.push(step);
  }
}
