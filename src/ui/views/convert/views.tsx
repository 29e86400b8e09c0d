import { createElement, type ReactElement, type ReactNode } from 'react';
import type { conversionViews } from '../../../explain/convert/explainer.ts';
import type { SizeRow } from '../../../explain/convert/sizes.ts';
import type { DrawnBy } from '../../../explain/explainer.ts';
import { formatCount } from '../../../explain/text.ts';
import { ENCODING } from '../../../solvers/encoding-settings.ts';
import { Formula, inOrder } from '../../parts/MathText.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { getState, useStore } from '../../state/store.ts';
import { viewHook } from '../../state/views.ts';
import { changeMethod } from '../../state/work.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { layOut } from '../formula-tree/layout.ts';
import { TreePicture } from '../formula-tree/TreePicture.tsx';
import { BlackboardView } from '../rewriting/BlackboardView.tsx';
import './convert.css';

const useView = viewHook<DrawnBy<typeof conversionViews>>();

const LEVEL = 64;
const OTHER_ROWS: Readonly<Record<string, string>> = { 'as written': 'As written', split: 'Long clauses split' };

export function ConversionTreeView(): ReactNode {
  const tree = useView('conversion');
  const measure = useMeasure();
  if (!tree) return null;
  const layout = layOut(tree.root, measure, LEVEL);
  return (
    <>
      <TreePicture label="The formula as a tree, as far as it is converted" {...layout} />
      {tree.isPartial && <p className="footnote">Showing {layout.nodes.length} nodes, around the current step</p>}
    </>
  );
}

export function WorkingView(): ReactNode {
  const board = useView('working');
  const isMainPicture = useStore(({ info }) => info?.syntax !== 'formula' && info?.method.goal === 'sat');
  return board && <BlackboardView board={board} isRoomy={isMainPicture} />;
}

export function LawView(): ReactNode {
  const law = useView('law');
  if (!law) return <p className="placeholder">No law is applied at this step.</p>;
  return (
    <Scroller className="law">
      <PaneTools>{law.name}</PaneTools>
      {inOrder(law.lines.map((line) => createElement(Formula, { text: [line] })))}
    </Scroller>
  );
}

/** Choosing another encoding goes to its end, where the sizes are on show. */
function chooseEncoding(encoding: string): void {
  const longest = getState().info?.settings['longest-clause'] ?? 'none';
  const settings = { encoding, ...(longest !== 'none' && { 'longest-clause': longest }) };
  changeMethod({ settings }, Number.MAX_SAFE_INTEGER);
}

export function SizesView(): ReactNode {
  const rows = useView('sizes');
  const source = useStore(({ info }) => (info?.method.goal === 'valid' ? 'negation' : 'input'));
  if (!rows) return null;
  const most = Math.max(1, ...rows.map(({ size }) => size?.clauses ?? 0));
  const unsimplified = rows.find((row) => row.unsimplified)?.unsimplified;
  return (
    <Scroller>
      <table className="sizes">
        <thead>
          <tr>
            {['Encoding', 'Variables', 'Clauses', 'Literals', 'Longest', `To the ${source}`].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Size key={row.id} row={row} most={most} />
          ))}
        </tbody>
      </table>
      {unsimplified && <p className="footnote">Clauses by distribution, if none is struck out: {unsimplified}</p>}
    </Scroller>
  );
}

function Size({ row: { id, size, isChosen, isEquivalent }, most }: { row: SizeRow; most: number }): ReactElement {
  const label = ENCODING.options.find(({ value }) => value === id)?.label;
  return (
    <tr aria-current={isChosen}>
      <th scope="row">
        {label && !isChosen ? (
          <button type="button" className="link" onClick={() => chooseEncoding(id)}>
            {label}
          </button>
        ) : (
          (label ?? OTHER_ROWS[id])
        )}
      </th>
      {size ? (
        <>
          <td>{formatCount(size.variables)}</td>
          <td>
            {formatCount(size.clauses)}
            <span className="size-bar" style={{ backgroundSize: `${(100 * size.clauses) / most}%` }} />
          </td>
          <td>{formatCount(size.literals)}</td>
          <td>{formatCount(size.longest)}</td>
        </>
      ) : (
        <td colSpan={4}>✕ too large to write out</td>
      )}
      <td>{isEquivalent ? 'equivalent' : 'equisatisfiable'}</td>
    </tr>
  );
}
