import type { ReactElement, ReactNode } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import type { Candidate, FlipsView as Flips, ShownClause } from '../../../explain/walksat/flips.ts';
import { Formula } from '../../parts/MathText.tsx';
import { Primer } from '../../parts/Primer.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { MARKS } from './kinds.ts';
import { useView } from './picks.ts';
import './walksat.css';

const POINTS = [
  ['Guess.', 'Give every variable a value at once.'],
  [
    'Flip.',
    'Mend a false clause by flipping one of its variables. A break count is how many true clauses a flip would make false.',
  ],
  [
    'Repeat.',
    'No assignment is ever ruled out, so the answer is “satisfiable” or “unknown”, but never “unsatisfiable”.',
  ],
] as const;

export function FlipsView(): ReactNode {
  const view = useView('flips');
  if (view === undefined) return null;
  if (view === null)
    return <Primer title="How WalkSAT walks" points={POINTS} otherwise="No variable has a value yet." />;
  const { falseCount, falseClauses, draw } = view;
  return (
    <Scroller className="walk">
      {draw ? <Drawn draw={draw} /> : <Values view={view} />}
      <h3>
        {falseCount === 0 ? 'No clause is false' : `${counted(falseCount, 'clause is', 'clauses are')} false now`}
      </h3>
      <ul className="false-clauses">
        {falseClauses.map((clause) => (
          <Clause key={clause.constraint} clause={clause} className={clause.now ? 'now' : ''} />
        ))}
        <More count={falseCount - falseClauses.length} />
      </ul>
    </Scroller>
  );
}

function Clause({ clause, className }: { clause: ShownClause; className?: string }): ReactElement {
  return (
    <li className={className} data-constraint={clause.constraint}>
      <span className="constraint-label">{clause.label}</span> <Formula text={clause.text} />
    </li>
  );
}

const More = ({ count }: { count: number }): ReactNode =>
  count > 0 && <li className="help more">and {formatCount(count)} more</li>;

function Drawn({ draw }: { draw: NonNullable<Flips['draw']> }): ReactElement {
  const isMended = draw.candidates.some(({ flipped }) => flipped);
  return (
    <>
      <p className="drawn" data-constraint={draw.constraint}>
        <span className="help">
          {isMended ? '✓ Mended' : 'To mend'} {draw.label}
        </span>
        <Formula text={draw.text} />
        {draw.hidden > 0 && <span className="help">{counted(draw.hidden, 'more flip')} not shown</span>}
      </p>
      <ul className="candidates">
        {draw.candidates.map((candidate) => (
          <CandidateCard key={candidate.variable.variable} {...candidate} />
        ))}
      </ul>
    </>
  );
}

function CandidateCard({ variable, to, breaks, broken, isCheapest, flipped }: Candidate): ReactElement {
  return (
    <li className={`candidate ${flipped ? 'now' : ''} ${isCheapest ? 'cheapest' : ''}`}>
      <div className="candidate-head">
        <Formula text={[variable, ` ← ${Number(to)}`]} />
        <span className="candidate-tag">
          {flipped ? `${MARKS[flipped]} ${flipped} flip` : isCheapest && 'cheapest'}
        </span>
      </div>
      <p>
        breaks <strong className="break-count">{formatCount(breaks)}</strong>
      </p>
      <ul>
        {broken.map((clause) => (
          <Clause key={clause.constraint} clause={clause} />
        ))}
        <More count={breaks - broken.length} />
      </ul>
    </li>
  );
}

function Values({ view: { variables, variableCount } }: { view: Flips }): ReactElement {
  return (
    <>
      <h3>Each variable’s value, and how many clauses its flip would break</h3>
      <ul className="walk-values">
        {variables.map(({ term, breaks }) => (
          <li key={term.variable}>
            <Formula text={[term, ` = ${Number(term.value)}`]} />
            <span className="help">breaks {formatCount(breaks)}</span>
          </li>
        ))}
        <More count={variableCount - variables.length} />
      </ul>
    </>
  );
}
