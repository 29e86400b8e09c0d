const CONTROLS = 'a[href], :is(button, input, select, textarea):enabled:not([hidden], [tabindex="-1"]), summary';

/**
 * When what has the focus goes or is disabled, browsers drop the focus to the top of the document. This puts it on the
 * new view's heading after a link, and otherwise on the control that now stands in the same place.
 */
export function keepFocus(root: HTMLElement): () => void {
  const controls = (): HTMLElement[] => Array.from(root.querySelectorAll<HTMLElement>(CONTROLS));
  const isGone = (element: Element): boolean => !element.isConnected || element.matches(':disabled');
  let held: { element: Element; place: number; byKeyboard: boolean } | undefined;
  const hold = ({ target }: Event): void => {
    const element = target as HTMLElement;
    held = { element, place: controls().indexOf(element), byKeyboard: element.matches(':focus-visible') };
  };
  const observer = new MutationObserver(() => {
    if (!held || (document.activeElement === held.element && !isGone(held.element))) return;
    const { element, place, byKeyboard } = held;
    const isLost = isGone(element) && [element, document.body].includes(document.activeElement as Element);
    if (isLost && element.matches('a')) {
      // The new view may still be on its way.
      const heading = root.querySelector('h2');
      if (!heading) return;
      heading.tabIndex = -1;
      heading.focus();
    } else if (isLost && byKeyboard) {
      const all = controls();
      (root.querySelector<HTMLElement>('[data-holds-focus]') ?? all[Math.min(place, all.length - 1)])?.focus();
    }
    if (held.element === element) held = undefined;
  });
  root.addEventListener('focusin', hold);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  return () => {
    root.removeEventListener('focusin', hold);
    observer.disconnect();
  };
}
