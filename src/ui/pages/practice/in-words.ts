/** What each of an exercise's pictures shows, in sentences. They give away no more than the picture does. */
import type { FormulaNode } from '../../../explain/formula-tree.ts';
import type { TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { plainMath } from '../../../explain/text.ts';

export function formulaInWords({ name, label, children }: FormulaNode): string[] {
  if (children.length === 0) return [];
  const operands = children.map((child) => plainMath([child.name ?? child.label]));
  const own = `${name ? `${plainMath([name])} names ` : ''}${plainMath([label])}, over ${operands.join(' and ')}.`;
  return [own, ...children.flatMap(formulaInWords)];
}

export function graphInWords({ nodes, edges, hasCut }: ImplicationGraph, showsLevels: boolean): string[] {
  const names = new Map(nodes.map(({ id, text }) => [id, plainMath(text)]));
  return nodes.map(({ id, level, uip, onConflictSide }) => {
    const causes = edges.filter(({ to }) => to === id);
    const facts = [
      names.get(id),
      showsLevels && `at level ${level}`,
      causes.length > 0 && `from ${causes.map(({ from }) => names.get(from)).join(' and ')} by ${causes[0].label}`,
      uip && (uip === 1 ? 'the first UIP' : 'a UIP'),
      hasCut && onConflictSide && 'on the conflict side of the cut',
    ];
    return `${facts.filter(Boolean).join(', ')}.`;
  });
}

export const dilemmasInWords = (items: readonly TreeItem[]): string[] => items.flatMap(itemInWords);

function itemInWords(item: TreeItem): string[] {
  if (item.kind === 'stage' || item.kind === 'verdict') return [item.text];
  if (item.kind === 'facts') return item.rows.map(({ fact, why }) => `${plainMath(fact)} (${why}).`);
  if (item.kind === 'line')
    return [[plainMath(item.split ?? []), plainMath(item.text ?? []), item.note].filter(Boolean).join(': ')];
  const { split, branches, merge } = item;
  const kept = merge?.fails ? 'a contradiction' : merge?.facts.map(plainMath).join(', ') || 'nothing new';
  return [
    `Split on ${plainMath(split)}.`,
    ...branches.flatMap(({ assumption, items, fails }) => [
      `Assume ${plainMath(assumption)}.`,
      ...dilemmasInWords(items),
      ...(fails ? ['This branch fails.'] : []),
    ]),
    ...(merge ? [`The merge gives ${kept}${merge.hidden > 0 ? ` and ${merge.hidden} more` : ''}.`] : []),
  ];
}
