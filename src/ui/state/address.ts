import { parseLink } from '../../run/link.ts';
import { isEmbedded, readRoute, useRoute } from './route.ts';
import { getState, notify, setState } from './store.ts';
import { leaveLink, restoreWork, returnWorkbench, runIfDue, showLink, shownLink } from './work.ts';

async function openLink(fragment: string): Promise<void> {
  try {
    const { step, view, input = getState().input, ...method } = await parseLink(fragment);
    // Unpacking takes a moment, in which the user may have gone on.
    if (location.hash === fragment) showLink(fragment, { ...method, input }, step, view);
  } catch (error) {
    notify({ tone: 'error', text: `${(error as Error).message}${isEmbedded ? '' : ' Your own work is unchanged.'}` });
  }
}

export async function followAddress(): Promise<void> {
  const fragment = location.hash;
  const left = useRoute.getState().page;
  const route = readRoute();
  if (route?.page !== left) {
    returnWorkbench();
    setState({ playing: false, presenting: false, dialog: undefined, inspected: undefined, highlight: undefined });
  }
  useRoute.setState({ page: route?.page, params: route?.params ?? {}, isReady: true });
  if (route?.page !== undefined) return;
  // Back from a page finds the workbench as it was left, and Back from a link finds what the link stood in front of.
  if (fragment.length <= 1) {
    if (left === undefined) leaveLink();
  } else if (route && (left === undefined || fragment !== shownLink())) await openLink(fragment);
  runIfDue();
}

/** Opens the page or the link in the address bar, in front of the user's work. */
export async function watchAddress(): Promise<void> {
  await restoreWork();
  window.addEventListener('hashchange', followAddress);
  await followAddress();
}
