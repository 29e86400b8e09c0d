import { proxy, type Remote } from 'comlink';
import type { Frame } from '../../explain/frame.ts';
import type { Status } from '../../run/status.ts';
import type { Opened, Session } from '../../worker/session.ts';
import { Connection, WorkerLost } from './connection.ts';
import { countView, forgetFrames, keepFrame, keptFrame, prepareFrame, wantedViews } from './frames.ts';
import { cursorOf, getState, notify, setState, stepFrom, UNEXAMINED, useStore } from './store.ts';

/** A worker that does not answer Stop by then is stuck, most likely in reading, and is replaced. */
const STOP_PATIENCE_MS = 1000;
/** By then a step has been painted, and the next one can be made ready. */
const IDLE_MS = 30;
const SLOW_LAYOUT_MS = 10;

let connection = connect();
let lastId = 0;
let latest: { id: number; status: Status } | undefined;
let sentInput: string | undefined;
let crashesOnThisRun = 0;
/** Opening and framing take turns, so a frame always comes from the run on screen. */
let busy = false;
let openDue = false;
let frameDue = false;
let hasRun = false;
let nextFrameDue = false;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
/** Rises whenever the frames made so far stop being right. */
let edition = 0;

function connect(): Connection<Session> {
  const worker = new Worker(new URL('../../worker/worker.ts', import.meta.url), { type: 'module' });
  const fresh = new Connection<Session>(worker, replaceWorker);
  const showProgress = (id: number, status: Status): void => {
    latest = { id, status };
    if (id === getState().info?.id) setState({ status });
  };
  fresh.call((api) => api.listen(proxy(showProgress))).catch(() => {});
  return fresh;
}

function replaceWorker(why: string): void {
  sentInput = undefined;
  hasRun = false;
  const retries = ++crashesOnThisRun === 1;
  const { status } = getState();
  setState({
    reading: false,
    playing: false,
    status: status?.phase === 'running' ? { ...status, phase: 'stopped' } : status,
  });
  const text = `The solver ${why}. Your text and settings are kept`;
  if (retries) {
    connection = connect();
    notify({ tone: 'error', text: `${text}, and a new solver has taken over.` });
    openDue = true;
    pump();
  } else notify({ tone: 'error', text: `${text}.`, action: { label: 'Run again', perform: startRun } });
}

/** Asks the worker. The answer is undefined if the worker is lost, has no run yet, or fails. */
export async function ask<Result>(
  action: (api: Remote<Session>) => Promise<Result>,
  needsRun = true,
): Promise<Result | undefined> {
  if (needsRun && !hasRun) return undefined;
  if (connection.lost) connection = connect();
  try {
    return await connection.call(action);
  } catch (error) {
    if (!(error instanceof WorkerLost)) notify({ tone: 'error', text: `Something went wrong in the solver: ${error}` });
    return undefined;
  }
}

/** Runs the input and method as they stand. */
export function startRun(): void {
  if (crashesOnThisRun > 1) notify();
  crashesOnThisRun = 0;
  openDue = true;
  pump();
}

export async function stopRun(): Promise<void> {
  const stuck = connection;
  const watchdog = setTimeout(() => {
    crashesOnThisRun++;
    stuck.abandon('was stopped while it was still reading');
  }, STOP_PATIENCE_MS);
  await ask((api) => api.stop(), false);
  clearTimeout(watchdog);
}

export function resumeRun(): void {
  if (hasRun) ask((api) => api.resume());
  else startRun();
}

/** Keeps a view in every frame until the returned function is called. */
export function subscribeToView(id: string): () => void {
  if (countView(id, 1)) {
    outdateFrames();
    // Views that mount together share one request.
    queueMicrotask(pump);
  }
  return () => countView(id, -1);
}

function outdateFrames(): void {
  forgetFrames();
  edition++;
  frameDue = true;
}

