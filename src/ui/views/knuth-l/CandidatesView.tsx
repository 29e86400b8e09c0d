import type { ReactNode } from 'react';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import { counted, formatCount } from '../../../explain/text.ts';
import { Formula } from '../../parts/MathText.tsx';
import { PaneTools } from '../../workbench/Pane.tsx';
import { FollowingTable, RowName, ScoreBar } from '../lookahead/ScoreTable.tsx';
import { useView } from './picks.ts';

const HEADINGS = ['x', 'h(x)', 'h(¬x)', 'rating', 'H(x)', 'H(¬x)', '(H(x) + 0.1) · (H(¬x) + 0.1)'];

const cell = (amount?: number): string => (amount === undefined ? '' : formatAmount(amount));

export function CandidatesView(): ReactNode {
  const view = useView('candidates');
  if (view === undefined) return null;
  if (!view) return <p className="placeholder">Candidates are chosen once no unit clause is left.</p>;
  const { rows, total, free, pass } = view;
  const highest = Math.max(...rows.map(({ score }) => score ?? 0));
  const head = HEADINGS.map((title) => <th key={title}>{title}</th>);
  return (
    <>
      <PaneTools>
        {pass.isPast && 'before the decision: '}
        {formatCount(total)} of {counted(free, 'variable')}
        {rows.length < total && `, ${rows.length} shown`}
      </PaneTools>
      <FollowingTable label="The candidates and their scores" className="candidate-table" head={head}>
        {rows.map(({ term, rough, rating, looked, score, forced, now }) => (
          <tr key={term.variable} aria-current={now ? 'step' : undefined}>
            <RowName term={term} />
            <td>{cell(rough[0])}</td>
            <td>{cell(rough[1])}</td>
            <td>{cell(rating)}</td>
            <td>{cell(looked[0])}</td>
            <td>{cell(looked[1])}</td>
            <td>
              {score !== undefined && (
                <ScoreBar score={score} highest={highest} isBest={now && pass.pick !== undefined} />
              )}
              {forced && (
                <span className="settled">
                  <Formula text={[forced]} /> is forced
                </span>
              )}
            </td>
          </tr>
        ))}
      </FollowingTable>
    </>
  );
}
