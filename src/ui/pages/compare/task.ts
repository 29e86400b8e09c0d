import { create, type StoreApi, type UseBoundStore } from 'zustand';

export interface TaskState<Progress> {
  /** Names the set-up that the progress belongs to. */
  readonly key?: string;
  readonly progress: Progress;
  readonly isRunning: boolean;
  readonly elapsedMs: number;
}

export type Work<Progress> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<void>;

const TICK_MS = 300;

/** Long work on the pool. Its results outlive the page, so they are still there after a look at one of the runs. */
export class Task<Progress> {
  readonly use: UseBoundStore<StoreApi<TaskState<Progress>>>;
  private stopping = new AbortController();

  constructor(nothing: Progress) {
    this.use = create<TaskState<Progress>>(() => ({ progress: nothing, isRunning: false, elapsedMs: 0 }));
  }

  /** The first report is shown at once and the rest at each tick, since drawing competes with the workers. */
  async start(from: Omit<TaskState<Progress>, 'isRunning'>, work: Work<Progress>, tickMs = TICK_MS): Promise<void> {
    this.stop();
    const own = new AbortController();
    this.stopping = own;
    const began = performance.now() - from.elapsedMs;
    let { progress } = from;
    const show = (isRunning: boolean): void => {
      if (this.stopping === own)
        this.use.setState({ ...from, progress, isRunning, elapsedMs: performance.now() - began });
    };
    show(true);
    const ticker = setInterval(() => show(true), tickMs);
    try {
      await work(own.signal, (latest) => {
        const isFirst = progress === from.progress;
        progress = latest;
        if (isFirst) show(true);
      });
    } finally {
      clearInterval(ticker);
      show(false);
    }
  }

  readonly stop = (): void => this.stopping.abort();
}
