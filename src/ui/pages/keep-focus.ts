const CONTROLS = 'a[href], :is(button, input, select, textarea):enabled:not([hidden], [tabindex="-1"]), summary';

/** What stands in its place, between the nearest controls on either side that are still there. */
function successorOf(
  gone: HTMLElement,
  before: readonly HTMLElement[],
  now: readonly HTMLElement[],
): HTMLElement | undefined {
  const place = Math.max(before.indexOf(gone), 0);
  const anchor = before.slice(0, place).findLastIndex((control) => now.includes(control));
  const next = before.slice(place).find((control) => now.includes(control));
  return now[Math.min(now.indexOf(before[anchor]) + place - anchor, next ? now.indexOf(next) : now.length - 1)];
}

/**
 * When what has the focus goes or is disabled, browsers drop the focus to the top of the document. This puts it on the
 * new view's heading after a link, and otherwise on the control that now stands in the same place.
 */
export function keepFocus(root: HTMLElement): () => void {
  const controls = (): HTMLElement[] => Array.from(root.querySelectorAll<HTMLElement>(CONTROLS));
  const isGone = (element: Element): boolean => !element.isConnected || element.matches(':disabled');
  let held: { element: HTMLElement; before: readonly HTMLElement[] } | undefined;
  let byPointer = false;
  const hold = ({ target }: Event): void => {
    held = { element: target as HTMLElement, before: controls() };
  };
  const noteDevice = ({ type }: Event): void => {
    byPointer = type === 'pointerdown';
  };
  const observer = new MutationObserver(() => {
    if (!held || (document.activeElement === held.element && !isGone(held.element))) return;
    const { element, before } = held;
    const isLost = isGone(element) && [element, document.body].includes(document.activeElement as HTMLElement);
    if (isLost && element.matches('a')) {
      // The new view may still be on its way.
      const heading = root.querySelector('h2');
      if (!heading) return;
      heading.tabIndex = -1;
      heading.focus();
    } else if (isLost && !byPointer) {
      (root.querySelector<HTMLElement>('[data-holds-focus]') ?? successorOf(element, before, controls()))?.focus();
    }
    if (held.element === element) held = undefined;
  });
  const listening = new AbortController();
  const { signal } = listening;
  root.addEventListener('focusin', hold, { signal });
  for (const type of ['pointerdown', 'keydown']) root.addEventListener(type, noteDevice, { signal });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  return () => {
    listening.abort();
    observer.disconnect();
  };
}
