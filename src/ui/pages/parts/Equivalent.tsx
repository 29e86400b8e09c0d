import { createElement, type ReactElement } from 'react';
import { inOrder } from '../../parts/MathText.tsx';
import './equivalent.css';

/** What the picture beside it shows, a line at a time, for those who cannot see it. */
export function Equivalent({ of, lines }: { of: string; lines: readonly string[] }): ReactElement {
  return (
    <ul className="unseen equivalent" aria-label={`${of}, in words`}>
      {inOrder(lines.map((line) => createElement('li', null, line)))}
    </ul>
  );
}
