import { NEWLINE, RETURN } from './plain-text.ts';

const PIECE = 8192;

/**
 * Replaces characters one for one, so offsets hold. `String.replace` would take seconds and a gigabyte over millions of
 * matches. The \r of a \r\n is never replaced. The characters go into a pattern unescaped, so none may be ASCII
 * punctuation.
 */
export class Replacement {
  private readonly plain = new Uint16Array(0x10000);
  private readonly pattern: RegExp;
  private readonly narrow: readonly string[];

  constructor(groups: readonly (readonly [plain: string, others: string])[]) {
    for (const [plain, others] of groups) {
      for (const other of others) this.plain[other.charCodeAt(0)] = plain.charCodeAt(0);
    }
    const all = groups.flatMap(([, others]) => [...others]);
    this.pattern = new RegExp(`[${rangesAround(all)}](?<!\r(?=\n))`);
    this.narrow = all.filter((character) => character <= '\xff');
  }

  apply(text: string): string {
    // For a text of one byte a character, the first search is free and the others run at the speed of memory.
    if (!/[\u0100-\uffff]/.test(text) && !this.narrow.some((character) => text.includes(character))) return text;
    const first = text.search(this.pattern);
    if (first < 0) return text;
    const pieces = [text.slice(0, first)];
    const codes: number[] = [];
    for (let start = first; start < text.length; start += PIECE) {
      const piece = text.slice(start, start + PIECE);
      pieces.push(this.pattern.test(piece) ? String.fromCharCode.apply(null, this.fill(codes, text, start)) : piece);
    }
    return pieces.join('');
  }

  private fill(codes: number[], text: string, start: number): number[] {
    const { plain } = this;
    const length = Math.min(PIECE, text.length - start);
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(start + i);
      codes[i] =
        plain[code] === 0 || (code === RETURN && text.charCodeAt(start + i + 1) === NEWLINE) ? code : plain[code];
    }
    codes.length = length;
    return codes;
  }
}

/** One range for each block of 256 past Latin-1. V8 takes six times as long over a class of more than 16 ranges. */
function rangesAround(characters: readonly string[]): string {
  const blocks = new Map<number | string, string>();
  for (const character of characters.toSorted()) {
    const block = character.charCodeAt(0) >> 8 || character;
    blocks.set(block, `${blocks.get(block)?.[0] ?? character}-${character}`);
  }
  return [...blocks.values()].join('');
}
