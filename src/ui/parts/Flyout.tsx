import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface FlyoutProps {
  /** The accessible name of what opens. */
  readonly label: string;
  readonly button: ReactNode;
  readonly align?: 'start' | 'end';
  readonly disabled?: boolean;
  /** The button's name, where it shows only an icon. */
  readonly title?: string;
  readonly children: ReactNode;
}

/** A button that opens a small panel. A button inside closes it when wrapped in `FlyoutClose`. */
export function Flyout({ label, button, align = 'start', disabled, title, children }: FlyoutProps): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger className="button" disabled={disabled} title={title} aria-label={title}>
        {button}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="flyout" aria-label={label} align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export const FlyoutClose = Popover.Close;
