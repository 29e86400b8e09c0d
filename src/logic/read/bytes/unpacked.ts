import { MAX_TEXT_BYTES } from '../../limits.ts';
import { Refusal, TOO_MUCH_TEXT } from '../diagnostics.ts';

/** What an unpacker has produced so far. It stops the unpacker, by throwing, as soon as that passes the limit. */
export class Unpacked {
  length = 0;
  private bytes = new Uint8Array(1 << 16);

  write(chunk: Uint8Array): void {
    this.reserve(chunk.length);
    this.bytes.set(chunk, this.length);
    this.length += chunk.length;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.bytes.length) return;
    if (needed > MAX_TEXT_BYTES) throw new Refusal(TOO_MUCH_TEXT);
    const larger = new Uint8Array(Math.min(Math.max(needed, 4 * this.bytes.length), MAX_TEXT_BYTES));
    larger.set(this.view());
    this.bytes = larger;
  }
}
