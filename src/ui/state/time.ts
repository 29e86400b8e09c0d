import { ask } from './solver.ts';
import { cursorOf, getState, lastStepOf, SPEEDS, setState, useStore } from './store.ts';

const SHORTEST_TICK_MS = 30;

export const goTo = (step: number): void => setState({ target: Math.max(step, 0), playing: false });

export const stepBy = (steps: number): void => goTo(Math.min(cursorOf(getState()) + steps, lastStepOf(getState())));

/** While the solver still runs, the cursor stays at the end as it grows. */
export const goToEnd = (): void => goTo(Number.MAX_SAFE_INTEGER);

export async function stepOver(direction: 1 | -1): Promise<void> {
  const step = await ask((api) => api.stepOver(cursorOf(getState()), direction));
  if (step !== undefined) goTo(step);
}

export function togglePlay(): void {
  const store = getState();
  const atEnd = cursorOf(store) === lastStepOf(store) && store.status?.phase !== 'running';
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
  const tick = (): void => {
    const store = getState();
    const target = Math.min(cursorOf(store) + stride, lastStepOf(store));
    setState({ target, playing: target < lastStepOf(store) || store.status?.phase === 'running' });
  };
  ticker = setInterval(tick, (1000 * stride) / speed);
});
