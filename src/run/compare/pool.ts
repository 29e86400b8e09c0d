/** Shares jobs among workers. The page hires Web Workers for it, and the command hires threads. */

/** One worker. A call fails if the worker is lost while it waits, with the reason as the error's message. */
export interface Hand<Api> {
  readonly lost: boolean;
  call<Result>(action: (api: Api) => Promise<Result>): Promise<Result>;
  abandon(why?: string): void;
}

export interface Crew<Api> {
  readonly size: number;
  readonly hire: () => Hand<Api>;
  /** Ends every worker at once. Nothing is reported after it. */
  readonly signal: AbortSignal;
}

export interface Failure {
  readonly failure: string;
}

export interface Jobs<Api, Job, Result> {
  /** They start in this order. */
  readonly jobs: readonly Job[];
  perform(api: Api, job: Job): Promise<Result>;
  /** A job that takes longer is taken to hang. */
  patienceMs?(job: Job): number;
  onStart?(job: Job): void;
  onEnd(job: Job, result: Result | Failure): void;
}

/** A job that throws, hangs or takes its worker down costs only itself: the next job gets a new worker. */
export async function share<Api, Job, Result>(
  { size, hire, signal }: Crew<Api>,
  { jobs, perform, patienceMs, onStart, onEnd }: Jobs<Api, Job, Result>,
): Promise<void> {
  let next = 0;

  async function attempt(hand: Hand<Api>, job: Job): Promise<Result | Failure> {
    const watchdog = patienceMs && setTimeout(() => hand.abandon('hung, and was ended'), patienceMs(job));
    try {
      return await hand.call((api) => perform(api, job));
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return { failure: hand.lost ? `the solver ${message}` : message };
    } finally {
      clearTimeout(watchdog);
    }
  }

  async function takeJobs(): Promise<void> {
    let hand: Hand<Api> | undefined;
    const dismiss = (): void => hand?.abandon();
    signal.addEventListener('abort', dismiss);
    while (next < jobs.length && !signal.aborted) {
      const job = jobs[next++];
      if (!hand || hand.lost) hand = hire();
      onStart?.(job);
      const result = await attempt(hand, job);
      if (!signal.aborted) onEnd(job, result);
    }
    signal.removeEventListener('abort', dismiss);
    dismiss();
  }

  await Promise.all(Array.from({ length: Math.min(size, jobs.length) }, takeJobs));
}

/** The same crew for work that may end itself early, by `finish`. */
export function finishable<Api>(crew: Crew<Api>): { crew: Crew<Api>; finish: () => void } {
  const own = new AbortController();
  if (crew.signal.aborted) own.abort();
  crew.signal.addEventListener('abort', () => own.abort(), { signal: own.signal });
  return { crew: { ...crew, signal: own.signal }, finish: () => own.abort() };
}
