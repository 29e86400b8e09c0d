import type { Span } from '../logic/problem.ts';
import { type Moment, momentOf } from '../trace/moment.ts';
import type { Tally } from '../trace/state.ts';
import { constraintsView, type RowRange } from './constraints.ts';
import { formulaTree } from './formula-tree.ts';
import { classesView } from './saturation/classes.ts';
import { dilemmaTree } from './saturation/dilemma-tree.ts';
import type { Folds } from './saturation/dilemma-tree-model.ts';
import { narrateSaturation } from './saturation/narration.ts';
import { ruleCard, ruleList } from './saturation/rule-card.ts';
import type { Scene } from './scene.ts';
import { currentSpans } from './source.ts';
import type { Narration } from './text.ts';

/** What the user has done to the views. */
export interface ViewOptions {
  readonly rows: RowRange;
  readonly folds: Folds;
  /** The view that fills the window, and so may show more. */
  readonly maximised?: string;
}

const VIEWS = {
  constraints: (scene: Scene, { rows }: ViewOptions) => constraintsView(scene, rows),
  formula: formulaTree,
  dilemmas: (scene: Scene, { folds }: ViewOptions) => dilemmaTree(scene, folds),
  classes: classesView,
  rule: ruleCard,
  rules: ruleList,
};

export type ViewId = keyof typeof VIEWS;
export type Views = { [Id in ViewId]: ReturnType<(typeof VIEWS)[Id]> };

/** All that is on screen at one step. Its size does not grow with the run. */
export interface Frame {
  readonly step: number;
  readonly moment: Moment;
  readonly level: number;
  readonly tally: Tally;
  readonly narration: Narration;
  readonly spans: readonly Span[];
  readonly views: Partial<Views>;
}

export const narrate = (scene: Scene): Narration => narrateSaturation(scene);

export function frameOf(scene: Scene, wanted: readonly ViewId[], options: ViewOptions): Frame {
  return {
    step: scene.step,
    moment: momentOf(scene.event),
    level: scene.state.level,
    tally: scene.state.tally,
    narration: narrate(scene),
    spans: currentSpans(scene),
    views: Object.fromEntries(wanted.map((id) => [id, VIEWS[id](scene, options)])),
  };
}
