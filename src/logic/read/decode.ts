import { MAX_TEXT_BYTES } from '../limits.ts';
import type { Diagnostic } from '../problem.ts';
import { decodeText } from './bytes/encodings.ts';
import { foreignFormatOf, type Packing, packingOf } from './bytes/signatures.ts';
import { Unpacked } from './bytes/unpacked.ts';
import { locate, Refusal, TOO_MUCH_TEXT } from './diagnostics.ts';

export type Decoding =
  { readonly ok: true; readonly text: string } | { readonly ok: false; readonly error: Diagnostic };

type Unpack = (bytes: Uint8Array, output: Unpacked) => void | Promise<void>;

const UNPACKERS: Record<Packing, () => Promise<{ unpack: Unpack }>> = {
  gzip: () => import('./bytes/gzip.ts'),
  xz: () => import('./bytes/xz.ts'),
  bzip2: () => import('./bytes/bzip2.ts'),
};

/** The text of a file, unpacked if need be, with \n for its line ends and no byte-order mark. Never throws. */
export async function decodeBytes(bytes: Uint8Array): Promise<Decoding> {
  try {
    const packing = packingOf(bytes);
    const content = packing ? await unpackAs(packing, bytes) : bytes;
    const foreign = foreignFormatOf(content);
    if (foreign) throw new Refusal(foreign);
    if (content.length > MAX_TEXT_BYTES) throw new Refusal(TOO_MUCH_TEXT);
    return { ok: true, text: decodeText(content) };
  } catch (thrown) {
    // Anything but a refusal is an unpacker that failed to load, or the engine running out of memory.
    const refusal = thrown instanceof Refusal ? thrown : new Refusal(`The file could not be read (${thrown}).`);
    return { ok: false, error: locate('', [refusal])[0] };
  }
}

async function unpackAs(packing: Packing, bytes: Uint8Array): Promise<Uint8Array> {
  const { unpack } = await UNPACKERS[packing]();
  const output = new Unpacked();
  try {
    await unpack(bytes, output);
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    throw new Refusal(`This ${packing} file is damaged or cut short, so none of it was read. Fetch or pack it again.`);
  }
  const content = output.view();
  const inner = packingOf(content);
  if (inner) throw new Refusal(`This file is packed twice, ${inner} inside ${packing}. Unpack it once first.`);
  return content;
}
