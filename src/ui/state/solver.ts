import { proxy, type Remote } from 'comlink';
import type { Syntax } from '../../logic/problem.ts';
import type { Method } from '../../run/setup.ts';
import type { Status } from '../../run/status.ts';
import type { Opened, Session } from '../../worker/session.ts';
import { Connection, WorkerLost } from './connection.ts';
import { getState, notify, setState } from './store.ts';

/** What the present worker holds. A new one starts with nothing. */
let held: { input?: string; hasRun?: boolean; isHalting?: boolean; latest?: { id: number; status: Status } } = {};
let onLost: (why: string) => void = () => {};
let connection = connect();
let lastId = 0;

function connect(): Connection<Session> {
  const worker = new Worker(new URL('../../worker/worker.ts', import.meta.url), { type: 'module' });
  const fresh = new Connection<Session>(worker, (why) => {
    held = {};
    onLost(why);
  });
  const showProgress = (id: number, status: Status): void => {
    held.latest = { id, status };
    if (id === getState().info?.id) setState({ status: held.isHalting ? asStopped(status) : status });
  };
  fresh.call((api) => api.listen(proxy(showProgress))).catch(() => {});
  return fresh;
}

/** `why` goes on from "The solver". The next question starts another worker. */
export function whenSolverIsLost(listener: (why: string) => void): void {
  onLost = listener;
}

export const endSolver = (why: string): void => connection.abandon(why);

export const solverHasRun = (): boolean => held.hasRun === true;

/** A report may come before the page knows of its run. */
export const latestStatus = (id: number): Status | undefined =>
  held.latest?.id === id ? held.latest.status : undefined;

/** Asks the worker. The answer is undefined if the worker is lost, has no run yet, or fails. */
export async function ask<Result>(
  action: (api: Remote<Session>) => Promise<Result>,
  needsRun = true,
): Promise<Result | undefined> {
  if (needsRun && !held.hasRun) return undefined;
  if (connection.lost) connection = connect();
  try {
    return await connection.call(action);
  } catch (error) {
    if (!(error instanceof WorkerLost)) notify({ tone: 'error', text: `Something went wrong in the solver: ${error}` });
    return undefined;
  }
}

export const asStopped = (status: Status): Status =>
  status.phase === 'running' ? { ...status, phase: 'stopped' } : status;

/** The page does not wait for the answer: a worker that is busy with a frame is not searching, and hears this next. */
export async function haltSolver(): Promise<void> {
  const [ours, { status }] = [held, getState()];
  ours.isHalting = true;
  if (status) setState({ status: asStopped(status) });
  await ask((api) => api.stop(), false);
  ours.isHalting = false;
}

/** Starts a run on the text, which is read only if it is new. The method is asked for once its syntax is known. */
export async function openInSolver(input: string, methodFor: (syntax?: Syntax) => Method): Promise<Opened | undefined> {
  const ours = held;
  const syntax = input === held.input ? undefined : await ask(async (api) => api.read(input), false);
  if (held !== ours) return undefined;
  held.input = input;
  const opened = await ask<Opened>((api) => api.open(++lastId, methodFor(syntax)), false);
  if (opened?.kind === 'run') ours.hasRun = true;
  return opened;
}
