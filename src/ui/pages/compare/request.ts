import { useEffect } from 'react';
import { readExperiment } from '../../../run/compare/address.ts';
import { type Experiment, type Plan, planOf } from '../../../run/compare/experiment.ts';
import { parseCubes, parseWorkers } from '../../../run/compare/notation.ts';
import type { Route } from '../../../run/link.ts';
import { SetupError } from '../../../solvers/settings.ts';
import { CORES } from '../../state/crew.ts';
import { setParams, useRoute } from '../../state/route.ts';
import { checkShape } from './draft.ts';
import type { Mode } from './modes.ts';
import type { Task } from './task.ts';

export type Fields = Route['params'];

/** A set-up that can be run. */
export interface Request {
  /** Equal for set-ups that differ only in how they are shown. */
  readonly key: string;
  readonly attempt: number;
  readonly fields: Fields;
  readonly plan: Plan;
  readonly workers: number;
}

export interface Reading {
  /** As much as could be read, for the form. */
  readonly experiment?: Experiment;
  readonly request?: Request;
  readonly error?: string;
}

/** The files that were added since the page was loaded, by name. A link names a large one without its text. */
export const filesAtHand = new Map<string, string>();

/** The fields that say how results are shown. */
const VIEW_FIELDS = ['chart', 'by', 'x', 'y', 'step'];

export const keyOf = (fields: Fields): string =>
  JSON.stringify(Object.entries(fields).filter(([name]) => !VIEW_FIELDS.includes(name)));

/** Each `attempt` at one set-up is a request of its own. */
export function readRequest(key: string, { mode, attempt = 0 }: { mode?: Mode; attempt?: number } = {}): Reading {
  const fields: Fields = Object.fromEntries(JSON.parse(key));
  let experiment: Experiment | undefined;
  try {
    const read = readExperiment(fields, (name) => filesAtHand.get(name));
    experiment = read.experiment;
    if (read.missing.length > 0)
      return {
        experiment,
        error: `Too large to travel in a link: ${read.missing.join(', ')}. Add each again, then run.`,
      };
    const workers = fields.workers === undefined ? CORES : parseWorkers(fields.workers);
    parseCubes(fields.cubes);
    if (mode) checkShape(experiment, mode);
    return { experiment, request: { key, attempt, fields, plan: planOf(experiment), workers } };
  } catch (error) {
    if (error instanceof SetupError) return { experiment, error: `This set-up cannot be run: ${error.message}.` };
    throw error;
  }
}

export const changeView = (fields: Fields): void =>
  setParams({ ...useRoute.getState().params, ...fields }, { replace: true });

/**
 * Starts a request, and stops the task when the request or the page goes. On coming back to the page, results that the
 * task still has are shown as they are.
 */
export function useTask<Progress>(task: Task<Progress>, request: Request, start: (request: Request) => void): void {
  useEffect(() => {
    const { key, isRunning } = task.use.getState();
    if (key !== request.key || isRunning || request.attempt > 0) start(request);
    return task.stop;
  }, [task, request, start]);
}
