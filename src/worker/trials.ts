import { readProblem } from '../logic/read/read.ts';
import type { Method } from '../run/setup.ts';
import { type Trial, trial } from '../run/trial.ts';
import { Mortal } from './mortal.ts';

/** The API of a worker that tries methods on the side. Its calls block, and the page ends one by ending the worker. */
export class Trials extends Mortal {
  run(input: string, method: Method, milliseconds: number): Promise<Trial> {
    const reading = readProblem(input);
    if (!reading.ok) throw new Error(reading.error.message);
    return trial(reading.problem, method, milliseconds);
  }
}
