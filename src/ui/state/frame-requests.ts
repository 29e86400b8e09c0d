import type { Frame } from '../../explain/frame.ts';
import { countView, forgetFrames, keepFrame, keptFrame, prepareFrame, wantedViews } from './frames.ts';
import { ask } from './solver.ts';
import { cursorOf, getState, setState, stepFrom, useStore } from './store.ts';

/** By then a step has been painted, and the next one can be made ready. */
const IDLE_MS = 30;
const SLOW_LAYOUT_MS = 10;

let busy = false;
let openingDue: (() => Promise<void>) | undefined;
let frameDue = false;
let nextFrameDue = false;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
/** Rises whenever the frames made so far stop being right. */
let edition = 0;

/** Opening a run and framing take turns, so a frame always comes from the run on screen. Only the latest one waits. */
export function queueOpening(open?: () => Promise<void>): void {
  openingDue = open;
  pump();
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

export function outdateFrames(): void {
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
  while (openingDue || frameDue || nextFrameDue) {
    const task = openingDue ?? (frameDue ? showCurrentFrame : readyNextFrame);
    // An opening that is refused leaves the old run on screen, which is then still owed its frame.
    [openingDue, frameDue, nextFrameDue] = [undefined, frameDue && task === openingDue, false];
    await task();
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
