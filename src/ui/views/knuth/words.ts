import type { WatchListsView } from '../../../explain/knuth/watch-lists.ts';
import { formatCount, plainTerm } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';

const TONES = { plain: '', now: ` (${THIS_STEP})`, due: ' (due to move)', conflict: ' (the conflict)' };

const listed = (names: readonly string[], hidden: number): string =>
  phrase(...names, hidden > 0 && `and ${formatCount(hidden)} more`);

export function listWords({ ring, lists }: WatchListsView): Words {
  const members = ring?.members.map(({ term }) => plainTerm(term)) ?? [];
  return [
    ...(ring ? [`The active ring: ${listed(members, ring.hidden) || 'empty'}`] : []),
    ...lists.map(({ term, watchers, hidden, now }) => {
      const value = term.value === undefined ? '' : ` (${term.value})`;
      const clauses = listed(
        watchers.map(({ label, tone }) => label + TONES[tone]),
        hidden,
      );
      return phrase(`${plainTerm(term)}${value} is watched by ${clauses || 'no clause'}`, now && THIS_STEP);
    }),
  ];
}
