import { createElement, type ReactElement } from 'react';
import type { Given, Row } from '../../../course/practice/exercise.ts';
import { Formula, inOrder } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';

export function Givens({ givens }: { givens: readonly Given[] }): ReactElement {
  return (
    <section className="practice-pane givens" aria-label="Given">
      <Scroller>
        {givens.map(({ title, rows, isDrawn }) => (
          <div key={title} className={isDrawn ? 'unseen' : undefined}>
            <h3>{title}</h3>
            <ul>{inOrder(rows.map((row) => createElement(GivenRow, row)))}</ul>
          </div>
        ))}
      </Scroller>
    </section>
  );
}

function GivenRow({ label, text, note, constraint }: Row): ReactElement {
  return (
    <li data-constraint={constraint}>
      {label && <span className="help">{label}</span>}
      <Formula text={text} />
      {note && <span className="help">{note}</span>}
    </li>
  );
}
