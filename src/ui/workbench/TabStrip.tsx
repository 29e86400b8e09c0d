import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Tab } from './Pane.tsx';

/** A pane's tabs. Where they do not all fit, an arrow at either end says that there are more. */
export function TabStrip({ tabs, chosen }: { tabs: readonly Tab[]; chosen: string }): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const [hasEarlier, setHasEarlier] = useState(false);
  const [hasLater, setHasLater] = useState(false);
  const update = (): void => {
    const { scrollLeft, scrollWidth, clientWidth } = list.current as HTMLDivElement;
    setHasEarlier(scrollLeft > 1);
    setHasLater(scrollLeft + clientWidth < scrollWidth - 1);
  };
  const titles = tabs.map(({ title }) => title).join();
  useEffect(() => {
    const strip = list.current as HTMLDivElement;
    const observer = new ResizeObserver(() => {
      const { offsetLeft, offsetWidth } = strip.querySelector('[aria-selected="true"]') as HTMLElement;
      const isHidden = offsetLeft < strip.scrollLeft || offsetLeft + offsetWidth > strip.scrollLeft + strip.clientWidth;
      if (isHidden) strip.scrollLeft = offsetLeft - (strip.clientWidth - offsetWidth) / 2;
      update();
    });
    observer.observe(strip);
    return () => observer.disconnect();
  }, [titles, chosen]);

  // The keyboard reaches every tab with its arrows, so these are for the pointer alone.
  const arrow = (way: 1 | -1): ReactElement => (
    <span
      className={way > 0 ? 'more-tabs later' : 'more-tabs earlier'}
      aria-hidden="true"
      onClick={() => list.current?.scrollBy({ left: way * 0.6 * list.current.clientWidth })}
    >
      {way > 0 ? <ChevronRight size={16} /> : <ChevronLeft size={16} />}
    </span>
  );
  return (
    <div className="tab-strip">
      <Tabs.List className="tabs" ref={list} onScroll={update}>
        {tabs.map(({ id, title }) => (
          <Tabs.Trigger key={id} value={id}>
            {title}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {hasEarlier && arrow(-1)}
      {hasLater && arrow(1)}
    </div>
  );
}
