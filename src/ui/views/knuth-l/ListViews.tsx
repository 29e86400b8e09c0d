import type { ReactElement, ReactNode } from 'react';
import type { Lists } from '../../../explain/knuth-l/lists.ts';
import { formatCount, plainTerm } from '../../../explain/text.ts';
import { Formula, inOrder } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { FollowingTable, RowName } from '../lookahead/ScoreTable.tsx';
import { useView } from './picks.ts';

const HEADINGS = ['literal', 'BIMP: it implies each', 'TIMP: it implies one of each pair'];
/** A longer name would leave the lists no room, and the narration has it. */
const LONGEST_INDEX = 8;

function Entries({ entries, before, after }: { entries: ReactNode[]; before?: number; after?: number }): ReactElement {
  const more = (count = 0): ReactNode => count > 0 && <span className="more">{formatCount(count)} more</span>;
  return (
    <span className="entries">
      {more(before)}
      {entries.length > 0 ? inOrder(entries) : <span className="more">empty</span>}
      {more(after)}
    </span>
  );
}

function Bimp({ bimp, bimpMore }: Lists): ReactElement {
  const entry = ({ term, origin }: Lists['bimp'][number]): ReactNode => (
    <Formula text={[term]} className={`entry ${origin}`} />
  );
  return <Entries entries={bimp.map(entry)} before={bimpMore} />;
}

function Timp({ timp, timpMore }: Lists): ReactElement {
  const entries = timp.map(({ terms: [u, v], constraint, isActive }) => (
    <span key={constraint} className={isActive ? 'entry' : 'entry inactive'} data-constraint={constraint}>
      <Formula text={[u, ' ∨ ', v]} />
    </span>
  ));
  return <Entries entries={entries} after={timpMore} />;
}

export function ListsView(): ReactNode {
  const view = useView('lists');
  if (!view) return null;
  const { rows, shown, total } = view;
  if (total === 0) return <p className="placeholder">No variable is free.</p>;
  const head = HEADINGS.map((title) => <th key={title}>{title}</th>);
  return (
    <>
      <FollowingTable label="BIMP and TIMP" className="imp-table" head={head}>
        {rows.map((row) => (
          <tr key={`${row.term.variable} ${row.term.negated}`} aria-current={row.now ? 'step' : undefined}>
            <RowName term={row.term} />
            <td>
              <Bimp {...row} />
            </td>
            <td>
              <Timp {...row} />
            </td>
          </tr>
        ))}
      </FollowingTable>
      <div className="footnote spread">
        <span>dashed: added on this path · struck out: inactive</span>
        <span>{shown < total && `Showing ${shown} of ${formatCount(total)} variables`}</span>
      </div>
    </>
  );
}

export function HandView(): ReactNode {
  const lists = useView('hand');
  if (lists === undefined) return null;
  if (!lists) return <p className="placeholder">This step is about no one literal.</p>;
  const index = plainTerm(lists.term).length <= LONGEST_INDEX ? ['[', lists.term, ']'] : [];
  return (
    <Scroller className="hand">
      <div>
        <Formula text={['BIMP', ...index]} />
        <Bimp {...lists} />
      </div>
      <div>
        <Formula text={['TIMP', ...index]} />
        <Timp {...lists} />
      </div>
    </Scroller>
  );
}
