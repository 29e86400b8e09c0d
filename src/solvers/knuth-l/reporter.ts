/** Puts the steps of Algorithm L into the words that `trace/lookahead-notes.ts` describes. */
import { IntList } from '../../logic/int-list.ts';
import { FALSE, type Literal } from '../../logic/literal.ts';
import type { EventSink } from '../../trace/events.ts';
import { wordFor } from '../../trace/lookahead-notes.ts';

/** A propagation that has just ended. */
export interface Stamps {
  readonly degree: number;
  readonly clash: Literal;
  readonly weight: number;
  readonly queue: Int32Array;
  readonly length: number;
}

export const NO_STAMPS: Stamps = { degree: 0, clash: 0, weight: 0, queue: new Int32Array(0), length: 0 };

export class Reporter {
  /** For a note with a layout of its own: fill this, then `send`. */
  readonly words = new IntList();
  private readonly sink: EventSink;
  private readonly added = new IntList();
  private readonly lemma = new Int32Array(2);

  constructor(sink: EventSink) {
    this.sink = sink;
  }

  /** The clause goes with the next `stamping`. */
  add(u: Literal, v: Literal): void {
    this.added.push(u);
    this.added.push(v);
  }

  stamping(topic: string, literal: Literal, stamps = NO_STAMPS, other = 0, score = 0): void {
    const { words, added } = this;
    words.push(stamps.degree);
    words.push(stamps.clash);
    words.push(other);
    words.push(wordFor(score));
    words.push(wordFor(stamps.weight));
    words.push(added.length);
    for (let i = 0; i < added.length; i++) words.push(added.items[i]);
    for (let i = 0; i < stamps.length; i++) words.push(stamps.queue[i]);
    added.length = 0;
    this.send(topic, literal);
  }

  amounts(topic: string, literal: Literal, ...amounts: number[]): void {
    for (const amount of amounts) this.words.push(wordFor(amount));
    this.send(topic, literal);
  }

  send(topic: string, literal: Literal): void {
    this.sink.note(topic, literal, this.words.items, this.words.length);
    this.words.length = 0;
  }

  /** A lemma of one or two literals, for a proof. */
  justify(u: Literal, v: Literal = FALSE): void {
    if (!this.sink.wantsProof) return;
    this.lemma[0] = u;
    this.lemma[1] = v;
    this.sink.justify(this.lemma, v === FALSE ? 1 : 2);
  }
}
