import { Gunzip, gzipSync } from 'fflate';
import { crc32, uint32At } from './crc32.ts';
import type { Unpacked } from './unpacked.ts';

/** Deflate expands at most about a thousandfold, so one slice overshoots the limit by 16 MB at most. */
const SLICE = 16 * 1024;

export function unpack(bytes: Uint8Array, output: Unpacked): void {
  const members: { inputEnd: number; outputEnd: number }[] = [];
  const gunzip = new Gunzip((chunk) => output.write(chunk));
  gunzip.onmember = (inputEnd) => members.push({ inputEnd, outputEnd: output.length });
  for (let at = 0; at < bytes.length; at += SLICE) gunzip.push(bytes.subarray(at, at + SLICE));
  // It tells where a member ends only when another begins, so an empty one is added to find the end of the last.
  gunzip.push(gzipSync(new Uint8Array(0)));
  if (members.at(-1)?.inputEnd !== bytes.length) throw new Error('The last member does not end with the file.');
  // fflate skips the checksum and the length that end each member, so it would let damage through.
  members.forEach(({ inputEnd, outputEnd }, i) => {
    const member = output.view().subarray(members[i - 1]?.outputEnd, outputEnd);
    if (uint32At(bytes, inputEnd - 8) !== crc32(member) || uint32At(bytes, inputEnd - 4) !== member.length) {
      throw new Error('A member does not match its checksum.');
    }
  });
}
