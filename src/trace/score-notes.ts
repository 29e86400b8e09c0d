import { type Bumps, MEASURES, type Ranking } from './events.ts';
import type { Log } from './log.ts';

/** Scores cost more to keep than steps do, so only this many rankings and bumps are kept. */
export const SCORE_NOTES = { steps: 500, fine: 50_000 };
const MOST_BUMPS_KEPT = 12;
const PHASES: readonly Ranking['phase'][] = ['true', 'false', 'saved', 'target', 'random', 'heuristic'];

const floats = new Float32Array(1);
const bits = new Int32Array(floats.buffer);

function toBits(value: number): number {
  floats[0] = value;
  return bits[0];
}

function fromBits(word: number): number {
  bits[0] = word;
  return floats[0];
}

const triples = (words: Int32Array): Int32Array[] =>
  Array.from({ length: words.length / 3 - 1 }, (_, i) => words.subarray(3 * i + 3, 3 * i + 6));

/** What the heuristics reported, each note filed under the step that it describes. */
export class ScoreNotes {
  private readonly log: Log;
  private readonly addresses = new Map<number, number>();

  constructor(log: Log) {
    this.log = log;
  }

  hasRoom(fine: boolean): boolean {
    return !this.log.full && this.addresses.size < (fine ? SCORE_NOTES.fine : SCORE_NOTES.steps);
  }

  addRanking({ measure, phase, clause, candidates }: Ranking): void {
    const words = [MEASURES.indexOf(measure), PHASES.indexOf(phase), clause];
    for (const { literal, score, saved } of candidates) words.push(literal, toBits(score), saved);
    this.file(words);
  }

  addBumps({ measure, decay, variables }: Bumps): void {
    const words = [MEASURES.indexOf(measure), toBits(decay), variables.length];
    for (const { variable, before, after } of variables.slice(0, MOST_BUMPS_KEPT)) {
      words.push(variable, toBits(before), toBits(after));
    }
    this.file(words);
  }

  /** For the step of a decision. */
  ranking(step: number): Ranking | undefined {
    const words = this.wordsAt(step);
    if (!words) return undefined;
    const candidates = triples(words).map(([literal, score, saved]) => ({ literal, score: fromBits(score), saved }));
    return { measure: MEASURES[words[0]], phase: PHASES[words[1]], clause: words[2], candidates };
  }

  /** For the step of a learned clause. `total` also counts the variables that were not kept. */
  bumps(step: number): (Bumps & { readonly total: number }) | undefined {
    const words = this.wordsAt(step);
    if (!words) return undefined;
    const variables = triples(words).map(([variable, before, after]) => ({
      variable,
      before: fromBits(before),
      after: fromBits(after),
    }));
    return { measure: MEASURES[words[0]], decay: fromBits(words[1]), total: words[2], variables };
  }

  private file(words: number[]): void {
    if (!this.log.full) this.addresses.set(this.log.lastStep + 1, this.log.store(Int32Array.from(words), words.length));
  }

  private wordsAt(step: number): Int32Array | undefined {
    const address = this.addresses.get(step);
    return address === undefined ? undefined : this.log.words(address);
  }
}
