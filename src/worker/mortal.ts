/** The base of each worker's API. */
export class Mortal {
  /** Holds a lock for as long as the worker lives: one that dies fires no event, but it does let go of its locks. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => {
      navigator.locks.request(name, () => {
        held();
        return new Promise(() => {});
      });
    });
  }
}
