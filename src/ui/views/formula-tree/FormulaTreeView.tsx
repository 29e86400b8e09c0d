import type { ReactNode } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { useMeasure } from '../../parts/measure.ts';
import { useView } from '../../state/views.ts';
import { layOut } from './layout.ts';
import { TreePicture } from './TreePicture.tsx';

export default function FormulaTreeView(): ReactNode {
  const tree = useView('formula');
  const measure = useMeasure();
  if (!tree) return null;
  const layout = layOut(tree.root, measure);
  return (
    <>
      <TreePicture label="The formula, with the name and value of each connective" {...layout} />
      {tree.partial && (
        <p className="footnote">
          Showing {layout.nodes.length} of {formatCount(tree.total)} nodes, around the current step
        </p>
      )}
    </>
  );
}
