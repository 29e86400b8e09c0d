import type { ComponentProps, ReactElement } from 'react';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly label: string;
}

/** A button whose face does not say all that it does. Its name is its tooltip, unless `title` says more. */
export const IconButton = ({ label, ...props }: IconButtonProps): ReactElement => (
  <button type="button" className="button icon" aria-label={label} title={label} {...props} />
);
