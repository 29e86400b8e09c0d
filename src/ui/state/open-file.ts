import { transfer } from 'comlink';
import { LONGEST_UNREAD_TEXT, MAX_TEXT_BYTES } from '../../logic/limits.ts';
import { followAddress } from './address.ts';
import { useRoute } from './route.ts';
import { ask } from './solver.ts';
import { getState, notify, setState } from './store.ts';
import { replaceText } from './work.ts';

export async function openFile(file: File): Promise<void> {
  if (/\.dilemma\b.*\.json$/i.test(file.name)) {
    if (useRoute.getState().page !== 'lessons') setState({ dialog: 'saved' });
    return (await import('./library.ts')).importFile(file);
  }
  if (useRoute.getState().page !== undefined) {
    history.pushState(null, '', '#');
    await followAddress();
  }
  // One byte past the limit is enough for the reader to refuse the file.
  const buffer = await file
    .slice(0, MAX_TEXT_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  return buffer ? openBytes(new Uint8Array(buffer), file.name) : refuse(file.name, 'it cannot be read');
}

/** `text` is the whole text as the paste would leave it. */
export async function openPasted(text: string): Promise<void> {
  const name = 'What you pasted';
  if (text.length <= LONGEST_UNREAD_TEXT) return replaceText(text.replace(/\r\n?/g, '\n'), name);
  // Room for one character past the limit.
  const bytes = new Uint8Array(MAX_TEXT_BYTES + 4);
  const { written } = new TextEncoder().encodeInto(text, bytes);
  return openBytes(bytes.subarray(0, written), name);
}

const refuse = (name: string, why: string): void => notify({ tone: 'error', text: `${name} was not opened: ${why}` });

async function openBytes(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<void> {
  setState({ reading: 'unpacking' });
  const unpacked = await ask(async (api) => api.unpack(transfer(bytes, [bytes.buffer])), false);
  if (unpacked && 'text' in unpacked) return replaceText(unpacked.text, name);
  if (getState().reading === 'unpacking') setState({ reading: undefined });
  // A solver that is stopped or lost says so itself.
  if (unpacked) refuse(name, unpacked.refusal);
}
