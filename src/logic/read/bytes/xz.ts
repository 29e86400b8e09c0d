import xzDecompress from 'xz-decompress';
import { Refusal } from '../diagnostics.ts';
import { crc32, uint32At } from './crc32.ts';
import type { Unpacked } from './unpacked.ts';

const FOOTER_SIZE = 12;
const CHECK_TYPE_AT = 7;
const SHA_256 = 10;
const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export async function unpack(bytes: Uint8Array, output: Unpacked): Promise<void> {
  await WebAssembly.compile(EMPTY_MODULE).catch(() => {
    throw new Refusal('Unpacking xz needs WebAssembly, which this site’s security policy forbids. Unpack it first.');
  });
  for (const stream of streamsOf(bytes)) await unpackStream(stream, output);
}

/** The library stops after one stream and ignores the rest, so the file is cut after each footer. */
function* streamsOf(bytes: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  // Streams, and the zeros that may pad them, come in multiples of four bytes.
  for (let end = 4; end <= bytes.length; end += 4) {
    if (end === start + 4 && uint32At(bytes, start) === 0) {
      start = end;
    } else if (end - start > FOOTER_SIZE && footerEndsAt(bytes, end)) {
      yield bytes.subarray(start, end);
      start = end;
    }
  }
  if (start < bytes.length) throw new Error('The last stream has no footer.');
}

/** A footer is a checksum, the six bytes that it covers, and "YZ". */
const footerEndsAt = (bytes: Uint8Array, end: number): boolean =>
  bytes[end - 2] === 0x59 &&
  bytes[end - 1] === 0x5a &&
  uint32At(bytes, end - FOOTER_SIZE) === crc32(bytes.subarray(end - 8, end - 2));

async function unpackStream(stream: Uint8Array, output: Unpacked): Promise<void> {
  if (stream[CHECK_TYPE_AT] === SHA_256) {
    throw new Refusal('This xz file is checked by SHA-256, which is not supported. Unpack it first.');
  }
  const source = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(stream);
      controller.close();
    },
  });
  const reader = new xzDecompress.XzReadableStream(source).getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) output.write(chunk.value);
  } finally {
    // An abandoned stream would hold the library's one decoder for ever. One that failed has already let it go.
    await reader.cancel().catch(() => undefined);
  }
}
