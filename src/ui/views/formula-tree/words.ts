import type { FormulaNode } from '../../../explain/formula-tree.ts';
import { plainMath } from '../../../explain/text.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';
import { captionOf } from './layout.ts';

export const formulaWords = (nodes: readonly FormulaNode[]): Words =>
  nodes.map((node) => ({
    text: phrase(
      plainMath([node.label]),
      plainMath(captionOf(node)),
      node.folded && 'its operands are left out',
      node.now && THIS_STEP,
    ),
    within: formulaWords(node.children),
  }));
