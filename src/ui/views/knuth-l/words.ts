import type { ForestNode } from '../../../explain/knuth-l/forest.ts';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import { plainMath } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';

const ROLES = { now: THIS_STEP, held: 'held true', seen: 'its stamps are seen' };

export const nodeWords = ({ text, offset, score, forced, role }: ForestNode): string =>
  phrase(
    plainMath(text),
    `offset ${offset}`,
    forced === undefined ? score !== undefined && `H is ${formatAmount(score)}` : `forced ${forced}`,
    role && ROLES[role],
  );

export const forestWords = (nodes: readonly ForestNode[]): Words =>
  nodes.map((node) => ({
    text: phrase(nodeWords(node), node.children.length > 0 && 'implied by'),
    within: forestWords(node.children),
  }));
