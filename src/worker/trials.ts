import type { Goal } from '../logic/problem.ts';
import { describeDiagnostic } from '../logic/problem.ts';
import { decodeBytes } from '../logic/read/decode.ts';
import type { Branch, Conquered, Conquering, Cube } from '../run/compare/conquest.ts';
import type { CubeProblem } from '../run/compare/cube-problem.ts';
import type { Limit, Recipe } from '../run/compare/experiment.ts';
import type { Trying } from '../run/compare/lab.ts';
import type { Parting } from '../run/compare/parting.ts';
import { problemFrom } from '../run/compare/reader.ts';
import type { Method } from '../run/setup.ts';
import { type Trial, type TrialListener, trial } from '../run/trial.ts';
import { Mortal } from './mortal.ts';

/** The API of a worker that tries methods on the side. Its calls block, and the page ends one by ending the worker. */
export class Trials extends Mortal implements Trying, Conquering {
  /** A worker serves one conquest, so its problem never changes. */
  private cubed?: CubeProblem;

  async run(recipe: Recipe, method: Method, limit: Limit, listener?: TrialListener): Promise<Trial> {
    return trial(problemFrom(recipe), method, limit, listener);
  }

  /** A file's text. Throws if that is no problem. */
  async decode(bytes: Uint8Array): Promise<string> {
    const decoded = await decodeBytes(bytes);
    if (!decoded.ok) throw new Error(describeDiagnostic(decoded.error));
    problemFrom(decoded.text);
    return decoded.text;
  }

  async parting(input: string, methods: readonly Method[]): Promise<Parting> {
    return (await import('../run/compare/parting.ts')).partingOf(problemFrom(input), methods);
  }

  async cut(recipe: Recipe, goal: Goal, wanted: number): Promise<Branch> {
    return (await this.cubeProblem(recipe, goal)).cut(wanted);
  }

  async conquer(recipe: Recipe, cube: Cube, method: Method, prove: boolean): Promise<Conquered> {
    return (await this.cubeProblem(recipe, method.goal)).conquer(cube, method, prove);
  }

  async cubeText(recipe: Recipe, goal: Goal, cube: Cube): Promise<string> {
    return (await this.cubeProblem(recipe, goal)).dimacs(cube);
  }

  async icnf(recipe: Recipe, goal: Goal, cubes: readonly Cube[]): Promise<string> {
    return (await this.cubeProblem(recipe, goal)).icnf(cubes);
  }

  private async cubeProblem(recipe: Recipe, goal: Goal): Promise<CubeProblem> {
    this.cubed ??= new (await import('../run/compare/cube-problem.ts')).CubeProblem(recipe, goal);
    return this.cubed;
  }
}
