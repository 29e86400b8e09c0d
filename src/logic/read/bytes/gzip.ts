import { Gunzip } from 'fflate';
import { crc32, uint32At } from './crc32.ts';
import type { Unpacked } from './unpacked.ts';

/** Deflate expands at most about a thousandfold, so one slice overshoots the limit by 16 MB at most. */
const SLICE = 16 * 1024;

export function unpack(bytes: Uint8Array, output: Unpacked): void {
  let memberStart = 0;
  // fflate skips the checksum and the length that end each member, so it would let damage through.
  const checkMember = (end: number): void => {
    const member = output.view(memberStart);
    if (uint32At(bytes, end - 8) !== crc32(member) || uint32At(bytes, end - 4) !== member.length) {
      throw new Error('A member does not match its checksum.');
    }
    memberStart = output.length;
  };

  const gunzip = new Gunzip((chunk) => output.write(chunk));
  gunzip.onmember = checkMember;
  for (let at = 0; at < bytes.length; at += SLICE) {
    gunzip.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  }
  checkMember(bytes.length);
}
