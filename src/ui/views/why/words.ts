import { plainMath } from '../../../explain/text.ts';
import { phrase, type Words } from '../../parts/words.ts';
import type { Box } from './boxes.ts';

export function boxWords(boxes: readonly Box[]): Words {
  const texts = new Map(boxes.map(({ id, text }) => [id, plainMath(text)]));
  // A box with no caption only names a part of the input, and is said where it is used.
  return boxes
    .filter(({ caption }) => caption)
    .map(({ id, caption, parents }) =>
      phrase(
        texts.get(id),
        caption,
        parents.length > 0 && `from ${parents.map((each) => texts.get(each)).join(' and ')}`,
      ),
    );
}
