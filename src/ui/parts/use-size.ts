import { type RefObject, useLayoutEffect, useState } from 'react';

export interface Size {
  readonly width: number;
  readonly height: number;
  /** The width at 16 pixels to the rem, for fitting what is sized in rem. */
  readonly textWidth: number;
}

/** How much larger than usual the page's type is, as on a large projector. */
export const typeScale = (): number => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

export function useSize(ref: RefObject<Element | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, textWidth: 0 });
  useLayoutEffect(() => {
    const element = ref.current as Element;
    const update = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize({
        width,
        height,
        textWidth: width / typeScale(),
      });
    };
    const observer = new ResizeObserver(update);
    observer.observe(element);
    update();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
