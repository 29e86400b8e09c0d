import * as v from 'valibot';
import type { Setup } from '../../run/setup.ts';
import { SETUP } from '../../run/setup-schema.ts';
import { LONGEST_LOCAL_TEXT } from './saved-work.ts';

const KEY = 'dilemma.replaced';

const STORED = v.object({
  version: v.literal(1),
  setup: SETUP,
  by: v.string(),
  standIn: v.string(),
});

/** The user's own work, while something else stands in its place. */
export interface Replaced {
  readonly setup: Setup;
  /** Names what replaced it. */
  readonly by: string;
}

/** Enough to notice that another tab has saved a different text since. */
const markOf = (text: string): string => `${text.length} ${text.slice(0, 2000)}`;

/** It is kept with the tab, so that Undo outlasts a reload. Where it does not fit, Undo lasts until then. */
export function storeReplaced(replaced: Replaced | undefined, standIn: string): void {
  try {
    sessionStorage.removeItem(KEY);
    if (replaced && replaced.setup.input.length <= LONGEST_LOCAL_TEXT)
      sessionStorage.setItem(KEY, JSON.stringify({ version: 1, ...replaced, standIn: markOf(standIn) }));
  } catch {}
}

/** What this text stands in for, if anything. */
export function loadReplaced(standIn: string): Replaced | undefined {
  try {
    const stored = v.parse(STORED, JSON.parse(sessionStorage.getItem(KEY) ?? ''));
    return stored.standIn === markOf(standIn) ? { setup: stored.setup, by: stored.by } : undefined;
  } catch {
    return undefined;
  }
}
