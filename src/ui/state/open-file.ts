import { transfer } from 'comlink';
import { MAX_TEXT_BYTES } from '../../logic/limits.ts';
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
  const refuse = (why: string): void => notify({ tone: 'error', text: `${file.name} was not opened: ${why}` });
  // One byte past the limit is enough for the reader to refuse the file.
  const buffer = await file
    .slice(0, MAX_TEXT_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (!buffer) return refuse('it cannot be read');
  setState({ reading: 'unpacking' });
  const unpacked = await ask(async (api) => api.unpack(transfer(new Uint8Array(buffer), [buffer])), false);
  if (unpacked && 'text' in unpacked) return replaceText(unpacked.text, file.name);
  if (getState().reading === 'unpacking') setState({ reading: undefined });
  // A solver that is stopped or lost says so itself.
  if (unpacked) refuse(unpacked.refusal);
}
