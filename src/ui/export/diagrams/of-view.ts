import type { conversionViews } from '../../../explain/convert/explainer.ts';
import type { DrawnBy } from '../../../explain/explainer.ts';
import type { Frame, Views } from '../../../explain/frame.ts';
import type { ForestView } from '../../../explain/knuth-l/forest.ts';
import type { ResolutionGraphNode } from '../../../explain/resolution-graph.ts';
import type { BddRows } from '../../../explain/saturation/relations/rows.ts';
import { formatCount } from '../../../explain/text.ts';
import { derivationBoxes, resolutionBoxes } from '../../views/why/boxes.ts';
import { bddDiagram } from './bdds.ts';
import type { Diagram } from './diagram.ts';
import { dilemmaDiagram } from './dilemmas.ts';
import { implicationDiagram, proofDiagram } from './graphs.ts';
import { forestDiagram, formulaDiagram, searchDiagram } from './trees.ts';

type Drawn = Partial<Views & DrawnBy<typeof conversionViews> & { forest: ForestView | null; bdds: BddRows }>;

/** What is on screen. The proof is no part of a frame. */
export interface OnScreen {
  readonly frame: Frame;
  readonly proof?: { readonly nodes: readonly ResolutionGraphNode[]; readonly numbersMatch: boolean };
}

const PART = 'Only the part around this step is shown';

/** By the id of the tab. */
const DIAGRAMS: Readonly<Record<string, (views: Drawn, screen: OnScreen) => Diagram | false | null | undefined>> = {
  dilemmas: ({ dilemmas }) => dilemmas && dilemmas.items.length > 0 && dilemmaDiagram(dilemmas.items),
  formula: ({ formula }) => formula && formulaDiagram(formula.root, formula.partial ? PART : undefined),
  conversion: ({ conversion }) =>
    conversion && formulaDiagram(conversion.root, conversion.isPartial ? PART : undefined),
  graph: ({ graph }) => graph && graph.nodes.length > 0 && implicationDiagram(graph),
  tree: ({ tree }) => tree && searchDiagram(tree),
  derivation: ({ why }, { frame }) => why && proofDiagram('Derivation graph', derivationBoxes(why, frame.step)),
  proof: (_, { proof }) => proof && proofDiagram('Resolution proof', resolutionBoxes(proof.nodes, proof.numbersMatch)),
  bdds: ({ bdds }) => bdds && bddDiagram(bdds),
  forest: ({ forest }) => {
    if (!forest?.roots.length) return undefined;
    const { roots, from, to, total } = forest;
    const page = `Literals ${formatCount(from + 1)}–${formatCount(to)} of ${formatCount(total)}`;
    return forestDiagram(roots, to - from < total ? page : undefined);
  },
};

export const DIAGRAM_TABS = Object.keys(DIAGRAMS);

/** The tree or graph in a tab, if it holds one at this step. */
export const diagramOf = (tab: string, screen: OnScreen): Diagram | undefined =>
  DIAGRAMS[tab]?.(screen.frame.views as Drawn, screen) || undefined;
