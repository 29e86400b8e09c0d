import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { withRewriting } from '../rewriting/explainer.ts';
import type { Scene } from '../scene.ts';
import { implicationGraph } from './implication-graph.ts';
import { narrateSearch } from './narration.ts';
import { resolutionChain } from './resolution-chain.ts';
import { scoresView } from './scores.ts';
import { searchTree } from './search-tree.ts';
import { simplifiedFormula } from './simplified.ts';
import { earlierTrails, trailView } from './trail.ts';
import { visitsView } from './watches.ts';

export const searchViews = {
  graph: (scene: Scene, { cut, maximised }: ViewOptions) => implicationGraph(scene, cut, maximised === 'graph'),
  resolution: resolutionChain,
  trail: (scene: Scene, { maximised }: ViewOptions) => trailView(scene, maximised === 'trail'),
  trails: earlierTrails,
  tree: (scene: Scene, { maximised }: ViewOptions) => searchTree(scene, maximised === 'tree'),
  simplified: simplifiedFormula,
  watches: visitsView,
  scores: scoresView,
};

export const explainer: Explainer = withRewriting({ narrate: narrateSearch, views: searchViews });
