import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Pass } from '../../../explain/lookahead/pass.ts';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import { formatCount, plainTerm, type Term } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { inspect } from '../../state/inspection.ts';
import { useStore } from '../../state/store.ts';
import './score-table.css';

interface FollowingTableProps {
  readonly label: string;
  readonly className: string;
  readonly head: ReactNode;
  readonly children: ReactNode;
}

/** A table that keeps its current row in view. */
export function FollowingTable({ label, className, head, children }: FollowingTableProps): ReactElement {
  const body = useRef<HTMLTableSectionElement>(null);
  const frame = useStore((store) => store.frame);
  useEffect(() => frame && reveal(() => body.current?.querySelector('[aria-current]')), [frame]);
  return (
    <Scroller className="following">
      <table className={className} aria-label={label}>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody ref={body}>{children}</tbody>
      </table>
    </Scroller>
  );
}

/** A row's variable or literal, with the menu that can make it the next decision. */
export function RowName({ term }: { term: Term }): ReactElement {
  return (
    <th scope="row" className="row-name">
      <ItemButton title={plainTerm(term)} onClick={(event) => inspect(event, { term })}>
        <Formula text={[term]} />
      </ItemButton>
    </th>
  );
}

export function ScoreBar({
  score,
  highest,
  isBest,
}: {
  score: number;
  highest: number;
  isBest?: boolean;
}): ReactElement {
  return (
    <div className={isBest ? 'score-bar best' : 'score-bar'}>
      <span className="track">
        <span style={{ width: `${(100 * score) / highest}%` }} />
      </span>
      <span className="amount">
        {isBest && '★ '}
        {formatAmount(score)}
      </span>
    </div>
  );
}

export const pastNote = ({ isPast, start }: Pass): string | undefined =>
  isPast ? `As it was before the decision, from step ${formatCount(start)}` : undefined;
