import type { Series } from '../../../explain/search/charts.ts';
import type { GraphNode, ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import type { SearchNode, SearchTree } from '../../../explain/search/search-tree.ts';
import { counted, formatCount, plainMath } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';
import { ORIGINS } from './graph-layout.ts';

const nameOf = ({ moment, text }: GraphNode): string => (moment === 'conflict' ? 'Conflict' : plainMath(text));

export function graphWords({ nodes, edges, hasCut }: ImplicationGraph): Words {
  const names = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  return nodes.map((node) => {
    const into = edges.filter(({ to }) => to === node.id);
    const causes = [
      ...into.map(({ from }) => names.get(from)),
      ...(node.hasHiddenCauses ? ['literals not drawn'] : []),
    ];
    return phrase(
      `${nameOf(node)} at level ${node.level}`,
      node.moment === 'decide' ? 'a decision' : ORIGINS[node.moment],
      causes.length > 0 && `from ${causes.join(' and ')}${into.length > 0 ? ` by ${into[0].label}` : ''}`,
      node.uip !== undefined && (node.uip === 1 ? 'the first UIP' : 'a UIP'),
      hasCut && node.onConflictSide && 'on the conflict side',
      node.now && THIS_STEP,
    );
  });
}

const EDGES = {
  root: 'Start',
  decision: 'Decision',
  flip: 'Second try',
  probe: 'Probe',
  forced: 'Forced',
  skipped: 'Skipped',
  folded: 'Folded:',
};
export const END_NAMES = { conflict: 'conflict', restart: 'restart', sat: 'model' };

export const nodeName = ({ edge, text }: SearchNode): string =>
  edge === 'root' ? EDGES.root : `${EDGES[edge]} ${plainMath(text)}`;

export function searchTreeWords({ root, current }: SearchTree): Words {
  const flattened = (node: SearchNode): SearchNode[] => [node, ...node.children.flatMap(flattened)];
  const names = new Map(flattened(root).map((node) => [node.id, nodeName(node)]));
  const lineOf = (node: SearchNode): Words[number] => ({
    text: phrase(
      nodeName(node),
      node.implied > 0 && `${counted(node.implied, 'literal')} implied`,
      node.pure !== undefined && counted(node.pure, 'pure literal'),
      node.end && `ends in a ${END_NAMES[node.end.kind]}`,
      node.jumpsTo !== undefined && names.has(node.jumpsTo) && `jumps back to “${names.get(node.jumpsTo)}”`,
      node.id === current && 'the search is here',
    ),
    within: node.children.map(lineOf),
  });
  return [lineOf(root)];
}

const MOST_SAMPLES_SAID = 12;

export function seriesWords({ title, samples }: Series): Words[number] {
  const stride = Math.ceil(samples.length / MOST_SAMPLES_SAID);
  const stretches = samples.flatMap((_, i) => (i % stride === 0 ? [samples.slice(i, i + stride)] : []));
  return {
    text: title,
    within: stretches.map((stretch) => {
      const [low, high] = [Math.min(...stretch.map(({ low }) => low)), Math.max(...stretch.map(({ high }) => high))];
      const range = low === high ? formatCount(low) : `${formatCount(low)} to ${formatCount(high)}`;
      return `From step ${formatCount(stretch[0].step)}: ${range}`;
    }),
  };
}

export const impliedOf = ({ implied, pure }: SearchNode): string =>
  [implied > 0 && `+${formatCount(implied)}`, pure && `${formatCount(pure)} pure`].filter(Boolean).join(', ');
