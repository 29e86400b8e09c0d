import type { Settings } from '../../solver.ts';
import type { State } from '../state.ts';
import { Counters } from './counters.ts';
import type { Propagator } from './propagator.ts';
import { Scan } from './scan.ts';
import { Watched } from './watched.ts';

/** Without the unit rule a propagator only looks for false clauses. */
export function createPropagator(state: State, settings: Settings, unitRule: boolean): Propagator {
  if (settings.propagation === 'counters') return new Counters(state, unitRule);
  if (settings.propagation === 'scan') return new Scan(state, unitRule);
  return new Watched(state, unitRule);
}
