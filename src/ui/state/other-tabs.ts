import type { Setup } from '../../run/setup.ts';
import { saveItem, useLibrary } from './library.ts';
import { getState, notify, setState } from './store.ts';

const NAME = 'From another tab';

/** Each tab has one such entry, however often the two take turns. One that the user has renamed is theirs, and stays. */
export function keepOtherTabsWork(run: Setup, tab: string): void {
  const suffix = `-tab-${tab}`;
  const earlier = useLibrary
    .getState()
    .entries.find(({ id, item }) => id.endsWith(suffix) && item.name.startsWith(NAME));
  const name = `${NAME}, ${new Date().toLocaleString()}`;
  const id = saveItem({ kind: 'work', name, run, step: 0 }, earlier?.id ?? Date.now().toString(36) + suffix);
  const action = { label: 'Show saved work', perform: () => setState({ dialog: 'saved', notice: undefined }) };
  if (!useLibrary.getState().entries.some((entry) => entry.id === id && !entry.isUnsaved)) {
    const text = 'Another tab’s text has been replaced in this browser’s storage, and there was no room for a copy.';
    notify({ tone: 'error', text, action });
  } else if (!earlier && !getState().notice) {
    notify({ tone: 'info', text: 'Another tab had a different text. It is kept under Saved work.', action });
  }
}
