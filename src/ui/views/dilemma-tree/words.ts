import type { DilemmaItem, Merge, TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import { counted, formatCount, plainMath } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';

export function dilemmaWords(items: readonly TreeItem[], now: number): Words {
  return items.flatMap((item): Words => {
    if (item.kind === 'dilemma') return [{ text: `Split on ${plainMath(item.split)}`, within: casesOf(item, now) }];
    if (item.kind === 'line') {
      const { split, text, note } = item;
      const gave = text?.length ? `${split ? 'gave ' : ''}${plainMath(text)}` : '';
      return [`Folded: ${phrase(split && `the split on ${plainMath(split)}`, gave, note?.trim())}`];
    }
    if (item.kind !== 'facts') return [item.text];
    return [
      ...(item.hidden > 0 ? [`Folded: ${counted(item.hidden, 'earlier fact')}`] : []),
      ...item.rows.map(({ fact, why, step }) => phrase(plainMath(fact), why, step === now && THIS_STEP)),
    ];
  });
}

const casesOf = ({ branches, pending, merge }: DilemmaItem, now: number): Words => [
  ...branches.map(({ assumption, items, idle, fails }) => ({
    text: phrase(`Assume ${plainMath(assumption)}`, idle && 'no simple rule applies', fails && 'which fails'),
    within: dilemmaWords(items, now),
  })),
  ...(pending ? [`Still to come: ${plainMath(pending)}`] : []),
  ...(merge ? [`Merge: ${phrase(outcomeOf(merge), merge.step === now && THIS_STEP)}`] : []),
];

function outcomeOf({ facts, hidden, fails, failed }: Merge): string {
  if (facts.length === 0) return fails ? 'both branches fail' : 'nothing new';
  const source = failed === 0 ? 'in both branches' : 'from the open branch';
  return phrase(...facts.map(plainMath), hidden > 0 && `${formatCount(hidden)} more`, source);
}
