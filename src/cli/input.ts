import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { MAX_TEXT_BYTES } from '../logic/limits.ts';
import { describeDiagnostic, type Problem } from '../logic/problem.ts';
import { decodeBytes } from '../logic/read/decode.ts';
import { readProblem } from '../logic/read/read.ts';
import { SetupError } from '../solvers/settings.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const describeFileError = ({ code = '', message }: NodeJS.ErrnoException): string => REASONS[code] ?? message;

/** Stops one piece past `limit`, so that an endless stream is refused too. */
export async function readBytes(file: string, limit: number): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of file === '-' ? process.stdin : await streamOf(file, limit)) {
      pieces.push(piece);
      size += piece.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw new SetupError(`cannot read ${file}: ${describeFileError(error as NodeJS.ErrnoException)}`);
  }
  return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
}

/** A file of known size comes as one piece, which saves copying it. */
async function streamOf(file: string, limit: number): Promise<AsyncIterable<Buffer>> {
  const { size } = await stat(file);
  return createReadStream(file, { highWaterMark: Math.max(Math.min(size, limit + 1), 1 << 16) });
}

export async function readInput(file: string): Promise<{ problem: Problem; warnings: string[] }> {
  const decoded = await decodeBytes(await readBytes(file, MAX_TEXT_BYTES));
  const reading = decoded.ok ? readProblem(decoded.text) : decoded;
  if (!reading.ok)
    throw new SetupError(`${file === '-' ? 'standard input' : file}: ${describeDiagnostic(reading.error)}`);
  return { problem: reading.problem, warnings: reading.warnings.map(describeDiagnostic) };
}
