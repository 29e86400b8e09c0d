import { ask } from './solver.ts';
import { cursorOf, getState, notify, reachOf, SPEEDS, setState, stepFrom, useStore } from './store.ts';

const SHORTEST_TICK_MS = 30;

export const goTo = (step: number): void => setState({ target: Math.max(step, 0), playing: false });

/** A step past what has been recorded so far is taken as soon as the solver has made it. */
export function stepBy(steps: number): void {
  const store = getState();
  const waits = steps > 0 && store.status?.phase === 'running' && store.horizon === undefined;
  goTo(waits ? cursorOf(store) + steps : stepFrom(store, steps));
}

/** While the solver still runs, the cursor stays at the end as it grows. */
export const goToEnd = (): void => goTo(Number.MAX_SAFE_INTEGER);

export async function stepOver(direction: 1 | -1): Promise<void> {
  const step = await ask((api) => api.stepOver(cursorOf(getState()), direction));
  if (step !== undefined) goTo(direction > 0 ? Math.max(step, stepFrom(getState(), 1)) : step);
}

/** The nearest step past `from` that hits a breakpoint, up to `limit`. It gives up if the user moves on meanwhile. */
async function firstBreak(from: number, direction: 1 | -1, limit?: number): Promise<number | undefined> {
  const { breakpoints, target, info } = getState();
  if (breakpoints.length === 0) return undefined;
  const conditions = breakpoints.map(({ on }) => on);
  for (let next: number | undefined = from + direction; next !== undefined; ) {
    const start: number = next;
    const found = await ask((api) => api.nextBreak(start, direction, conditions, limit));
    if (getState().target !== target || getState().info !== info) return undefined;
    if (found?.steps.length) return found.steps[0];
    next = found?.resume;
  }
  return undefined;
}

export async function runToBreak(direction: 1 | -1): Promise<void> {
  const before = getState();
  const step = await firstBreak(cursorOf(before), direction);
  if (step !== undefined) goTo(step);
  else if (getState().target === before.target && getState().info === before.info) {
    const text =
      before.breakpoints.length === 0
        ? 'Set a breakpoint first.'
        : `No ${direction > 0 ? 'later' : 'earlier'} step hits a breakpoint.`;
    notify({ tone: 'info', text });
  }
}

export function togglePlay(): void {
  const store = getState();
  const atEnd = cursorOf(store) === reachOf(store) && store.status?.phase !== 'running';
  setState({ playing: !store.playing, target: atEnd && !store.playing ? 0 : cursorOf(store) });
}

export function changeSpeed(notches: number): void {
  setState({ speed: SPEEDS[SPEEDS.indexOf(getState().speed) + notches] ?? getState().speed });
}

let ticker: ReturnType<typeof setInterval> | undefined;

useStore.subscribe(({ playing, speed }, before) => {
  if (playing === before.playing && speed === before.speed) return;
  clearInterval(ticker);
  if (!playing) return;
  const stride = Math.ceil((speed * SHORTEST_TICK_MS) / 1000);
  const tick = async (): Promise<void> => {
    const store = getState();
    const [cursor, lastStep] = [cursorOf(store), reachOf(store)];
    const hit = await firstBreak(cursor, 1, stepFrom(store, stride));
    if (!getState().playing || cursorOf(getState()) !== cursor) return;
    const target = hit ?? stepFrom(store, stride);
    setState({ target, playing: hit === undefined && (target < lastStep || store.status?.phase === 'running') });
  };
  ticker = setInterval(tick, (1000 * stride) / speed);
});
