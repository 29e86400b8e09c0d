import type { Region } from '../../../explain/structure/folding.ts';
import type { StructureView } from '../../../explain/structure/structure.ts';
import { formatCount, plainTerm } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';
import { foldTitle } from './layout.ts';

/** Every edge is said, also those that a dense picture draws only when pointed at. */
export function structureWords({ outline: { root, items, links }, colours }: StructureView): Words {
  let folds = 0;
  const names = items.map(({ term }) => (term ? plainTerm(term) : `box ${++folds}`));
  const lineOf = (place: number): string => {
    const i = items.findIndex(({ from }) => from === place);
    const [{ term, from, to }, { trueCount, falseCount, now }] = [items[i], colours[i]];
    const neighbours = links.flatMap(({ ends: [a, b] }) => (a === i || b === i ? [names[a + b - i]] : []));
    const value = trueCount > 0 ? 'true' : falseCount > 0 ? 'false' : 'open';
    return phrase(
      names[i],
      term ? value : `${foldTitle(to - from)}, ${formatCount(trueCount)} true and ${formatCount(falseCount)} false`,
      now && THIS_STEP,
      neighbours.length > 0 && `joined to ${neighbours.join(' ')}`,
    );
  };
  const regionWords = ({ items: own, sides, nesting }: Region): Words => {
    const lines = own.map(({ from }) => lineOf(from));
    if (sides.length === 0) return lines;
    return [
      ...(lines.length > 0 ? [{ text: `Cut ${nesting}`, within: lines }] : []),
      ...sides.map((side, i) => ({ text: i === 0 ? 'One side' : 'The other side', within: regionWords(side) })),
    ];
  };
  return regionWords(root);
}
