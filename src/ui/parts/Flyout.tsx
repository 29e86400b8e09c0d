import {
  type ComponentProps,
  createContext,
  lazy,
  type ReactElement,
  type ReactNode,
  Suspense,
  useContext,
  useState,
} from 'react';

// The code that places and dismisses a panel is large, and the first picture does not need it.
const OpenedFlyout = lazy(() => import('./OpenedFlyout.tsx'));

export const CloseFlyout = createContext((): void => {});

export interface FlyoutProps {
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
export function Flyout(props: FlyoutProps): ReactElement {
  const [wasOpened, setOpened] = useState(false);
  const { button, disabled, title } = props;
  const closed = (
    <button
      type="button"
      className="button"
      disabled={disabled}
      title={title}
      aria-label={title}
      aria-haspopup="dialog"
      aria-expanded={false}
      onClick={() => setOpened(true)}
    >
      {button}
    </button>
  );
  return wasOpened ? (
    <Suspense fallback={closed}>
      <OpenedFlyout {...props} />
    </Suspense>
  ) : (
    closed
  );
}

export function FlyoutClose({ onClick, ...props }: ComponentProps<'button'>): ReactElement {
  const close = useContext(CloseFlyout);
  return (
    <button
      type="button"
      {...props}
      onClick={(event) => {
        onClick?.(event);
        close();
      }}
    />
  );
}
