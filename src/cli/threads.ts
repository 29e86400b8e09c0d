/** The command's workers. Each is the command's own script again, started as a thread. */
import { once } from 'node:events';
import { type MessagePort, Worker } from 'node:worker_threads';
import type { Trying } from '../run/compare/lab.ts';
import type { Hand } from '../run/compare/pool.ts';
import { problemFrom } from '../run/compare/reader.ts';
import { type Trial, trial } from '../run/trial.ts';

type Reply = { readonly trial: Trial } | { readonly error: string };

export function serveTrials(port: MessagePort): void {
  port.on('message', async ([recipe, method, limit]: Parameters<Trying['run']>) => {
    try {
      port.postMessage({ trial: await trial(problemFrom(recipe), method, limit) } satisfies Reply);
    } catch (error) {
      port.postMessage({ error: (error as Error).message } satisfies Reply);
    }
  });
}

export class Thread implements Hand<Trying>, Trying {
  private readonly worker: Worker;
  private readonly ending = new AbortController();

  constructor(script: URL) {
    this.worker = new Worker(script);
    this.worker.on('error', ({ message }: Error) => this.abandon(`crashed (${message})`));
    this.worker.on('exit', () => this.abandon('crashed'));
  }

  get lost(): boolean {
    return this.ending.signal.aborted;
  }

  call<Result>(action: (api: Trying) => Promise<Result>): Promise<Result> {
    return action(this);
  }

  async run(...job: Parameters<Trying['run']>): Promise<Trial> {
    const { signal } = this.ending;
    this.worker.postMessage(job);
    const [reply] = (await once(this.worker, 'message', { signal }).catch(() => [{ error: signal.reason }])) as Reply[];
    if ('error' in reply) throw new Error(reply.error);
    return reply.trial;
  }

  abandon(why = 'was stopped'): void {
    this.ending.abort(why);
    this.worker.terminate();
  }
}
