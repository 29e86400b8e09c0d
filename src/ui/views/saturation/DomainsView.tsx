import { type ReactElement, type ReactNode, useEffect } from 'react';
import { answerWord } from '../../../explain/question.ts';
import { formatCount } from '../../../explain/text.ts';
import type { Goal } from '../../../logic/problem.ts';
import type { Trial } from '../../../run/trial.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { useStore } from '../../state/store.ts';
import { changeMethod } from '../../state/work.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import {
  compareDomains,
  DOMAINS,
  methodIn,
  SECONDS_EACH,
  stopComparing,
  subjectOf,
  useComparison,
} from './domain-trials.ts';

export function DomainsView(): ReactNode {
  const info = useStore((store) => store.info);
  const input = useStore((store) => store.solvedInput);
  const comparison = useComparison();
  const isCurrent = info !== undefined && comparison.input === input && comparison.subject === subjectOf(info);
  useEffect(() => {
    if (!isCurrent) stopComparing();
  }, [isCurrent]);
  if (!info) return null;
  if (!isCurrent) {
    return (
      <div className="placeholder">
        <button type="button" className="button" onClick={() => compareDomains(input, info)}>
          Run in every domain
        </button>
        <p>
          {info.settings.search === 'alternating' ? 'With uniform search' : 'With the same settings'}, for up to{' '}
          {SECONDS_EACH} s each.
        </p>
      </div>
    );
  }
  const { results, running } = comparison;
  return (
    <Scroller>
      <PaneTools>
        <button
          type="button"
          className="quiet"
          onClick={() => (running ? stopComparing() : compareDomains(input, info))}
        >
          {running ? 'Stop trying' : 'Run again'}
        </button>
      </PaneTools>
      <table className="domain-table" aria-busy={running !== undefined}>
        <thead>
          <tr>
            {['Domain', 'Answer', 'Depth', 'Dilemmas', 'Time'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {DOMAINS.map((domain) => (
            <tr key={domain} aria-current={domain === info.settings.domain && info.settings.search !== 'alternating'}>
              <th>
                <button
                  type="button"
                  className="link"
                  disabled={typeof results[domain] === 'string'}
                  onClick={() => changeMethod(methodIn(info, domain))}
                >
                  {domain}
                </button>
              </th>
              <Cells goal={info.method.goal} result={results[domain] ?? (domain === running ? 'solving…' : '')} />
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Cells({ goal, result }: { goal: Goal; result: Trial | string }): ReactElement {
  if (typeof result === 'string') return <td colSpan={4}>{result}</td>;
  const { verdict, gaveUp, depth = 0, counts, solveMs } = result;
  if (gaveUp) return <td colSpan={4}>Unknown: {gaveUp}</td>;
  const sofar = verdict ? '' : '≥ ';
  return (
    <>
      <td>{verdict ? answerWord(goal, verdict) : 'Out of time'}</td>
      <td>{sofar + formatCount(depth)}</td>
      <td>{sofar + formatCount(counts.dilemmas)}</td>
      <td>{`${sofar}${solveMs < 10 ? solveMs.toFixed(1) : formatCount(Math.round(solveMs))} ms`}</td>
    </>
  );
}
