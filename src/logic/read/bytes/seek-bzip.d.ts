declare module 'seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
  }

  /** One stream, a block at a time. It reads no byte past the stream's end. */
  export default class Bunzip {
    constructor(input: Input);
    /** Decodes the next block as far as its chain, or tells that there is none. */
    _init_block(): boolean;
    /** The chain: each entry is a byte, and above it the place of the next entry. */
    readonly dbuf: Uint32Array;
    readonly writePos: number;
    readonly writeCount: number;
    readonly targetBlockCRC: number;
    /** What the blocks' stated checksums add up to. */
    readonly streamCRC: number;
    readonly reader: { read(bits: number): number };
  }
}
