/** The numbers of a proof file, text or binary. Whatever is malformed is rejected with its place. */
import { headerOf, type Proof, Rejection } from './proof.ts';
import { Words } from './words.ts';

const [NEWLINE, SPACE, MINUS, ZERO, NINE, ADD, COMMENT, DELETE] = Array.from('\n -09acd', (each) => each.charCodeAt(0));
const HIGHEST_NUMBER = 2 ** 31 - 1;
const CUT_SHORT = 'the file ends in the middle of a step';

export abstract class Scanner {
  abstract readonly unit: 'line' | 'byte';
  protected readonly bytes: Uint8Array;
  protected at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Lines count from 1, and bytes from 0. */
  abstract get place(): number;
  /** Moves to the next step, if there is one. */
  abstract hasStep(): boolean;
  /** Reads the mark that tells a deletion from an addition. */
  abstract isDeletion(): boolean;
  /** Reads how an LRAT step begins: the new clause's id, or undefined for a deletion. */
  abstract lemmaId(): number | undefined;
  /** Whether the file goes on as LRAT and not as DRAT. It uses the scanner up. */
  abstract looksHinted(inputCount: number): boolean;
  protected abstract number(): number;

  /** Appends the numbers before the next 0. */
  readList(target: Words): void {
    for (let number = this.number(); number !== 0; number = this.number()) target.add(number);
  }

  protected reject(what: string): Rejection {
    return new Rejection(`${this.unit} ${this.place}: ${what}`);
  }

  protected signed(magnitude: number, negative: boolean): number {
    if (!(magnitude <= HIGHEST_NUMBER)) throw this.reject(`a number is larger than ${HIGHEST_NUMBER}`);
    return negative ? 0 - magnitude : magnitude;
  }

  protected unexpected(due: string): Rejection {
    if (this.at >= this.bytes.length) return this.reject(CUT_SHORT);
    const byte = this.bytes[this.at];
    const found = byte > SPACE && byte < 127 ? `"${String.fromCharCode(byte)}"` : `the byte ${byte}`;
    return this.reject(`found ${found} where ${due} was due`);
  }
}

const isBlank = (byte: number): boolean => byte === SPACE || (byte >= 9 && byte <= 13);

class TextScanner extends Scanner {
  readonly unit = 'line';
  private line = 1;

  constructor(bytes: Uint8Array) {
    const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    super(hasByteOrderMark ? bytes.subarray(3) : bytes);
  }

  get place(): number {
    return this.line;
  }

  hasStep(): boolean {
    const { bytes } = this;
    for (let inComment = false; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte === NEWLINE) this.line++;
      inComment = byte === COMMENT || (inComment && byte !== NEWLINE);
      if (!inComment && !isBlank(byte)) return true;
    }
    return false;
  }

  isDeletion(): boolean {
    if (!this.hasStep() || this.bytes[this.at] !== DELETE) return false;
    this.at++;
    return true;
  }

  lemmaId(): number | undefined {
    const id = this.number();
    return this.isDeletion() ? undefined : id;
  }

  /** The first line of LRAT is a deletion after a number, or has a new id and two lists. */
  looksHinted(inputCount: number): boolean {
    if (!this.hasStep() || this.isDeletion()) return false;
    const { line } = this;
    const first = this.number();
    if (first !== 0 && this.isDeletion()) return true;
    if (first <= inputCount) return false;
    this.readList(new Words());
    return this.hasStep() && this.line === line && !this.isDeletion();
  }

  protected number(): number {
    const { bytes } = this;
    if (!this.hasStep()) throw this.reject(CUT_SHORT);
    const negative = bytes[this.at] === MINUS;
    if (negative) this.at++;
    const first = this.at;
    let magnitude = 0;
    for (; this.at < bytes.length && bytes[this.at] >= ZERO && bytes[this.at] <= NINE; this.at++) {
      magnitude = 10 * magnitude + bytes[this.at] - ZERO;
    }
    if (this.at === first || (this.at < bytes.length && !isBlank(bytes[this.at]))) throw this.unexpected('a digit');
    return this.signed(magnitude, negative);
  }
}

/** A step is "a" or "d", then numbers: twice the magnitude plus the sign, seven bits to a byte, the lowest first. */
class BinaryScanner extends Scanner {
  readonly unit = 'byte';

  get place(): number {
    return this.at;
  }

  hasStep(): boolean {
    return this.at < this.bytes.length;
  }

  isDeletion(): boolean {
    if (!isMark(this.bytes[this.at])) throw this.unexpected('"a" or "d"');
    return this.bytes[this.at++] === DELETE;
  }

  lemmaId(): number | undefined {
    return this.isDeletion() ? undefined : this.number();
  }

  /** In DRAT a mark follows every 0. In LRAT hints follow a lemma's literals, and can pass for a mark only by chance. */
  looksHinted(inputCount: number): boolean {
    for (let lemmas = 0; lemmas < 8 && this.hasStep(); ) {
      const id = this.lemmaId();
      if (id !== undefined && id <= inputCount) return false;
      this.readList(new Words());
      if (id === undefined) continue;
      if (this.hasStep() && !isMark(this.bytes[this.at])) return true;
      if (this.hasStep()) this.readList(new Words());
      lemmas++;
    }
    return false;
  }

  protected number(): number {
    let coded = 0;
    for (let weight = 1; ; weight *= 128) {
      if (!this.hasStep()) throw this.reject(CUT_SHORT);
      const byte = this.bytes[this.at++];
      coded += (byte & 127) * weight;
      if (byte < 128) return this.signed(Math.floor(coded / 2), coded % 2 === 1);
    }
  }
}

const isMark = (byte: number): boolean => byte === ADD || byte === DELETE;

/** Every binary step ends in a zero byte, and text has none. */
export function scannerFor(bytes: Uint8Array): Scanner {
  return isMark(bytes[0]) && bytes.includes(0) ? new BinaryScanner(bytes) : new TextScanner(bytes);
}

export function readDrat(scanner: Scanner): Proof {
  const words = new Words();
  const places = new Words();
  while (scanner.hasStep()) {
    places.add(scanner.place);
    const deletion = scanner.isDeletion();
    const header = words.size;
    words.add(0);
    scanner.readList(words);
    words.data[header] = headerOf(words.size - header - 1, deletion);
  }
  return { words: words.filled, places: { unit: scanner.unit, ofStep: places.filled } };
}
