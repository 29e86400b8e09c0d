import { type Outcome, type Outcomes, runLab } from '../../../run/compare/lab.ts';
import { crewOf } from '../../state/crew.ts';
import type { Request } from './request.ts';
import { Task } from './task.ts';

/** Each report is a new object around the same growing list, which is not copied thousands of times. */
export const lab = new Task<{ readonly outcomes: Outcomes }>({ outcomes: [] });

/** With `goesOn`, only the cells that are still empty are run. */
export function startLab({ key, plan, workers }: Request, goesOn = false): void {
  const before = lab.use.getState();
  const outcomes: (Outcome | undefined)[] = goesOn ? [...before.progress.outcomes] : [];
  lab.start(
    { key, progress: { outcomes }, elapsedMs: goesOn ? before.elapsedMs : 0 },
    (signal, report) =>
      runLab(
        plan,
        crewOf(workers, signal),
        (cell, outcome) => {
          outcomes[cell] = outcome;
          report({ outcomes });
        },
        outcomes,
      ),
    500 + plan.cellCount / 2,
  );
}
