import { create } from 'zustand';
import {
  fileNameOf,
  type Item,
  LIMITS,
  nameOf,
  readItems,
  TOO_LARGE,
  writeItems,
} from '../../course/library/format.ts';
import { counted } from '../../explain/text.ts';
import { download } from '../parts/download.ts';

/** Each item has a key of its own, so tabs that save different things cannot overwrite each other. */
const PREFIX = 'dilemma.saved.';

export interface Entry<Kind extends Item = Item> {
  readonly id: string;
  readonly item: Kind;
  /** The storage refused it, so only this tab has it. */
  readonly isUnsaved?: boolean;
}

/** What is stored but cannot be read. It is left as it is. */
export interface Unreadable {
  readonly id: string;
  readonly text: string;
  readonly why: string;
}

interface Library {
  readonly entries: readonly Entry[];
  readonly unreadable: readonly Unreadable[];
  readonly report?: { readonly tone: 'info' | 'error'; readonly text: string; readonly undo?: () => void };
}

export const useLibrary = create<Library>(() => ({ entries: [], unreadable: [] }));

const unsaved = new Map<string, Item>();
/** Reading is kept by text, so that an item that has not changed stays the same object. */
let read = new Map<string, Entry | Unreadable>();

export const report = (next?: Library['report']): void => useLibrary.setState({ report: next });

/** Ids sort by age. */
const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

function storedTexts(): [id: string, text: string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? '']);
  } catch {
    // Blocked: the first write fails too, and says so.
    return [];
  }
}

function readStored(id: string, text: string): Entry | Unreadable {
  try {
    const [item] = readItems(text);
    return item ? { id, item } : { id, text, why: 'it is empty' };
  } catch (error) {
    return { id, text, why: (error as Error).message };
  }
}

function refresh(): void {
  read = new Map(storedTexts().map(([id, text]) => [id + text, read.get(id + text) ?? readStored(id, text)]));
  const stored = [...read.values()];
  const entries = [
    ...stored.filter((each): each is Entry => 'item' in each && !unsaved.has(each.id)),
    ...Array.from(unsaved, ([id, item]) => ({ id, item, isUnsaved: true })),
  ];
  useLibrary.setState({
    entries: entries.sort((a, b) => a.id.localeCompare(b.id)),
    unreadable: stored.filter((each) => 'why' in each),
  });
}

function store(id: string, item: Item): void {
  try {
    localStorage.setItem(PREFIX + id, writeItems([item]));
    unsaved.delete(id);
  } catch {
    unsaved.set(id, item);
  }
}

/** Returns the id, or undefined for an item that could not be read back, which is refused. */
export function saveItem(item: Item, id = newId()): string | undefined {
  try {
    const text = writeItems([item], 1);
    if (new Blob([text]).size > LIMITS.bytes) throw new Error(TOO_LARGE);
    readItems(text);
  } catch (error) {
    report({ tone: 'error', text: `“${nameOf(item)}” was not saved: ${(error as Error).message}.` });
    return undefined;
  }
  store(id, item);
  report();
  refresh();
  return id;
}

/** The change is made to what is stored now, so it keeps whatever another tab has done meanwhile. */
export function changeItem<Kind extends Item>(seen: Entry<Kind>, change: (item: Kind) => Kind): string | undefined {
  refresh();
  const { entries, unreadable } = useLibrary.getState();
  const { item } = entries.find(({ id }) => id === seen.id) ?? seen;
  return saveItem(change(item as Kind), unreadable.some(({ id }) => id === seen.id) ? newId() : seen.id);
}

export function removeItem({ id, item }: Entry): void {
  unsaved.delete(id);
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Blocked, so it was never there.
  }
  // There may be room now.
  for (const [other, waiting] of unsaved) store(other, waiting);
  refresh();
  report({ tone: 'info', text: `“${nameOf(item)}” is deleted.`, undo: () => saveItem(item, id) });
}

export function exportItems(items: readonly Item[], name = nameOf(items[0])): void {
  download(fileNameOf(name), writeItems(items, 1));
}

/** Adds what the file holds and the library lacks. Nothing is ever replaced. */
export async function importFile(file: File): Promise<void> {
  let items: Item[];
  try {
    if (file.size > LIMITS.bytes) throw new Error(TOO_LARGE);
    items = readItems(await file.text());
  } catch (error) {
    return report({
      tone: 'error',
      text: `${file.name} was not imported: ${(error as Error).message}. Nothing has changed.`,
    });
  }
  const fresh = items.filter((item) => !findItem(item));
  const base = newId();
  for (const [i, item] of fresh.entries()) store(`${base}-${String(i).padStart(3, '0')}`, item);
  refresh();
  const lessons = fresh.filter(({ kind }) => kind === 'lesson').length;
  const known =
    items.length > fresh.length
      ? ` ${counted(items.length - fresh.length, 'item was', 'items were')} here already.`
      : '';
  const added = `${counted(lessons, 'lesson')} and ${counted(fresh.length - lessons, 'piece')} of work`;
  report({ tone: 'info', text: `Imported ${added}.${known}` });
}

export function findItem(item: Item): Entry | undefined {
  const canonical = (each: Item): string => writeItems(readItems(writeItems([each])));
  const alike = useLibrary.getState().entries.filter((entry) => entry.item.name === item.name);
  return alike.find((entry) => canonical(entry.item) === canonical(item));
}

refresh();
window.addEventListener('storage', ({ key }) => {
  if (key !== null && !key.startsWith(PREFIX)) return;
  const id = key?.slice(PREFIX.length) ?? '';
  const ours = unsaved.get(id);
  // Both tabs changed it, and this one could not store its version: both versions stay.
  if (ours && unsaved.delete(id)) store(newId(), { ...ours, name: `${ours.name.slice(0, LIMITS.name - 7)} (copy)` });
  refresh();
});
window.addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());
