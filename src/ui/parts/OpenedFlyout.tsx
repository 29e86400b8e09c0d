import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { CloseFlyout, type FlyoutProps } from './Flyout.tsx';

/** A flyout from its first opening on. */
export default function OpenedFlyout({
  label,
  button,
  align = 'start',
  disabled,
  title,
  children,
}: FlyoutProps): ReactElement {
  const [open, setOpen] = useState(true);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className="button" disabled={disabled} title={title} aria-label={title}>
        {button}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="flyout" aria-label={label} align={align} sideOffset={6} collisionPadding={8}>
          <CloseFlyout value={() => setOpen(false)}>{children}</CloseFlyout>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
