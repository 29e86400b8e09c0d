export type Packing = 'gzip' | 'xz' | 'bzip2';

const UNPACK = 'Unpack it first: only gzip, xz and bzip2 are unpacked here.';
const COPY = 'Paste the formula itself, or save it as plain text.';
const TAR_MARK_AT = 257;

const FOREIGN: readonly (readonly [magic: string, name: string, mend: string])[] = [
  ['PK\x03\x04', 'a zip archive or an Office document', 'Take the formula out of it, as plain text.'],
  ['PK\x05\x06', 'a zip archive', UNPACK],
  ["7z\xbc\xaf'\x1c", 'a 7z archive', UNPACK],
  ['Rar!\x1a\x07', 'a RAR archive', UNPACK],
  ['\x28\xb5\x2f\xfd', 'a Zstandard (zstd) file', UNPACK],
  ['\x04\x22\x4d\x18', 'an LZ4 file', UNPACK],
  ['LZIP\x01', 'an lzip file', UNPACK],
  ['\x5d\0\0', 'an LZMA file', UNPACK],
  ['\x1f\x9d', 'a Unix compress (.Z) file', UNPACK],
  ['%PDF-', 'a PDF', COPY],
  ['{\\rtf', 'rich text (RTF)', COPY],
  ['\xd0\xcf\x11\xe0', 'an Office document', COPY],
  ['\x89PNG', 'a PNG image', COPY],
  ['\xff\xd8\xff', 'a JPEG image', COPY],
  ['\xff\xfe\0\0', 'UTF-32 text', 'Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'UTF-32 text', 'Save it as UTF-8.'],
];

/** The first bytes, one character each. */
const openingOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, TAR_MARK_AT + 8));

export function packingOf(bytes: Uint8Array): Packing | undefined {
  const opening = openingOf(bytes);
  if (opening.startsWith('\x1f\x8b')) return 'gzip';
  if (opening.startsWith('\xfd7zXZ')) return 'xz';
  // "BZh9" could also start a name, so the mark of a block or of the end must follow, as far as the file goes.
  const mark = opening.slice(4, 10);
  const isMark = '1AY&SY'.startsWith(mark) || '\x17rE8P\x90'.startsWith(mark);
  return /^BZh[1-9]/.test(opening) && isMark ? 'bzip2' : undefined;
}

/** Why the file is refused, if its first bytes give away a format that is not read. */
export function foreignFormatOf(bytes: Uint8Array): string | undefined {
  const opening = openingOf(bytes);
  if (opening.startsWith('ustar\0', TAR_MARK_AT) || opening.startsWith('ustar  \0', TAR_MARK_AT)) {
    return 'This is a tar archive, which may hold many files. Unpack it, and open one of them.';
  }
  const found = FOREIGN.find(([magic]) => opening.startsWith(magic));
  return found && `This is ${found[1]}. ${found[2]}`;
}
