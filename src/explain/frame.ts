import type { Assignment } from '../logic/literal.ts';
import type { Span } from '../logic/problem.ts';
import { type Moment, momentOf } from '../trace/moment.ts';
import type { Tally } from '../trace/state.ts';
import { constraintsView, type RowRange } from './constraints.ts';
import type { DrawnBy, Explainer } from './explainer.ts';
import { formulaTree } from './formula-tree.ts';
import type { Folds } from './saturation/dilemma-tree-model.ts';
import type { saturationViews } from './saturation/explainer.ts';
import { ruleCard } from './saturation/rule-card.ts';
import type { Recording, Scene } from './scene.ts';
import type { searchViews } from './search/explainer.ts';
import { currentSpans } from './source.ts';
import type { Narration } from './text.ts';
import { truthTable } from './truth-table.ts';
import { variablesView } from './variables.ts';
import { argumentFor, claimOf, type Question } from './why/argument.ts';

/** What the user has done to the views. */
export interface ViewOptions {
  readonly rows: RowRange;
  readonly variableRows: RowRange;
  readonly folds: Folds;
  /** What the derivation is to explain, in place of the current step. */
  readonly why?: Question;
  readonly onlyRelevant?: boolean;
  /** The model on show, once there is one. */
  readonly model?: Assignment;
  /** The cut of the implication graph to preview, in place of the solver's. */
  readonly cut?: string;
  /** The view that fills the window, and so may show more. */
  readonly maximised?: string;
  /** What the user has picked inside an algorithm's own views, by a key of the view's choosing. */
  readonly picked?: Readonly<Record<string, number | string>>;
}

const COMMON_VIEWS = {
  constraints: (scene: Scene, { rows }: ViewOptions) => constraintsView(scene, rows),
  formula: (scene: Scene, { model }: ViewOptions) =>
    formulaTree(scene, scene.event.kind === 'finish' ? model : undefined),
  why: (scene: Scene, { why }: ViewOptions) => argumentFor(scene, why ?? { step: scene.step }),
  table: (scene: Scene, { model }: ViewOptions) => truthTable(scene, model),
  rule: ruleCard,
  variables: (scene: Scene, { variableRows }: ViewOptions) => variablesView(scene, variableRows),
};

/** An explainer's own view replaces a common one of the same name. */
const drawersOf = ({ explainer }: Recording): Explainer['views'] => ({ ...COMMON_VIEWS, ...explainer.views });

export const viewsOf = (recording: Recording): string[] => Object.keys(drawersOf(recording));

/** The views that algorithms share. */
export type Views = DrawnBy<typeof COMMON_VIEWS & typeof saturationViews & typeof searchViews>;

/** All that is on screen at one step. Its size does not grow with the run. */
export interface Frame {
  readonly step: number;
  readonly moment: Moment;
  readonly level: number;
  readonly tally: Tally;
  readonly narration: Narration;
  /** Whether the step states something to ask "why?" of. */
  readonly hasWhy: boolean;
  readonly spans: readonly Span[];
  readonly views: Partial<Views> & Readonly<Record<string, unknown>>;
  /** By view: why it could not be computed. */
  readonly failures?: Readonly<Record<string, string>>;
}

export const narrate = (scene: Scene): Narration => scene.recording.explainer.narrate(scene);

/** While the algorithm changes, the page may still want views that this run lacks. Those are left out. */
export function frameOf(scene: Scene, wanted: readonly string[], options: ViewOptions): Frame {
  const drawers = Object.entries(drawersOf(scene.recording)).filter(([id]) => wanted.includes(id));
  return {
    step: scene.step,
    moment: momentOf(scene.event),
    level: scene.state.level,
    tally: scene.state.tally,
    narration: narrate(scene),
    hasWhy: claimOf(scene, { step: scene.step }) !== undefined,
    spans: currentSpans(scene),
    views: Object.fromEntries(drawers.map(([id, draw]) => [id, draw(scene, options)])),
  };
}
