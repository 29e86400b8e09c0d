import { proxy, type Remote, wrap } from 'comlink';
import type { ProgressListener } from '../../worker/session.ts';
import type { WorkerApi } from '../../worker/worker.ts';

export class WorkerLost extends Error {}

/** One worker, from its start until it is lost. Calls that were waiting on a lost worker fail with WorkerLost. */
export class Connection {
  private readonly worker = new Worker(new URL('../../worker/worker.ts', import.meta.url), { type: 'module' });
  private readonly api: Remote<WorkerApi> = wrap<WorkerApi>(this.worker);
  private readonly waiting = new Set<(error: WorkerLost) => void>();
  private readonly onLost: (why: string) => void;
  lost = false;

  constructor(onProgress: ProgressListener, onLost: (why: string) => void) {
    this.onLost = onLost;
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.abandon(event.message ? `crashed (${event.message})` : 'could not be loaded');
    });
    this.api.listen(proxy(onProgress));
    // Locks exist only on https and localhost.
    if (navigator.locks) {
      const name = `dilemma-worker-${crypto.randomUUID()}`;
      this.api.holdLock(name).then(() => navigator.locks.request(name, () => this.abandon('crashed')));
    }
  }

  call<Result>(action: (api: Remote<WorkerApi>) => Promise<Result>): Promise<Result> {
    if (this.lost) return Promise.reject(new WorkerLost());
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      action(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  abandon(why: string): void {
    if (this.lost) return;
    this.lost = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerLost());
    this.onLost(why);
  }
}
