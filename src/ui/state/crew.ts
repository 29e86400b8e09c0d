import type { Remote } from 'comlink';
import type { Crew } from '../../run/compare/pool.ts';
import type { Trials } from '../../worker/trials.ts';
import { Connection } from './connection.ts';

/** Each worker holds a problem and a solver of its own, so memory sets this bound. */
const MOST_WORKERS_UNASKED = 16;

export const CORES = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS_UNASKED);

const hire = (): Connection<Trials> =>
  new Connection(new Worker(new URL('../../worker/trying.ts', import.meta.url), { type: 'module' }), () => {});

export const crewOf = (size: number, signal: AbortSignal): Crew<Remote<Trials>> => ({ size, signal, hire });

/** Gives one piece of work a worker of its own. */
export async function withWorker<Result>(
  action: (api: Remote<Trials>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const hand = hire();
  signal?.addEventListener('abort', () => hand.abandon());
  try {
    return await hand.call(action);
  } finally {
    hand.abandon();
  }
}
