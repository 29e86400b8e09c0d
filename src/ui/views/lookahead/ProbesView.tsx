import type { ReactElement, ReactNode } from 'react';
import type { DrawnBy } from '../../../explain/explainer.ts';
import type { lookaheadViews } from '../../../explain/lookahead/explainer.ts';
import type { CandidateRow, Probe } from '../../../explain/lookahead/probes.ts';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import { formatCount, joined, type MathText, plainMath } from '../../../explain/text.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { Primer } from '../../parts/Primer.tsx';
import { goTo } from '../../state/time.ts';
import { viewHook } from '../../state/views.ts';
import { FollowingTable, pastNote, RowName, ScoreBar } from './ScoreTable.tsx';

const useView = viewHook<DrawnBy<typeof lookaheadViews>>();

const POINTS = [
  ['Probe.', 'Try each candidate true and then false, propagate, and take it back.'],
  ['Force.', 'If a probe ends in a conflict, the other value must hold.'],
  ['Decide.', 'Branch on the variable whose two probes simplify the formula most.'],
] as const;

export default function ProbesView(): ReactNode {
  const view = useView('probes');
  if (view === undefined) return null;
  if (!view)
    return (
      <Primer title="How lookahead chooses" points={POINTS} otherwise="The probes begin once no unit clause is left." />
    );
  const { rows, from, total, best, pass } = view;
  const highest = Math.max(best?.score ?? 1, ...rows.map(({ score }) => score ?? 1));
  const head = ['candidate', 'probed true', 'probed false', 'score'].map((title) => <th key={title}>{title}</th>);
  return (
    <>
      <FollowingTable label="Both probes of each candidate" className="probe-table" head={head}>
        {rows.map((row) => (
          <tr key={row.term.variable} aria-current={row.now ? 'step' : undefined}>
            <RowName term={row.term} />
            <td>{row.probes[0] && <ProbeCell {...row.probes[0]} />}</td>
            <td>{row.probes[1] && <ProbeCell {...row.probes[1]} />}</td>
            <td>
              <Outcome row={row} highest={highest} />
            </td>
          </tr>
        ))}
      </FollowingTable>
      <div className="footnote spread">
        <span>
          {rows.length < total
            ? `Candidates ${formatCount(from + 1)}–${formatCount(from + rows.length)} of ${formatCount(total)}`
            : 'Each probe: what it implies, and its measure'}
          {best && (
            <>
              {' · ★ best: '}
              <Formula text={[best.term]} />, with {formatAmount(best.score)}
            </>
          )}
        </span>
        <span>{pastNote(pass)}</span>
      </div>
    </>
  );
}

function ProbeCell({ term, step, implied, more, amount, failed, now }: Probe): ReactElement {
  const isOver = failed || amount !== undefined;
  const follows: MathText = joined<MathText[number]>(
    implied.map((each) => [each]),
    ', ',
  );
  return (
    <ItemButton
      className={`probe ${failed ? 'failed' : ''} ${now ? 'now' : ''}`}
      title={plainMath(implied.length > 0 ? [term, ' ⇒ ', ...follows] : [term])}
      onClick={() => goTo(step)}
    >
      {implied.length > 0 ? (
        <Formula className="chain" text={['⇒ ', ...follows]} />
      ) : (
        <span className="more">{isOver && 'implies nothing'}</span>
      )}
      {more > 0 && <span className="more">+{formatCount(more)}</span>}
      <span className="amount">{failed ? '✕ fails' : amount === undefined ? '…' : formatAmount(amount)}</span>
    </ItemButton>
  );
}

function Outcome({
  row: { settled, score, isBest, probes },
  highest,
}: {
  row: CandidateRow;
  highest: number;
}): ReactNode {
  if (!settled) return score !== undefined && <ScoreBar score={score} highest={highest} isBest={isBest} />;
  return (
    <span className="settled">
      <Formula text={[settled]} /> {probes.some((probe) => probe?.failed) ? 'is forced' : 'followed'}
    </span>
  );
}