function show(frame: Frame): void {
  setState({ frame });
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    if (!getState().isPainted) setState({ isPainted: true });
    nextFrameDue = true;
    pump();
  }, IDLE_MS);
}

useStore.subscribe((now, before) => {
  if (now.info !== before.info) return;
  // Layouts are kept with their frames, and depend on the fonts.
  if (now.viewOptions !== before.viewOptions || now.fontsLoaded !== before.fontsLoaded) outdateFrames();
  else if (cursorOf(now) === cursorOf(before)) return;
  const frame = keptFrame(cursorOf(now));
  frameDue = !frame;
  if (frame) show(frame);
  else pump();
});

/** One request is out at a time, so that all which fall due while the user scrubs become one. */
async function pump(): Promise<void> {
  if (busy) return;
  busy = true;
  while (openDue || frameDue || nextFrameDue) {
    const [opens, shows] = [openDue, frameDue];
    [openDue, frameDue, nextFrameDue] = [false, false, false];
    if (opens) await open();
    else if (shows) await showCurrentFrame();
    else await readyNextFrame();
  }
  busy = false;
}

async function fetchFrame(step: number): Promise<Frame | undefined> {
  const asked = edition;
  const frame = await ask((api) => api.frame(step, wantedViews(), getState().viewOptions));
  if (frame && asked === edition) keepFrame(frame);
  return frame;
}

async function showCurrentFrame(): Promise<void> {
  const step = cursorOf(getState());
  const frame = keptFrame(step) ?? (await fetchFrame(step));
  const started = performance.now();
  if (frame) prepareFrame(frame);
  // A slow layout and its rendering get a task each, so that the page answers in between.
  if (performance.now() - started > SLOW_LAYOUT_MS) await new Promise((resolve) => setTimeout(resolve));
  // A frame that the cursor has left is still progress during a scrub, but must not replace one that is right.
  const cursor = cursorOf(getState());
  if (frame && (step === cursor || getState().frame?.step !== cursor)) show(frame);
}

async function readyNextFrame(): Promise<void> {
  const step = stepFrom(getState(), 1);
  const frame = keptFrame(step) ? undefined : await fetchFrame(step);
  if (frame && !frameDue) prepareFrame(frame);
}

async function open(): Promise<void> {
  const { input } = getState();
  setState({ reading: true });
  if (input !== sentInput) {
    sentInput = input;
    const syntax = await ask(async (api) => api.read(input), false);
    if (sentInput === undefined) return;
    // Nobody who pastes clauses over a formula means to ask whether they are valid.
    const { info, method, goalIsInherited } = getState();
    if (goalIsInherited && syntax && syntax !== 'formula' && info?.syntax === 'formula' && method.goal === 'valid') {
      setState({ method: { ...method, goal: 'sat' } });
    }
  }
  const opened = await ask<Opened>((api) => api.open(++lastId, getState().method), false);
  if (opened?.kind !== 'run') {
    setState({ reading: false, playing: false, refusal: opened, inSync: false });
    return;
  }
  hasRun = true;
  const { info } = opened;
  const { target, viewOptions } = getState();
  const fresh = {
    ...viewOptions,
    folds: {},
    picked: {},
    cut: undefined,
    why: undefined,
    onlyRelevant: false,
    model: undefined,
  };
  forgetFrames();
  edition++;
  const frame = await ask((api) => api.frame(target, wantedViews(), fresh));
  const status = latest?.id === info.id ? latest.status : opened.status;
  const inSync = getState().input === input;
  const sameViews = info.method.algorithm === getState().info?.method.algorithm;
  setState({
    ...(!sameViews && { tabs: {} }),
    inspected: undefined,
    relevant: undefined,
    examination: UNEXAMINED,
    solvedInput: input,
    info,
    status,
    frame,
    inSync,
    viewOptions: sameViews ? fresh : { ...fresh, maximised: undefined },
    reading: false,
    refusal: undefined,
    highlight: undefined,
  });
  outdateFrames();
}
