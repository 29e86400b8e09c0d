import { createContext, type KeyboardEvent, type ReactElement, type ReactNode, useContext } from 'react';
import { goTo } from '../state/time.ts';

/** A canvas is one stop for the Tab key, and its parts are its items. */
export const InCanvas = createContext(false);

interface PlacedProps {
  readonly x: number;
  readonly y: number;
  readonly className?: string;
  /** The step that a click goes to. */
  readonly step?: number;
  readonly onPress?: () => void;
  readonly label?: string;
  readonly variable?: number;
  readonly constraint?: number;
  readonly children: ReactNode;
}

/** A part of a picture that glides to its place, takes part in the selection, and may be pressed. */
export function Placed({
  x,
  y,
  className = '',
  step,
  onPress,
  label,
  variable,
  constraint,
  children,
}: PlacedProps): ReactElement {
  const isItem = useContext(InCanvas);
  const press = onPress ?? (step === undefined ? undefined : () => goTo(step));
  const asButton = press && {
    role: 'button',
    tabIndex: isItem ? -1 : 0,
    'aria-label': label,
    onClick: press,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      press();
    },
  };
  return (
    <g
      className={`moves ${className}`}
      style={{ transform: `translate(${x}px, ${y}px)` }}
      data-variable={variable}
      data-constraint={constraint}
      {...asButton}
    >
      {children}
    </g>
  );
}
