import { type Character, characterOf, PLAIN_COLUMNS } from './characters.ts';
import { HIGH_FACTOR, LOW_FACTOR, mixed } from './fingerprint.ts';
import { NEWLINE } from './plain-text.ts';
import {
  BACKTRACKS,
  BEGINS,
  BETWEEN_TOKENS,
  EFFECT_BITS,
  KIND_SHIFT,
  MAY_YIELD,
  MIXES,
  MOVES,
  moveFrom,
  ROW_BITS,
  YIELDS,
} from './token-automaton.ts';

/** An entry is a token's kind, its span, and the halves of its fingerprint. */
export const [KIND, START, END, HIGH, LOW, ENTRY] = [0, 1, 2, 3, 4, 5];

/** Pieces start short, since many callers want only a token or two. */
const [SHORTEST_PIECE, LONGEST_PIECE] = [8, 4096];

const [LETTER_V, LOWER_CASE] = [118, 32];

/** The piece being scanned. An array is read three times as fast as a string. */
const UNITS = new Uint16Array(LONGEST_PIECE);
const BYTES = new Uint8Array(LONGEST_PIECE);
const encoder = new TextEncoder();

/** Runs the automaton over a text, and gives its tokens in batches. */
export class Scanner {
  /** The latest batch. After it stands the token to backtrack to, if there is one. */
  entries = new Int32Array(ENTRY);
  length = 0;
  text = '';
  private piece = 0;
  private at = 0;
  /** These describe the unfinished token. */
  private row = BETWEEN_TOKENS;
  private start = 0;
  private high = 0;
  private low = 0;

  constructor(text: string, from = 0) {
    this.restart(text, from);
  }

  /** Much cheaper than a new scanner. */
  restart(text: string, from: number): void {
    this.text = text;
    this.at = from;
    this.piece = SHORTEST_PIECE;
    this.row = BETWEEN_TOKENS;
    this.length = 0;
  }

  /** Tells whether there is another batch. */
  scan(): boolean {
    const { text, entries, length } = this;
    for (let part = 0; part < ENTRY; part++) entries[part] = entries[length + part];
    this.length = 0;
    while (this.length === 0 && this.at <= text.length) {
      if (this.entries.length <= this.piece * ENTRY) this.grow();
      this.scanPiece(loadUnits(text, this.at, this.piece));
      this.piece = Math.min(2 * this.piece, LONGEST_PIECE);
    }
    return this.length > 0;
  }

  private grow(): void {
    const { entries } = this;
    this.entries = new Int32Array((this.piece + 1) * ENTRY);
    this.entries.set(entries);
  }

  private scanPiece(units: number): void {
    const { text, entries } = this;
    const base = this.at | 0;
    let row = this.row | 0;
    let start = this.start | 0;
    let high = this.high | 0;
    let low = this.low | 0;
    let length = 0;
    let i = 0;
    while (i < units) {
      const code = UNITS[i];
      let move = MOVES[row + PLAIN_COLUMNS[code]];
      if ((move & EFFECT_BITS) === MIXES) {
        high = mixed(high, HIGH_FACTOR, code);
        low = mixed(low, LOW_FACTOR, code);
        row = move & ROW_BITS;
        i++;
        continue;
      }
      let unusual: Character | undefined;
      if (move === 0) {
        unusual = characterOf(text.codePointAt(base + i) ?? code);
        move = moveFrom(row, unusual.column) | 0;
      }
      row = move & ROW_BITS;
      if (move & (YIELDS | MAY_YIELD)) {
        entries[length + KIND] = move >> KIND_SHIFT;
        entries[length + START] = start;
        entries[length + END] = base + i;
        entries[length + HIGH] = high;
        entries[length + LOW] = low;
        if (move & YIELDS) length += ENTRY;
        else if (i + 1 < units && MOVES[row + PLAIN_COLUMNS[UNITS[i + 1]]] === BACKTRACKS) {
          // Seeing that coming saves reading each of a run of minus signs three times.
          length += ENTRY;
          move = moveFrom(BETWEEN_TOKENS, PLAIN_COLUMNS[code]);
          row = move & ROW_BITS;
        }
      } else if (move === BACKTRACKS) {
        i = entries[length + END] - base;
        length += ENTRY;
        if (i < 0) break;
        continue;
      }
      if (move & BEGINS) {
        start = base + i;
        high = low = 0;
      }
      i++;
      if ((move & MIXES) === 0) continue;
      if (unusual === undefined) {
        high = mixed(high, HIGH_FACTOR, code);
        low = mixed(low, LOW_FACTOR, code);
      } else {
        high = mixed(high, unusual.high.times, unusual.high.plus);
        low = mixed(low, unusual.low.times, unusual.low.plus);
        i += unusual.units - 1;
      }
    }
    this.at = base + i;
    this.row = row;
    this.start = start;
    this.high = high;
    this.low = low;
    this.length = length;
  }
}

/** A plain character is its own fingerprint. */
export const holdsLetterV = (entries: Int32Array, entry: number): boolean =>
  (entries[entry + LOW] | LOWER_CASE) === LETTER_V && entries[entry + END] === entries[entry + START] + 1;

/** Returns how many there are. A newline after the text ends its last token. */
function loadUnits(text: string, from: number, most: number): number {
  const length = Math.min(most, text.length - from);
  const isAscii =
    length === LONGEST_PIECE && encoder.encodeInto(text.slice(from, from + length), BYTES).read === length;
  if (isAscii) UNITS.set(BYTES);
  else for (let i = 0; i < length; i++) UNITS[i] = text.charCodeAt(from + i);
  if (length === most) return length;
  UNITS[length] = NEWLINE;
  return length + 1;
}
