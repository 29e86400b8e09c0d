import { IntList } from '../logic/int-list.ts';
import { type Bumps, MEASURES, type Ranking } from './events.ts';
import type { Log } from './log.ts';

/**
 * Scores cost far more to keep than steps do, so they are kept for about as many steps as anyone takes by hand, and for
 * the first few notes however long their steps are. Fine detail asks for more.
 */
const KEPT = { steps: 3000, leastNotes: 50, fineNotes: 50_000 };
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
  private readonly note = new IntList();

  constructor(log: Log) {
    this.log = log;
  }

  hasRoom(fine: boolean): boolean {
    const notes = this.addresses.size;
    if (this.log.full) return false;
    return fine ? notes < KEPT.fineNotes : notes < KEPT.leastNotes || this.log.lastStep < KEPT.steps;
  }

  addRanking({ measure, phase, clause, candidates }: Ranking): void {
    this.put(MEASURES.indexOf(measure), PHASES.indexOf(phase), clause);
    for (const { literal, score, saved } of candidates) this.put(literal, toBits(score), saved);
    this.file();
  }

  addBumps({ measure, decay, variables, total }: Bumps): void {
    this.put(MEASURES.indexOf(measure), toBits(decay), total);
    for (const { variable, before, after } of variables) this.put(variable, toBits(before), toBits(after));
    this.file();
  }

  /** For the step of a decision. */
  ranking(step: number): Ranking | undefined {
    const words = this.wordsAt(step);
    if (!words) return undefined;
    const candidates = triples(words).map(([literal, score, saved]) => ({ literal, score: fromBits(score), saved }));
    return { measure: MEASURES[words[0]], phase: PHASES[words[1]], clause: words[2], candidates };
  }

  /** For the step of a learned clause. */
  bumps(step: number): Bumps | undefined {
    const words = this.wordsAt(step);
    if (!words) return undefined;
    const variables = triples(words).map(([variable, before, after]) => ({
      variable,
      before: fromBits(before),
      after: fromBits(after),
    }));
    return { measure: MEASURES[words[0]], decay: fromBits(words[1]), total: words[2], variables };
  }

  private put(a: number, b: number, c: number): void {
    this.note.push(a);
    this.note.push(b);
    this.note.push(c);
  }

  private file(): void {
    const { log, note } = this;
    if (!log.full) this.addresses.set(log.lastStep + 1, log.store(note.items, note.length));
    note.length = 0;
  }

  private wordsAt(step: number): Int32Array | undefined {
    const address = this.addresses.get(step);
    return address === undefined ? undefined : this.log.words(address);
  }
}
