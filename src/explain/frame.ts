import type { Assignment } from '../logic/literal.ts';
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
import type { Recording, Scene } from './scene.ts';
import { implicationGraph } from './search/implication-graph.ts';
import { narrateSearch } from './search/narration.ts';
import { resolutionChain } from './search/resolution-chain.ts';
import { scoresView } from './search/scores.ts';
import { searchTree } from './search/search-tree.ts';
import { simplifiedFormula } from './search/simplified.ts';
import { earlierTrails, trailView } from './search/trail.ts';
import { visitsView } from './search/watches.ts';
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
}

const VIEWS = {
  constraints: (scene: Scene, { rows }: ViewOptions) => constraintsView(scene, rows),
  formula: (scene: Scene, { model }: ViewOptions) =>
    formulaTree(scene, scene.event.kind === 'finish' ? model : undefined),
  why: (scene: Scene, { why }: ViewOptions) => argumentFor(scene, why ?? { step: scene.step }),
  table: (scene: Scene, { model }: ViewOptions) => truthTable(scene, model),
  dilemmas: (scene: Scene, { folds }: ViewOptions) => dilemmaTree(scene, folds),
  classes: classesView,
  rule: ruleCard,
  rules: ruleList,
  graph: (scene: Scene, { cut, maximised }: ViewOptions) => implicationGraph(scene, cut, maximised === 'graph'),
  resolution: resolutionChain,
  trail: (scene: Scene, { maximised }: ViewOptions) => trailView(scene, maximised === 'trail'),
  trails: earlierTrails,
  tree: (scene: Scene, { maximised }: ViewOptions) => searchTree(scene, maximised === 'tree'),
  simplified: simplifiedFormula,
  watches: visitsView,
  scores: scoresView,
  variables: (scene: Scene, { variableRows }: ViewOptions) => variablesView(scene, variableRows),
};

/** While the algorithm changes, the page may still ask for the other family's views. */
const ONLY_FOR: Record<Recording['family'], readonly ViewId[]> = {
  saturation: ['dilemmas', 'classes', 'rules'],
  search: ['graph', 'resolution', 'trail', 'trails', 'tree', 'simplified', 'watches', 'scores'],
};

export const viewsOf = (family: Recording['family']): ViewId[] =>
  (Object.keys(VIEWS) as ViewId[]).filter(
    (id) => !ONLY_FOR[family === 'search' ? 'saturation' : 'search'].includes(id),
  );

export type ViewId = keyof typeof VIEWS;
export type Views = { [Id in ViewId]: ReturnType<(typeof VIEWS)[Id]> };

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
  readonly views: Partial<Views>;
}

export const narrate = (scene: Scene): Narration =>
  scene.recording.family === 'saturation' ? narrateSaturation(scene) : narrateSearch(scene);

export function frameOf(scene: Scene, wanted: readonly ViewId[], options: ViewOptions): Frame {
  return {
    step: scene.step,
    moment: momentOf(scene.event),
    level: scene.state.level,
    tally: scene.state.tally,
    narration: narrate(scene),
    hasWhy: claimOf(scene, { step: scene.step }) !== undefined,
    spans: currentSpans(scene),
    views: Object.fromEntries(
      viewsOf(scene.recording.family)
        .filter((id) => wanted.includes(id))
        .map((id) => [id, VIEWS[id](scene, options)]),
    ),
  };
}
