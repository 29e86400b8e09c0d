import type { ReactElement } from 'react';
import type { GraphNode, ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { learnsClauses } from '../../../explain/search/learning.ts';
import type { SearchNode } from '../../../explain/search/search-tree.ts';
import { useMeasure } from '../../parts/measure.ts';
import { Primer, Sketch } from '../../parts/Primer.tsx';
import { useStore } from '../../state/store.ts';
import { drawGraph, GraphShapes } from './GraphShapes.tsx';
import { layOutTree, TreeShapes } from './TreeShapes.tsx';

const DECIDE = ['Decide.', 'Pick a value for a variable. That opens a level.'] as const;
const PROPAGATE = ['Propagate.', 'A clause with one literal left forces it. Its arrows come from the causes.'] as const;
const LEARN = ['Learn.', 'At a conflict ⊥, the arrows that cross a cut give a clause that prevents it.'] as const;
const FAIL = ['Fail.', 'A false clause is a conflict ⊥, and the search goes back.'] as const;

const useLearning = (): boolean => useStore(({ info }) => learnsClauses(info?.settings ?? {}));

function exampleGraph(hasCut: boolean): ImplicationGraph {
  const nodes = ['x', 'y', 'z', 'w', '⊥'].map(
    (name, id): GraphNode => ({
      id,
      text: [name],
      step: 0,
      level: 1,
      moment: id === 0 ? 'decide' : name === '⊥' ? 'conflict' : 'propagate',
      onConflictSide: hasCut && id > 1,
      hasHiddenCauses: false,
      now: false,
    }),
  );
  const arrows = ['0 1', '1 2', '1 3', '2 4', '3 4'].map((pair) => pair.split(' ').map(Number));
  // Letters, since c1 to c4 would be taken for the user's clauses.
  const edges = arrows.map(([from, to]) => ({ from, to, constraint: -1, label: 'ABCD'[to - 1] }));
  return { nodes, edges, hasCut, cuts: [] };
}

export function GraphPrimer(): ReactElement {
  const learns = useLearning();
  const drawing = drawGraph(exampleGraph(learns), useMeasure(), 0);
  return (
    <Primer title="How an implication graph grows" points={[DECIDE, PROPAGATE, learns ? LEARN : FAIL]}>
      <Sketch content={drawing.content}>
        <GraphShapes {...drawing} />
      </Sketch>
    </Primer>
  );
}

const node = (edge: SearchNode['edge'], name: string, ...children: SearchNode[]): SearchNode => ({
  id: name,
  step: 0,
  edge,
  text: [name],
  level: 0,
  implied: 0,
  end: edge !== 'root' && children.length === 0 && name !== '¬x' ? { kind: 'conflict', step: 1 } : undefined,
  onPath: edge === 'root' || name === '¬x',
  children,
});

export function TreePrimer(): ReactElement {
  const learns = useLearning();
  const other = learns ? 'forced' : 'flip';
  const root = node('root', '', node('decision', 'x', node('decision', 'y'), node(other, '¬y')), node(other, '¬x'));
  const layout = layOutTree(root, useMeasure());
  const goBack = learns
    ? 'A learned clause takes the search to an earlier level, and forces a value there.'
    : 'Undo the latest decision that is on its first try, and try its other value.';
  return (
    <Primer
      title="How the search tree grows"
      points={[
        DECIDE,
        ['Fail.', 'A path ends in a conflict ✕ when its values make a clause false.'],
        ['Go back.', goBack],
      ]}
    >
      <Sketch content={layout.content}>
        <TreeShapes points={layout.points} current="¬x" />
      </Sketch>
    </Primer>
  );
}
