import * as v from 'valibot';
import type { Setup } from '../../run/setup.ts';
import { SETUP } from '../../run/setup-schema.ts';

const KEY = 'dilemma.work';
const VERSION = 1;
/** localStorage is written at once, so nothing is lost to a quick reload, but it is small. Longer texts go to IndexedDB. */
export const LONGEST_LOCAL_TEXT = 500_000;

const SAVED = v.object({
  ...SETUP.entries,
  version: v.literal(VERSION),
  /** Null where the text is in IndexedDB, under the same key. */
  input: v.nullable(v.string()),
});

/** Tells this tab's saves from another's. */
const TAB = Math.random().toString(36).slice(2);

/** What this tab last read or wrote. Anything else in the storage is another tab's. */
let known: { stored: string; input?: string } | undefined;
let longTextSaved: string | undefined;
let saves = 0;

/** Rejects where the browser's storage is full or blocked. */
export async function saveWork(setup: Setup): Promise<void> {
  const isLong = setup.input.length > LONGEST_LOCAL_TEXT;
  const save = ++saves;
  const found = localStorage.getItem(KEY);
  if (found !== null && found !== known?.stored) await keepOthers(found, setup.input);
  if (isLong && longTextSaved !== setup.input) {
    await (await import('idb-keyval')).set(KEY, setup.input);
    longTextSaved = setup.input;
  }
  if (save !== saves) return;
  const stored = JSON.stringify({ version: VERSION, ...setup, input: isLong ? null : setup.input, tab: TAB });
  localStorage.setItem(KEY, stored);
  known = { stored, input: setup.input };
}

/** There is one place for the current work, so another tab's text moves to the named work before it is replaced. */
async function keepOthers(stored: string, ours: string): Promise<void> {
  const theirs = await readWork(stored).catch(() => undefined);
  if (!theirs || theirs.input === ours || theirs.input === known?.input) return;
  (await import('./other-tabs.ts')).keepOtherTabsWork(theirs, String(JSON.parse(stored).tab));
}

/** Rejects where there is saved work that cannot be read. */
export async function loadWork(): Promise<Setup | undefined> {
  let stored: string | null;
  try {
    stored = localStorage.getItem(KEY);
  } catch {
    return undefined;
  }
  if (stored === null) return undefined;
  const work = await readWork(stored);
  known = { stored, input: work.input };
  return work;
}

/** What cannot be read is first copied aside, so saving will not erase it. */
async function readWork(stored: string): Promise<Setup> {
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
