import type { MouseEvent } from 'react';
import type { MathText, Term } from '../../explain/text.ts';
import { type Inspected, setState } from './store.ts';

/** Opens the menu for what was clicked. */
export function inspect(event: MouseEvent, subject: Omit<Inspected, 'anchor'>): void {
  const element = (event.target as Element).closest('.term') ?? event.currentTarget;
  setState({ inspected: { ...subject, anchor: element.getBoundingClientRect() }, playing: false });
}

/** The literal that a click inside a formula landed on. */
export function termUnder({ target }: MouseEvent, text: MathText): Term | undefined {
  const variable = Number((target as Element).closest<HTMLElement>('[data-variable]')?.dataset.variable);
  return text.find((piece): piece is Term => typeof piece !== 'string' && piece.variable === variable);
}
