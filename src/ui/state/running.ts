import type { ViewOptions } from '../../explain/frame.ts';
import type { Syntax } from '../../logic/problem.ts';
import type { Method } from '../../run/setup.ts';
import { outdateFrames, queueOpening } from './frame-requests.ts';
import { wantedViews } from './frames.ts';
import {
  ask,
  asStopped,
  endSolver,
  haltSolver,
  latestStatus,
  openInSolver,
  solverHasRun,
  whenSolverIsLost,
} from './solver.ts';
import { getState, type Notice, notify, setState, UNEXAMINED } from './store.ts';

/** A worker that does not answer Stop by then is stuck, and is replaced. */
const STOP_PATIENCE_MS = 5000;
const [STOPPED_READING, STOPPED_STUCK] = ['was stopped while it was reading', 'did not answer Stop and was ended'];

let hasCrashedOnThisRun = false;
let offerToRunAgain: Notice | undefined;

/** Runs the input and method as they stand. */
export function startRun(): void {
  if (getState().notice === offerToRunAgain) notify();
  hasCrashedOnThisRun = false;
  setState({ reading: 'reading' });
  queueOpening(open);
}

/** Reading is one long call, which only ending the worker can cut short. */
export async function stopRun(): Promise<void> {
  if (getState().reading) return endSolver(STOPPED_READING);
  const watchdog = setTimeout(() => endSolver(STOPPED_STUCK), STOP_PATIENCE_MS);
  await haltSolver();
  clearTimeout(watchdog);
}

export function resumeRun(): void {
  if (solverHasRun()) ask((api) => api.resume());
  else startRun();
}

whenSolverIsLost((why) => {
  const { status } = getState();
  const wasAsked = why === STOPPED_READING || why === STOPPED_STUCK;
  const retries = !wasAsked && !hasCrashedOnThisRun;
  const text = `The solver ${why}. Your text and settings are kept`;
  hasCrashedOnThisRun = true;
  setState({
    reading: undefined,
    playing: false,
    status: status && asStopped(status),
    // Without a worker, what is on screen can no longer be stepped through.
    refusal: retries ? undefined : { kind: 'no-run', message: 'There is no run of this text yet.' },
  });
  offerToRunAgain = {
    tone: wasAsked ? 'info' : 'error',
    text: `${text}.`,
    action: { label: 'Run again', perform: startRun },
  };
  notify(retries ? { tone: 'error', text: `${text}, and a new solver has taken over.` } : offerToRunAgain);
  queueOpening(retries ? open : undefined);
});

/** Nobody who pastes clauses over a formula means to ask whether they are valid. */
function methodFor(syntax?: Syntax): Method {
  const { info, method, goalIsInherited } = getState();
  const dropsGoal =
    goalIsInherited && syntax && syntax !== 'formula' && info?.syntax === 'formula' && method.goal === 'valid';
  setState({ reading: 'preparing', ...(dropsGoal && { method: { ...method, goal: 'sat' } }) });
  return getState().method;
}

const forNewRun = ({ rows, variableRows, maximised }: ViewOptions): ViewOptions => ({
  rows,
  variableRows,
  maximised,
  folds: {},
  picked: {},
  onlyRelevant: false,
});

async function open(): Promise<void> {
  const { input } = getState();
  setState({ reading: 'reading' });
  const opened = await openInSolver(input, methodFor);
  if (opened?.kind !== 'run') {
    setState({ reading: undefined, playing: false, inSync: false, ...(opened && { refusal: opened }) });
    return;
  }
  const { info } = opened;
  const fresh = forNewRun(getState().viewOptions);
  outdateFrames();
  const frame = await ask((api) => api.frame(getState().target, wantedViews(), fresh));
  if (!solverHasRun()) return;
  const sameViews = info.method.algorithm === getState().info?.method.algorithm;
  setState({
    ...(!sameViews && { tabs: {} }),
    inspected: undefined,
    relevant: undefined,
    examination: UNEXAMINED,
    solvedInput: input,
    info,
    status: latestStatus(info.id) ?? opened.status,
    frame,
    inSync: getState().input === input,
    viewOptions: sameViews ? fresh : { ...fresh, maximised: undefined },
    reading: undefined,
    refusal: undefined,
    highlight: undefined,
  });
  outdateFrames();
}
