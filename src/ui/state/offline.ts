import { create } from 'zustand';
import { isEmbedded, useRoute } from './route.ts';
import { getState, notify, useStore } from './store.ts';

/** Storing the site competes for the network, so the first picture and the editor get a head start. */
const HEAD_START_MS = 2000;

export const UPDATE_WAITS = 'A newer version of Dilemma is ready, and starts once all of its tabs are closed.';

export const useOffline = create<{ isReady: boolean; hasUpdate: boolean }>(() => ({
  isReady: false,
  hasUpdate: false,
}));

function noteUpdate(): void {
  useOffline.setState({ hasUpdate: true });
  // A link that this version refused may well be meant for the newer one. Otherwise nobody is interrupted.
  const { notice } = getState();
  if (notice?.tone === 'error' && location.hash) notify({ ...notice, text: `${notice.text} ${UPDATE_WAITS}` });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const look = (): void => {
    const { waiting, active, installing } = registration;
    installing?.addEventListener('statechange', look);
    if (waiting && active && !useOffline.getState().hasUpdate) noteUpdate();
  };
  registration.addEventListener('updatefound', look);
  look();
  await navigator.serviceWorker.ready;
  useOffline.setState({ isReady: true });
}

/** Where the browser refuses a service worker, the site just needs its server, as Help then says. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD || isEmbedded || !('serviceWorker' in navigator)) return;
  const startOnceShown = (): void => {
    const { isPainted, refusal } = getState();
    if (!isPainted && !refusal && useRoute.getState().page === undefined) return;
    for (const unsubscribe of subscriptions) unsubscribe();
    setTimeout(() => register().catch(() => {}), HEAD_START_MS);
  };
  const subscriptions = [useStore.subscribe(startOnceShown), useRoute.subscribe(startOnceShown)];
}
