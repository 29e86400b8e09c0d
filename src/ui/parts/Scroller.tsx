import type { ComponentProps, ReactElement } from 'react';

/** The part of a pane that scrolls. It takes the focus, so that the keyboard can scroll it. */
export function Scroller({ className = '', ...props }: ComponentProps<'div'>): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
  return <div className={`scrolls ${className}`} tabIndex={0} {...props} />;
}
