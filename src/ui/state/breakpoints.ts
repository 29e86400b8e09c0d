import type { Breakpoint, NamedBreakpoint } from '../../run/breakpoints.ts';
import { getState, setState, useStore } from './store.ts';

export const isSame = (a: Breakpoint, b: Breakpoint): boolean => JSON.stringify(a) === JSON.stringify(b);

export function toggleBreakpoint(breakpoint: NamedBreakpoint): void {
  const { breakpoints } = getState();
  const others = breakpoints.filter(({ on }) => !isSame(on, breakpoint.on));
  setState({ breakpoints: others.length < breakpoints.length ? others : [...breakpoints, breakpoint] });
}

// Variables and clauses are known by number, which means something else once the text or its encoding changes.
useStore.subscribe(({ input, info, breakpoints }, before) => {
  const newAlgorithm = info?.method.algorithm !== before.info?.method.algorithm;
  const renumbered =
    input !== before.input || info?.form !== before.info?.form || info?.constraints !== before.info?.constraints;
  if (breakpoints.length === 0 || !(newAlgorithm || renumbered)) return;
  setState({ breakpoints: breakpoints.filter(({ on }) => ('moment' in on ? !newAlgorithm : !renumbered)) });
});
