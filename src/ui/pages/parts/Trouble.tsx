import type { ReactNode } from 'react';

/** A page's own error, in the look of the workbench's. With no words it is nothing. */
export const Trouble = ({ children }: { children: ReactNode }): ReactNode =>
  children && (
    <p className="notice error" role="alert">
      <span>{children}</span>
    </p>
  );
