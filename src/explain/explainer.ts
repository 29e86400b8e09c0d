import type { Literal } from '../logic/literal.ts';
import type { Moment } from '../trace/moment.ts';
import type { Role } from './constraints.ts';
import type { ViewOptions } from './frame.ts';
import type { Recording, Scene } from './scene.ts';
import type { Narration, Prose } from './text.ts';
import type { Bar, Mark } from './timeline.ts';
import type { Said, Support } from './why/argument.ts';
import type { Claim, Derivation, Premises } from './why/derivation.ts';

/** How one algorithm's events are told and drawn. Where an optional part gives undefined, the common one applies. */
export interface Explainer {
  narrate(scene: Scene): Narration;
  readonly views: Readonly<Record<string, (scene: Scene, options: ViewOptions) => unknown>>;
  /** The explainer to use in its place, where some settings need code that is fetched only for them. */
  suitedTo?(settings: Recording['settings']): Promise<Explainer>;
  /** A step's line in lists. */
  brief?(recording: Recording, step: number): Prose | undefined;
  /** What a step is to this algorithm, where its common moment would mislead. Lists use it, and breakpoints take both. */
  alsoCalled?(recording: Recording, step: number): Moment | undefined;
  /** The topics of the notes that only carry on what an earlier step began. Stepping over passes them. */
  readonly routine?: readonly string[];
  /** For breakpoints and searches: the clauses that a note is about, or that a resolvent comes from. */
  notedConstraints?(recording: Recording, step: number): readonly number[];
  activeConstraints?(scene: Scene): Map<number, Role> | undefined;
  /** For an algorithm whose values are not on the trail. */
  valueAt?(scene: Scene, literal: Literal): boolean | undefined;
  /** The timeline's labels, and its shape for an algorithm whose levels say little. */
  marks?(recording: Recording): Mark[] | undefined;
  bars?(recording: Recording, most: number): Bar[] | undefined;
  /** For "why?": what a claim follows from, and how that is put. */
  premises?(derivation: Derivation, claim: Claim): Premises | undefined;
  describe?(scene: Scene, claim: Claim, support: Support): Said | undefined;
}

/** What each of a set of views returns. */
export type DrawnBy<Drawers extends Explainer['views']> = { [Id in keyof Drawers]: ReturnType<Drawers[Id]> };

/** Each folder's `explainer.ts` is a chunk of its own, so the first picture waits only for the one that it needs. */
export async function loadExplainer(folder: string, settings: Recording['settings'] = {}): Promise<Explainer> {
  const module: { explainer: Explainer } = await import(`../explain/${folder}/explainer.ts`);
  return module.explainer.suitedTo?.(settings) ?? module.explainer;
}
