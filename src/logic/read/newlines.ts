const PIECE = 4096;
/** Room for a piece as UTF-8, in which a newline's byte is never part of another character. */
const WORDS = new Int32Array(PIECE);
const BYTES = new Uint8Array(WORDS.buffer);
const encoder = new TextEncoder();

/** How many there are, and where the last one is. A search for each of millions would take half a second. */
export function newlinesBetween(text: string, from: number, to: number): { count: number; last: number } {
  let [count, last] = [0, -1];
  for (let at = from; at < to; at += PIECE) {
    const piece = text.slice(at, Math.min(at + PIECE, to));
    if (!piece.includes('\n')) continue;
    count += countIn(piece);
    last = at + piece.lastIndexOf('\n');
  }
  return { count, last };
}

/** Four bytes at a time. */
function countIn(piece: string): number {
  const { written } = encoder.encodeInto(piece, BYTES);
  BYTES.fill(0, written, written + 3);
  let count = 0;
  for (let word = 0; 4 * word < written; word++) {
    const zeroAtNewlines = WORDS[word] ^ 0x0a0a0a0a;
    const topBitAtNewlines = ~(((zeroAtNewlines & 0x7f7f7f7f) + 0x7f7f7f7f) | zeroAtNewlines) & 0x80808080;
    // The product adds the four bytes up in its highest.
    count += Math.imul(topBitAtNewlines >>> 7, 0x01010101) >>> 24;
  }
  return count;
}
