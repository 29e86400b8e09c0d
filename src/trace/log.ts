import { IntList } from '../logic/int-list.ts';
import type { Literal } from '../logic/literal.ts';

export const Kind = {
  start: 0,
  assume: 1,
  derive: 2,
  equate: 3,
  conflict: 4,
  clash: 5,
  merge: 6,
  deepen: 7,
  resolve: 8,
  minimize: 9,
  learn: 10,
  blame: 11,
  forget: 12,
  jump: 13,
  restart: 14,
  visit: 15,
  finish: 16,
  infer: 17,
  /** An inference that ends in a contradiction. */
  refute: 18,
  /** This kind and all above it are notes, one kind for each of the run's topics. */
  note: 19,
} as const;

/** The operand of a note that has no words. */
export const NO_WORDS = -1;

const KIND_BITS = 6;
const CHUNK_BITS = 14;
const CHUNK = 1 << CHUNK_BITS;

/**
 * Room is granted this many words at a time, far less than a chunk. The calls that grant it have then been seen before
 * V8 optimises a solver's hot loop, which it would otherwise throw away and compile again at the first full chunk.
 */
const STRIDE = 256;

export const kindIn = (chunk: Int32Array, step: number): number =>
  chunk[(step & (CHUNK - 1)) << 1] & ((1 << KIND_BITS) - 1);
export const endOfChunk = (step: number): number => step | (CHUNK - 1);

/** Past either cap the solve goes on unrecorded. The second counts the steps, their payloads and the indices on them. */
const MAX_STEPS = 25_000_000;
const MAX_BYTES = 320 * 2 ** 20;

/**
 * The steps of a run, eight bytes each, in chunks so that growing never copies. A step is a kind, a subject (mostly a
 * literal) and an operand; one with more to say has the address of a payload as its operand. Step 0 is the start.
 */
export class Log {
  /** Set once a cap is reached: nothing is added from then on. */
  full = false;
  /** By dilemma: what its literal is assumed equivalent to. Those past the end have TRUE. */
  readonly partners = new IntList();
  /** The topics of the notes, in order of first use. */
  readonly topics: string[] = [];
  /** What others keep about these steps. */
  indexBytes = 0;
  private readonly maxSteps: number;
  private readonly chunks: Int32Array[] = [];
  private chunk = new Int32Array(0);
  private used = 0;
  private room = 0;
  private readonly payloads: Int32Array[] = [];
  private payloadChunk = new Int32Array(0);
  private payloadUsed = 0;
  private payloadRoom = 0;
  private payloadWords = 0;

  constructor(maxSteps = MAX_STEPS) {
    this.maxSteps = maxSteps;
    this.push(Kind.start, 0, 0);
  }

  get lastStep(): number {
    return (this.chunks.length - 1) * CHUNK + (this.used >> 1) - 1;
  }

  get bytes(): number {
    return 8 * CHUNK * this.chunks.length + 4 * this.payloadWords;
  }

  push(kind: number, subject: number, operand: number): void {
    if (this.used === this.room && !this.makeRoom()) return;
    this.chunk[this.used] = (subject << KIND_BITS) | kind;
    this.chunk[this.used + 1] = operand;
    this.used += 2;
  }

  kindOfNote(topic: string): number {
    const known = this.topics.indexOf(topic);
    const kind = Kind.note + (known < 0 ? this.topics.push(topic) - 1 : known);
    if (kind >= 1 << KIND_BITS) throw new Error(`There is no room for the topic "${topic}"`);
    return kind;
  }

  /** Stores the first `count` words and returns their address. */
  store(words: Int32Array, count: number): number {
    if (this.payloadUsed + count >= this.payloadRoom && !this.makePayloadRoom(count + 1)) return 0;
    const chunk = this.payloadChunk;
    const at = this.payloadUsed;
    chunk[at] = count;
    for (let i = 0; i < count; i++) chunk[at + 1 + i] = words[i];
    this.payloadUsed += count + 1;
    return (this.payloads.length - 1) * CHUNK + at;
  }

  kind(step: number): number {
    return kindIn(this.chunkOf(step), step);
  }

  /** With `kindIn` and `endOfChunk`, for a loop that cannot afford to look its chunk up at every step. */
  chunkOf(step: number): Int32Array {
    return this.chunks[step >> CHUNK_BITS];
  }

  subject(step: number): Literal {
    return this.chunks[step >> CHUNK_BITS][(step & (CHUNK - 1)) << 1] >>> KIND_BITS;
  }

  operand(step: number): number {
    return this.chunks[step >> CHUNK_BITS][((step & (CHUNK - 1)) << 1) + 1];
  }

  words(address: number): Int32Array {
    const chunk = this.payloads[address >> CHUNK_BITS];
    const at = address & (CHUNK - 1);
    return chunk.subarray(at + 1, at + 1 + chunk[at]);
  }

  payload(step: number): Int32Array {
    return this.words(this.operand(step));
  }

  /** One word of a payload, and its length: for loops that cannot afford a view at every step. */
  wordOf(step: number, index: number): number {
    const address = this.operand(step);
    return this.payloads[address >> CHUNK_BITS][(address & (CHUNK - 1)) + 1 + index];
  }

  lengthOf(step: number): number {
    return this.wordOf(step, -1);
  }

  private makeRoom(): boolean {
    const left = this.chunks.length > 0 ? this.maxSteps - this.lastStep : this.maxSteps + 1;
    this.full = left <= 0 || this.bytes + this.indexBytes > MAX_BYTES;
    if (this.full) {
      this.payloadRoom = 0;
      return false;
    }
    if (this.used === this.chunk.length) {
      this.chunk = new Int32Array(2 * CHUNK);
      this.chunks.push(this.chunk);
      this.used = 0;
    }
    this.room = Math.min(this.used + Math.min(STRIDE, 2 * left), this.chunk.length);
    return true;
  }

  private makePayloadRoom(words: number): boolean {
    if (this.full) return false;
    if (this.payloadUsed + words > this.payloadChunk.length) {
      this.payloadChunk = new Int32Array(Math.max(CHUNK, words));
      this.payloads.push(this.payloadChunk);
      this.payloadWords += this.payloadChunk.length;
      this.payloadUsed = 0;
    }
    // A few very long steps could pass the cap before the steps next ask for room.
    if (words > CHUNK) this.room = this.used;
    this.payloadRoom = Math.min(this.payloadUsed + words + STRIDE, this.payloadChunk.length);
    return true;
  }
}
