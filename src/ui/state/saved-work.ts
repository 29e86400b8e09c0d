import * as v from 'valibot';
import type { Setup } from '../../run/setup.ts';

const KEY = 'dilemma.work';
const VERSION = 1;
/** localStorage is written at once, so nothing is lost to a quick reload, but it is small. Longer texts go to IndexedDB. */
const LONGEST_LOCAL_TEXT = 500_000;

const SAVED = v.object({
  version: v.literal(VERSION),
  /** Null where the text is in IndexedDB, under the same key. */
  input: v.nullable(v.string()),
  goal: v.picklist(['sat', 'valid']),
  algorithm: v.string(),
  settings: v.record(v.string(), v.string()),
  choose: v.string(),
  seed: v.number(),
  detail: v.picklist(['steps', 'fine']),
});

let longTextSaved: string | undefined;
let saves = 0;

/** Rejects where the browser's storage is full or blocked. */
export async function saveWork(setup: Setup): Promise<void> {
  const isLong = setup.input.length > LONGEST_LOCAL_TEXT;
  const save = ++saves;
  if (isLong && longTextSaved !== setup.input) {
    await (await import('idb-keyval')).set(KEY, setup.input);
    longTextSaved = setup.input;
  }
  if (save === saves)
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...setup, input: isLong ? null : setup.input }));
}

/** Rejects where there is saved work that cannot be read. That work is first copied aside, so saving will not erase it. */
export async function loadWork(): Promise<Setup | undefined> {
  let stored: string | null;
  try {
    stored = localStorage.getItem(KEY);
  } catch {
    return undefined;
  }
  if (stored === null) return undefined;
  try {
    const { version: _version, input, ...method } = v.parse(SAVED, JSON.parse(stored));
    if (input !== null) return { ...method, input };
    longTextSaved = v.parse(v.string(), await (await import('idb-keyval')).get(KEY));
    return { ...method, input: longTextSaved };
  } catch (error) {
    localStorage.setItem(`${KEY}.unreadable`, stored);
    throw error;
  }
}
