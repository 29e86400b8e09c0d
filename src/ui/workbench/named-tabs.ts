import { useStore } from '../state/store.ts';
import { arrangement, NARRATION, phaseOf, type Slot } from './arrangement.ts';
import type { Tab } from './Pane.tsx';

/** These show steps that are still to come. */
const FORESEEING = ['steps', 'charts'];
/** These take turns in the pane that explains a step. */
const EXPLAINING = ['rule', 'resolution', 'watches', 'answer'];

/** The workbench's panes, for a screen that shows only some views and has its own place for text. */
export function useSlots(): Slot[] {
  const info = useStore((store) => store.info);
  const isVeiled = useStore(({ horizon }) => horizon !== undefined);
  const isShown = (tab: Tab): boolean =>
    tab !== NARRATION && tab.id !== 'input' && !(isVeiled && FORESEEING.includes(tab.id));
  return arrangement(info, useStore(phaseOf))
    .flatMap(({ slots }) => slots)
    .map((slot) => ({ ...slot, tabs: slot.tabs.filter(isShown) }))
    .filter(({ tabs }) => tabs.length > 0);
}

export const tabsIn = (slots: readonly Slot[], slot: string): readonly Tab[] =>
  slots.find(({ id }) => id === slot)?.tabs ?? [];

/** A name is a tab's, or a pane's for its first tab. One that this step lacks gives the main picture. */
export function tabNamed(slots: readonly Slot[], name = 'picture'): Tab {
  const named = slots.flatMap(({ tabs }) => tabs).find(({ id }) => id === name);
  return named ?? tabsIn(slots, EXPLAINING.includes(name) ? 'why' : name)[0] ?? tabsIn(slots, 'picture')[0];
}
