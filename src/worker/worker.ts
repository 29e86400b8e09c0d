import { expose } from 'comlink';
import { Session } from './session.ts';

class WorkerSession extends Session {
  /** Holds a lock for as long as this worker lives: a worker that dies fires no event, but it does let go of its locks. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => {
      navigator.locks.request(name, () => {
        held();
        return new Promise(() => {});
      });
    });
  }
}

export type WorkerApi = WorkerSession;

expose(new WorkerSession());
