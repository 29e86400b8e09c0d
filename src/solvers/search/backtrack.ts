import type { Order } from './orders/order.ts';
import type { Propagator } from './propagation/propagator.ts';
import type { State } from './state.ts';

/** Closes every level above `level`, in all that follows the trail. It reports nothing. */
export function backtrack({ trail, meter }: State, propagator: Propagator, order: Order, level: number): void {
  const length = trail.lengthAt(level);
  meter.charge(trail.length - length);
  propagator.rewind(length);
  order.rewind(length);
  trail.backtrack(level);
}
