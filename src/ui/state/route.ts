import { create } from 'zustand';
import { asksForPlayer, formatRoute, parseRoute, type Route } from '../../run/link.ts';
import { PAGES } from '../pages/pages.ts';
import { notify } from './store.ts';

/** The page is a compact player on someone else's site. It neither reads nor writes the visitor's work. */
export const isEmbedded = asksForPlayer(location.hash);

/** The route in the address bar. One that cannot be followed is reported. */
export function readRoute(): Route | undefined {
  try {
    const route = parseRoute(location.hash);
    if (route.page === undefined || PAGES.some(({ id }) => id === route.page)) return route;
    notify({ tone: 'error', text: `This version of Dilemma has no page "${route.page.slice(0, 40)}".` });
  } catch (error) {
    notify({ tone: 'error', text: (error as Error).message });
  }
  return undefined;
}

/** A page is shown once `isReady`: by then the user's work is loaded, so the page may borrow the workbench. */
export const useRoute = create<Route & { readonly isReady: boolean }>(() => ({
  params: {},
  ...readRoute(),
  isReady: false,
}));

/** The fragment for the current page with these fields, for an `href`. */
export const linkTo = (params: Route['params']): string => formatRoute({ page: useRoute.getState().page, params });

/** Sets all of the current page's fields. With `replace`, Back skips the ones that it had. */
export function setParams(params: Route['params'], { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', linkTo(params));
  useRoute.setState({ params });
}
