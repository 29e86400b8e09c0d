import { type Remote, wrap } from 'comlink';
import type { Mortal } from '../../worker/mortal.ts';

export class WorkerLost extends Error {}

/** One worker, from its start until it is lost. Calls that were waiting on a lost worker fail with WorkerLost. */
export class Connection<Api extends Mortal> {
  lost = false;
  private readonly worker: Worker;
  private readonly api: Remote<Api>;
  private readonly waiting = new Set<(error: WorkerLost) => void>();
  private readonly onLost: (why: string) => void;

  constructor(worker: Worker, onLost: (why: string) => void) {
    this.worker = worker;
    this.api = wrap<Api>(worker);
    this.onLost = onLost;
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.abandon(event.message ? `crashed (${event.message})` : 'could not be loaded');
    });
    // Locks exist only on https and localhost.
    if (navigator.locks) {
      const name = `dilemma-worker-${crypto.randomUUID()}`;
      (this.api as Remote<Mortal>)
        .holdLock(name)
        .then(() => navigator.locks.request(name, () => this.abandon('crashed')));
    }
  }

  get isBusy(): boolean {
    return this.waiting.size > 0;
  }

  call<Result>(action: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    if (this.lost) return Promise.reject(new WorkerLost());
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      action(this.api)
        .finally(() => this.waiting.delete(reject))
        .then(resolve, reject);
    });
  }

  /** Ends the worker. With no reason, that is by our own choice, and is not reported. */
  abandon(why?: string): void {
    if (this.lost) return;
    this.lost = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerLost(why));
    if (why) this.onLost(why);
  }
}
