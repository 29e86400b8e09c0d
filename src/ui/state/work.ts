/** The user's text and method: every change to them is run and saved, and none costs them a text of their own. */
import { OPENING_EXAMPLE } from '../../course/opening-example.ts';
import { withChoice } from '../../run/choices.ts';
import { DEFAULT_METHOD, type Method, type Setup } from '../../run/setup.ts';
import { loadReplaced, type Replaced, storeReplaced } from './replaced-work.ts';
import { isEmbedded, useRoute } from './route.ts';
import { startRun } from './running.ts';
import { loadWork, saveWork } from './saved-work.ts';
import { getState, notify, setState, useStore } from './store.ts';

const TYPING_PAUSE_MS = 350;

/** Work that is put away to be brought back as it was. */
interface Shelved {
  readonly setup: Setup;
  readonly step: number;
  readonly isOwnText: boolean;
}

let typingTimer: ReturnType<typeof setTimeout> | undefined;
let warnedOfStorage = false;
/** Whether the text is the user's own, as opposed to an example or a link that they have not touched. */
let isOwnText = false;
let replaced: Replaced | undefined;
/** What the workbench held, while a page borrows it. */
let setAside: Shelved | undefined;
/** The link that the workbench shows until the user changes something, and the saved work that it stands in front of. */
let link: { fragment: string; behind: Shelved; replaced?: Replaced } | undefined;
/** Nothing is solved behind a page: the run starts when the workbench is shown. */
let isRunDue = true;
/** The tab to open for the coming run. It has to wait, because a run of another algorithm resets the tabs. */
let viewDue: string | undefined;

export const currentSetup = (): Setup => ({ ...getState().method, input: getState().input });

const shelve = (): Shelved => ({ setup: currentSetup(), step: getState().target, isOwnText });

function bringBack({ setup: { input, ...method }, step, isOwnText: wasOwnText }: Shelved): void {
  clearTimeout(typingTimer);
  setState({ input, method, target: step, horizon: undefined, tabs: {}, inSync: false, goalIsInherited: false });
  [isOwnText, isRunDue] = [wasOwnText, true];
}

/** The user changed something: it is saved, and a link in the address bar no longer describes the page. */
function keep(): void {
  if (isEmbedded || setAside) return;
  link = undefined;
  if (location.hash && useRoute.getState().page === undefined)
    history.replaceState(null, '', location.pathname + location.search);
  storeReplaced(isOwnText ? undefined : replaced, getState().input);
  saveWork(currentSetup()).catch(() => {
    if (!warnedOfStorage)
      notify({
        tone: 'error',
        text: 'This browser’s storage is full or blocked, so your text will not survive a reload.',
      });
    warnedOfStorage = true;
  });
}

// The goal can also change when the text is read.
useStore.subscribe(({ method, goalIsInherited }, before) => {
  if (goalIsInherited && method.goal !== before.method.goal) keep();
});

useStore.subscribe(({ info }, before) => {
  if (info === before.info || viewDue === undefined) return;
  const all = viewDue;
  viewDue = undefined;
  setState({ tabs: { all, picture: all } });
});

function run({ input, ...method }: Setup, step = 0, goalIsInherited = false): void {
  clearTimeout(typingTimer);
  const inSync = getState().inSync && input === getState().input;
  setState({ input, method, goalIsInherited, inSync, target: step, playing: false });
  isRunDue = false;
  startRun();
}

export function runIfDue(): void {
  if (isRunDue) startRun();
  isRunDue = false;
}

export function editInput(input: string): void {
  const { method } = getState();
  isOwnText = true;
  setState({ input, method: { ...method, choose: '' }, inSync: false, playing: false, highlight: undefined });
  keep();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(() => run(currentSetup(), 0, true), TYPING_PAUSE_MS);
}

/** The user's choices belong to one search, so they go when the method changes. */
export function changeMethod(change: Partial<Method>, step = 0): void {
  run({ ...currentSetup(), choose: '', ...change }, step);
  keep();
}

export function choose(number: number, name: string, step: number): void {
  changeMethod({ choose: withChoice(getState().method.choose, number, name) }, step);
}

/** An example in place of an example changes nothing here: Undo still leads to the user's own text. */
function displace(setup: Setup, by: string, byOwnText: boolean, step = 0): void {
  const changesText = setup.input !== getState().input;
  const own = isOwnText && changesText ? currentSetup() : replaced?.setup;
  const isOwnAgain = own?.input === setup.input;
  isOwnText = byOwnText || isOwnAgain || (isOwnText && !changesText);
  replaced = own && !isOwnAgain ? { setup: own, by } : undefined;
  run(setup, step);
  notify();
  offerUndo();
}

/** If the user has written in the replacement meanwhile, undoing replaces a text of theirs, and can be undone in turn. */
function offerUndo(): void {
  const { setup, by } = replaced ?? {};
  const perform = (): void => {
    replaced = undefined;
    replaceWork(setup as Setup, 'Your earlier text', true);
  };
  setState({
    undo: by ? { tone: 'info', text: `${by} has replaced your text.`, action: { label: 'Undo', perform } } : undefined,
  });
}

/** `by` names the new text, in the notice that offers to undo this. */
export function replaceWork(setup: Setup, by: string, byOwnText = false): void {
  displace(setup, by, byOwnText);
  keep();
}

/** A text of the user's own from elsewhere, such as a file, under the method that they have. */
export function replaceText(input: string, by: string): void {
  replaceWork({ ...currentSetup(), choose: '', input }, by, true);
  setState({ goalIsInherited: true });
}

export const loadExample = (input: string, method: Partial<Method>): void =>
  replaceWork({ ...DEFAULT_METHOD, ...method, input }, 'The example');

/**
 * Shows a page's own run on the workbench. The user's work is set aside until they leave the page, and nothing that
 * they change meanwhile is saved.
 */
export function borrowWorkbench(setup: Setup, step = 0, view?: string): void {
  setAside ??= shelve();
  run(setup, step);
  viewDue = view;
}

export function returnWorkbench(): void {
  if (setAside) bringBack(setAside);
  setAside = undefined;
}

export const shownLink = (): string | undefined => link?.fragment;

/** A link is not saved as the user's work until they change something. */
export function showLink(fragment: string, setup: Setup, step: number, view?: string): void {
  link = { behind: shelve(), replaced, ...link, fragment };
  displace(setup, 'The link', false, step);
  viewDue = view;
}

export function leaveLink(): void {
  if (!link) return;
  bringBack(link.behind);
  [replaced, link] = [link.replaced, undefined];
  offerUndo();
}

/** The saved work, or else the opening example. It is not run yet. */
export async function restoreWork(): Promise<void> {
  const unreadable = (): undefined => {
    notify({
      tone: 'error',
      text: 'Your saved work could not be read; it may come from a newer version. A copy of it is kept.',
    });
  };
  const saved = isEmbedded ? undefined : await loadWork().catch(unreadable);
  const { input, ...method } = saved ?? { ...DEFAULT_METHOD, ...OPENING_EXAMPLE.method, input: OPENING_EXAMPLE.input };
  replaced = saved && loadReplaced(input);
  isOwnText = saved !== undefined && input !== OPENING_EXAMPLE.input && !replaced;
  setState({ input, method });
  offerUndo();
}
