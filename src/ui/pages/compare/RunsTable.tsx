import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { MEASURES, type Measure, measured, noteOf, type Result } from '../../../run/compare/results.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { openCell } from './open-run.ts';
import { SeriesMark } from './SeriesMark.tsx';
import { endingWord, formatMeasured } from './wording.ts';

const PAGE = 200;

interface Column {
  readonly title: string;
  readonly rank: (result: Result) => number;
}

const ENDINGS = ['SAT', 'UNSAT', 'gave up', 'out of work', 'out of time', 'failed'];

const NAMING: readonly Column[] = [
  { title: 'Problem', rank: ({ cell }) => cell },
  { title: 'Configuration', rank: ({ column }) => column },
  { title: 'Result', rank: ({ ending }) => ENDINGS.indexOf(ending) },
];

export function RunsTable({ results, hasRepeats }: { results: readonly Result[]; hasRepeats: boolean }): ReactElement {
  const [order, setOrder] = useState({ by: 'Problem', sign: 1 });
  const [shown, setShown] = useState(PAGE);
  const measures = (Object.keys(MEASURES) as Measure[]).filter(
    (measure) => measure === 'time' || results.some((result) => measured(result, measure)),
  );
  const columns: Column[] = [
    ...NAMING,
    ...measures.map((measure) => ({
      title: MEASURES[measure].title,
      rank: (run: Result) => measured(run, measure) ?? -1,
    })),
  ];
  const { rank } = columns.find(({ title }) => title === order.by) ?? columns[0];
  const sorted = results.toSorted((a, b) => order.sign * (rank(a) - rank(b)));
  const [direction, Arrow] = order.sign > 0 ? (['ascending', ArrowUp] as const) : (['descending', ArrowDown] as const);
  return (
    <Scroller className="runs">
      <table aria-label="Runs">
        <thead>
          <tr>
            {columns.map(({ title }) => (
              <th key={title} aria-sort={title === order.by ? direction : undefined}>
                <button
                  type="button"
                  onClick={() => setOrder({ by: title, sign: title === order.by ? -order.sign : 1 })}
                >
                  {title}
                  {title === order.by && <Arrow size={12} />}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, shown).map((result) => (
            <tr key={result.cell} className={ENDINGS.indexOf(result.ending) > 1 ? 'unanswered' : undefined}>
              <td>
                <button type="button" className="opens" title="Watch this run" onClick={() => openCell(result)}>
                  {result.subject.name}
                </button>
              </td>
              <td>
                <SeriesMark series={result.column} /> {result.label}
                {hasRepeats && <span className="help"> seed {result.subject.solverSeed}</span>}
              </td>
              <td>
                {endingWord(result.subject.goal, result.outcome)}
                {noteOf(result.outcome) && <span className="help">: {noteOf(result.outcome)}</span>}
              </td>
              {measures.map((measure) => (
                <td key={measure}>{formatMeasured(measured(result, measure), measure)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {results.length > shown && (
        <button type="button" className="button" onClick={() => setShown(shown + PAGE)}>
          Show more of the {formatCount(results.length)}
        </button>
      )}
    </Scroller>
  );
}
