/** A list or a picture is one stop for the Tab key, however much it holds. ↓ and ↑ move among its items. */
import type { ComponentProps, KeyboardEvent, ReactElement } from 'react';

/** A button that is an item of the Scroller around it. */
export const ItemButton = (props: ComponentProps<'button'>): ReactElement => (
  <button type="button" tabIndex={-1} {...props} />
);

/** The walk begins at what happens now, or else at the first item in view. */
function entryTo(holder: Element, items: readonly Element[]): number {
  const room = holder.getBoundingClientRect();
  const isInView = (item: Element): boolean => {
    const { top, bottom, left, right } = item.getBoundingClientRect();
    return bottom > room.top && top < room.bottom && right > room.left && left < room.right;
  };
  const now = items.findIndex((item) => item.closest('.now, .new, [aria-current="step"]') && isInView(item));
  return now >= 0 ? now : Math.max(items.findIndex(isInView), 0);
}

/** Past the first or the last item, the keys scroll as usual. */
export function walkItems(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget: holder } = event;
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  const items = Array.from(holder.querySelectorAll<HTMLElement>('[tabindex="-1"]:not(:disabled)'));
  const at = items.indexOf(target as HTMLElement);
  if (at < 0 && target !== holder) return;
  const next = items[at < 0 ? entryTo(holder, items) : at + (key === 'ArrowDown' ? 1 : -1)];
  if (!next) return;
  event.preventDefault();
  // A picture's camera brings the item into view.
  next.focus({ preventScroll: next instanceof SVGElement });
}
