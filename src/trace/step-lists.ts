import { IntList } from '../logic/int-list.ts';

const CHUNK_BITS = 14;
const CHUNK = 1 << CHUNK_BITS;
/** A block is the address of the step before it, and then steps. */
const BLOCK = 8;

/**
 * A growing list of steps for each of very many keys, as chains of blocks that never move. An array each would take 200
 * bytes more, and one growing pool would for a moment take three times its size.
 */
export class StepLists {
  private readonly chunks: Int32Array[] = [];
  private used = 0;
  /** By key: the address of its latest step, or 0. */
  private readonly latest = new IntList();

  get bytes(): number {
    return 4 * CHUNK * this.chunks.length + this.latest.items.byteLength;
  }

  push(key: number, step: number): void {
    const { latest } = this;
    while (latest.length <= key) latest.push(0);
    const last = latest.items[key];
    const address = (last === 0 || last % BLOCK === BLOCK - 1 ? this.openBlock(last) : last) + 1;
    this.chunks[address >> CHUNK_BITS][address & (CHUNK - 1)] = step;
    latest.items[key] = address;
  }

  /** The key's last step up to and including this one. */
  lastUpTo(key: number, step: number): number | undefined {
    for (let address = key < this.latest.length ? this.latest.items[key] : 0; address > 0; ) {
      const chunk = this.chunks[address >> CHUNK_BITS];
      let at = address & (CHUNK - 1);
      for (; at % BLOCK > 0; at--) if (chunk[at] <= step) return chunk[at];
      address = chunk[at];
    }
    return undefined;
  }

  private openBlock(previous: number): number {
    const address = this.used;
    if (address % CHUNK === 0) this.chunks.push(new Int32Array(CHUNK));
    this.chunks[address >> CHUNK_BITS][address & (CHUNK - 1)] = previous;
    this.used += BLOCK;
    return address;
  }
}
