import { type RefObject, useEffect, useState } from 'react';

/**
 * For a dialog or a menu as it opens: what to do when it closes. The keyboard goes on from where it was. After a click
 * with the mouse nothing takes the focus, so the keys drive time.
 */
export function useFocusReturn(): (event: Event) => void {
  const [trail] = useState(() => trailOf(document.querySelector(':focus-visible')));
  return (event) => {
    event.preventDefault();
    if (document.activeElement === document.body) focusNearest(trail);
  };
}

/** An element and its ancestors, which can no longer be found once it is removed. */
const trailOf = (element: Element | null): HTMLElement[] =>
  element ? [element as HTMLElement, ...trailOf(element.parentElement)] : [];

/** Focuses the element itself, or else the nearest list, picture or pane that is still there. */
function focusNearest(trail: readonly HTMLElement[]): void {
  for (const element of trail) {
    element.focus({ preventScroll: true });
    if (document.activeElement === element) return;
  }
}

/** A step often removes or disables what has the keyboard's focus. It then stays as near as it can. */
export function useFocusKeeper(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = root.current as HTMLElement;
    let trail: HTMLElement[] = [];
    const observer = new MutationObserver(() => {
      const isGone = !trail[0].isConnected || trail[0].matches(':disabled');
      if (!isGone && document.activeElement === trail[0]) return;
      observer.disconnect();
      if (isGone && [document.body, trail[0]].includes(document.activeElement as HTMLElement))
        focusNearest(trail.slice(1));
    });
    const watch = ({ target }: FocusEvent): void => {
      observer.disconnect();
      if (!(target instanceof Element && target.matches(':focus-visible'))) return;
      trail = trailOf(target);
      observer.observe(element, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    };
    element.addEventListener('focusin', watch);
    return () => {
      element.removeEventListener('focusin', watch);
      observer.disconnect();
    };
  }, [root]);
}
