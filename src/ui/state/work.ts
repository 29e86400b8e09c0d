import { transfer } from 'comlink';
import { OPENING_EXAMPLE } from '../../course/opening-example.ts';
import { MAX_TEXT_BYTES } from '../../logic/limits.ts';
import { withChoice } from '../../run/choices.ts';
import { parseLink } from '../../run/link.ts';
import { DEFAULT_METHOD, type Method, type Setup } from '../../run/setup.ts';
import { isEmbedded, readRoute, useRoute } from './route.ts';
import { loadWork, saveWork } from './saved-work.ts';
import { ask, startRun } from './solver.ts';
import { getState, notify, setState, useStore } from './store.ts';

const TYPING_PAUSE_MS = 350;

let typingTimer: ReturnType<typeof setTimeout> | undefined;
let warnedOfStorage = false;
/** Whether the text is the user's own, as opposed to an example or a link that they have not touched. */
let isOwnText = false;
/** The user's own work, while something else stands in its place. */
let displaced: Setup | undefined;
/** What the workbench held, while a page borrows it. */
let setAside: { setup: Setup; step: number; isOwnText: boolean } | undefined;
/** The link that the workbench shows, until the user changes something. */
let shownLink: string | undefined;
/** Nothing is solved behind a page: the run starts when the workbench is shown. */
let isRunDue = true;
/** The compact workbench's tab for the coming run. It has to wait, because a run of another algorithm resets the tabs. */
let viewDue: string | undefined;

export const currentSetup = (): Setup => ({ ...getState().method, input: getState().input });

/** The user changed something: it is saved, and a link in the address bar no longer describes the page. */
function keep(): void {
  if (isEmbedded || setAside) return;
  shownLink = undefined;
  if (location.hash && useRoute.getState().page === undefined)
    history.replaceState(null, '', location.pathname + location.search);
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
  setState({ tabs: { all } });
});

function run({ input, ...method }: Setup, step = 0, goalIsInherited = false): void {
  clearTimeout(typingTimer);
  const inSync = getState().inSync && input === getState().input;
  setState({ input, method, goalIsInherited, inSync, target: step, playing: false });
  isRunDue = false;
  startRun();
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

function displace(setup: Setup, what: string, step = 0): void {
  const changesText = setup.input !== getState().input;
  if (isOwnText && changesText) displaced = currentSetup();
  if (changesText) isOwnText = false;
  run(setup, step);
  const own = displaced;
  notify();
  if (!own || own.input === setup.input) return;
  const perform = (): void => {
    [displaced, isOwnText] = [undefined, true];
    notify();
    run(own);
    keep();
  };
  notify({ tone: 'info', text: `${what} has replaced your text.`, action: { label: 'Undo', perform } });
}

/** `what` names the new text, in the notice that offers to undo this. */
export function replaceWork(setup: Setup, what: string): void {
  displace(setup, what);
  keep();
}

export const loadExample = (input: string, method: Partial<Method>): void =>
  replaceWork({ ...DEFAULT_METHOD, ...method, input }, 'The example');

export async function openFile(file: File): Promise<void> {
  if (/\.dilemma\b.*\.json$/i.test(file.name)) {
    if (useRoute.getState().page !== 'lessons') setState({ dialog: 'saved' });
    return (await import('./library.ts')).importFile(file);
  }
  if (useRoute.getState().page !== undefined) {
    history.pushState(null, '', '#');
    await followAddress();
  }
  setState({ reading: true });
  // One byte past the limit is enough for the reader to refuse the file.
  const buffer = await file
    .slice(0, MAX_TEXT_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  const decoded = buffer && (await ask(async (api) => api.decode(transfer(new Uint8Array(buffer), [buffer])), false));
  setState({ reading: false });
  if (!decoded?.ok) {
    return notify({
      tone: 'error',
      text: `${file.name} was not opened: ${decoded?.error.message ?? 'it cannot be read'}`,
    });
  }
  displace({ ...currentSetup(), choose: '', input: decoded.text }, file.name);
  setState({ goalIsInherited: true });
  isOwnText = true;
  keep();
}

/**
 * Shows a page's own run on the workbench. The user's work is set aside until they leave the page, and nothing that
 * they change meanwhile is saved.
 */
export function borrowWorkbench(setup: Setup, step = 0, view?: string): void {
  setAside ??= { setup: currentSetup(), step: getState().target, isOwnText };
  run(setup, step);
  viewDue = view;
}

function returnWorkbench(): void {
  if (!setAside) return;
  const { input, ...method } = setAside.setup;
  clearTimeout(typingTimer);
  setState({
    input,
    method,
    target: setAside.step,
    horizon: undefined,
    tabs: {},
    inSync: false,
    goalIsInherited: false,
  });
  [isOwnText, setAside, isRunDue] = [setAside.isOwnText, undefined, true];
}

/** A link is not saved as the user's work until they change something. */
async function openLink(fragment: string): Promise<void> {
  try {
    const { step, view, input = getState().input, ...method } = await parseLink(fragment);
    displace({ ...method, input }, 'The link', step);
    viewDue = view;
    shownLink = fragment;
  } catch (error) {
    notify({ tone: 'error', text: `${(error as Error).message}${isEmbedded ? '' : ' Your own work is unchanged.'}` });
  }
}

async function followAddress(): Promise<void> {
  const fragment = location.hash;
  const left = useRoute.getState().page;
  const route = readRoute();
  if (route?.page !== left) {
    returnWorkbench();
    setState({ playing: false, presenting: false, dialog: undefined, inspected: undefined, highlight: undefined });
  }
  useRoute.setState({ page: route?.page, params: route?.params ?? {}, isReady: true });
  if (route?.page !== undefined) return;
  // Back from a page finds the workbench as it was left, not at the link's own step.
  if (route && fragment.length > 1 && (left === undefined || fragment !== shownLink)) await openLink(fragment);
  if (isRunDue) startRun();
  isRunDue = false;
}

async function savedWork(): Promise<Setup | undefined> {
  if (isEmbedded) return undefined;
  return loadWork().catch(() => {
    notify({
      tone: 'error',
      text: 'Your saved work could not be read; it may come from a newer version. A copy of it is kept.',
    });
    return undefined;
  });
}

/** Opens the page or the link in the address bar, or else the saved work, or else the opening example. */
export async function restoreWork(): Promise<void> {
  const saved = await savedWork();
  const { input, ...method } = saved ?? { ...DEFAULT_METHOD, ...OPENING_EXAMPLE.method, input: OPENING_EXAMPLE.input };
  isOwnText = saved !== undefined && input !== OPENING_EXAMPLE.input;
  setState({ input, method });
  window.addEventListener('hashchange', followAddress);
  await followAddress();
}
