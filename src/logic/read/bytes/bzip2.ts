import Bunzip from 'seek-bzip';
import { bzip2Crc32 } from './crc32.ts';
import type { Unpacked } from './unpacked.ts';

const PIECE = 1 << 12;
const LONGEST_RUN = 255;

export function unpack(bytes: Uint8Array, output: Unpacked): void {
  let at = 0;
  // Given plain bytes, the library takes their end for the end of the data. This input makes that an error.
  const input = {
    readByte(): number {
      if (at === bytes.length) throw new Error('The stream is cut short.');
      return bytes[at++];
    },
    read(buffer: Uint8Array, offset: number, length: number): number {
      for (let i = 0; i < length; i++) buffer[offset + i] = input.readByte();
      return length;
    },
  };
  const blocks: { end: number; checksum: number }[] = [];
  withBuffer(() => {
    while (at < bytes.length) {
      const stream = new Bunzip(input);
      while (stream._init_block()) {
        writeBlock(stream, output);
        blocks.push({ end: output.length, checksum: stream.targetBlockCRC });
      }
      if (stream.reader.read(32) >>> 0 !== stream.streamCRC) throw new Error('A stream does not match its checksum.');
    }
  });
  // Checksums come last, so that a file past the limit does not wait for them.
  blocks.forEach(({ end, checksum }, i) => {
    if (bzip2Crc32(output.view().subarray(blocks[i - 1]?.end, end)) !== checksum) {
      throw new Error('A block does not match its checksum.');
    }
  });
}

/**
 * Follows the block's chain of bytes, in which four equal ones are followed by a count of further copies. The library's
 * own loop for this makes two calls for every byte that it writes. These fields are its insides, so its version is pinned.
 */
function writeBlock({ dbuf: chain, writePos, writeCount }: Bunzip, output: Unpacked): void {
  const piece = new Uint8Array(PIECE + LONGEST_RUN);
  let length = 0;
  for (let left = writeCount, link = writePos, previous = -1, run = 0; left > 0; left--) {
    const byte = chain[link] & 0xff;
    link = chain[link] >>> 8;
    if (run === 4) {
      piece.fill(previous, length, length + byte);
      length += byte;
      run = 0;
    } else {
      piece[length++] = byte;
      run = byte === previous ? run + 1 : 1;
      previous = byte;
    }
    if (length < PIECE) continue;
    output.write(piece.subarray(0, length));
    length = 0;
  }
  output.write(piece.subarray(0, length));
}

/** All that the library asks of Node's Buffer. */
class HexBytes extends Uint8Array {
  override toString(): string {
    return Array.from(this, (byte) => byte.toString(16).padStart(2, '0')).join('');
  }
}

/**
 * The library calls `new Buffer`, which browsers lack and Node warns of. It gets a stand-in for the length of one
 * synchronous call, so no other code can see it.
 */
function withBuffer(work: () => void): void {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'Buffer');
  Object.defineProperty(globalThis, 'Buffer', { value: HexBytes, configurable: true });
  try {
    work();
  } finally {
    if (original) Object.defineProperty(globalThis, 'Buffer', original);
    else Reflect.deleteProperty(globalThis, 'Buffer');
  }
}
