import type { ComponentProps, ReactElement } from 'react';
import { walkItems } from './items.tsx';

/** The part of a pane that scrolls. It takes the focus, so that the keyboard can scroll it and reach its items. */
export function Scroller({ className = '', ...props }: ComponentProps<'div'>): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex lint/a11y/noStaticElementInteractions: a scrolling region must be reachable by keyboard
  return <div className={`scrolls ${className}`} tabIndex={0} onKeyDown={walkItems} {...props} />;
}
