import { deflateSync, Inflate } from 'fflate';
import { MAX_TEXT_BYTES } from '../logic/limits.ts';
import { SetupError } from '../solvers/settings.ts';

/** Deflate expands at most a thousandfold, so input fed in such pieces cannot run far past the limit. */
const PIECE = 4096;

/** A link's `z`: the text as UTF-8, raw deflate, then base64url with no padding. */
export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export function unpack(packed: string): string {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MAX_TEXT_BYTES) throw new SetupError(`its input unpacks to more than ${MAX_TEXT_BYTES / 2 ** 20} MB`);
    chunks.push(chunk);
  });
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    if (bytes.length === 0) throw new Error('no data');
    for (let at = 0; at < bytes.length; at += PIECE)
      inflate.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode();
  } catch (error) {
    throw error instanceof SetupError ? error : new SetupError('its compressed input is cut short or altered');
  }
}
