import bunzip from 'seek-bzip';
import type { Unpacked } from './unpacked.ts';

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
  withBuffer(() => {
    while (at < bytes.length) bunzip.decode(input, output);
  });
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
