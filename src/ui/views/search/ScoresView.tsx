import type { ReactElement, ReactNode } from 'react';
import type { ScoresView as Scores } from '../../../explain/search/scores.ts';
import { formatCount } from '../../../explain/text.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula, Sentences } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { inspect } from '../../state/inspection.ts';
import { useView } from '../../state/views.ts';
import './scores.css';

const formatScore = (score: number): string => (Number.isInteger(score) ? formatCount(score) : score.toFixed(2));
const percent = (part: number, whole: number): string => `${whole > 0 ? (100 * Math.max(part, 0)) / whole : 0}%`;

export function ScoresView(): ReactNode {
  const view = useView('scores');
  if (!view) return null;
  const { decision, bumps, isUnrecorded } = view;
  if (!decision && !bumps) {
    const text = isUnrecorded
      ? 'Scores are kept only for the start of a long run. Fine detail, under Settings, keeps them for much longer.'
      : 'Scores appear once the solver has made a decision of its own.';
    return <p className="placeholder">{text}</p>;
  }
  return (
    <Scroller className="scores">
      {decision && <Candidates {...decision} />}
      {bumps && <Bumps {...bumps} />}
    </Scroller>
  );
}

function Candidates({ step, why, scoreName, candidates }: NonNullable<Scores['decision']>): ReactElement {
  const highest = Math.max(...candidates.map(({ score }) => score));
  return (
    <div>
      <h3>The decision at step {formatCount(step)}</h3>
      <p>
        <Sentences prose={why} />
      </p>
      <table>
        <thead>
          <tr>
            <td />
            <th colSpan={2} className="score-name">
              {scoreName}
            </th>
            <th>saved phase</th>
          </tr>
        </thead>
        <tbody>
          {candidates.map(({ term, score, saved, picked }) => (
            <tr key={term.variable} className={picked ? 'picked' : undefined}>
              <th>
                <ItemButton onClick={(event) => inspect(event, { term })}>
                  <Formula text={[term]} />
                </ItemButton>
              </th>
              <td className="bar">
                <span style={{ width: percent(score, highest) }} />
              </td>
              <td>{formatScore(score)}</td>
              <td className={`saved is-${saved}`}>{saved === undefined ? '–' : Number(saved)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Bumps({ step, decay, total, variables }: NonNullable<Scores['bumps']>): ReactElement {
  const highest = Math.max(...variables.flatMap(({ before, after }) => [before, after]));
  return (
    <div>
      <h3>The bumps at step {formatCount(step)}</h3>
      <p>
        The conflict bumped {formatCount(total)}
        {total > variables.length ? ` variables, these ${variables.length} among them.` : ' of the variables.'}
        {decay < 1 && ` Then every score decayed to ${Math.round(decay * 100)} %.`}
      </p>
      <table>
        <tbody>
          {variables.map(({ term, before, after }) => (
            <tr key={term.variable}>
              <th>
                <Formula text={[term]} />
              </th>
              <td className="bar">
                <span style={{ width: percent(Math.min(before, after), highest) }} />
                <span className="gain" style={{ width: percent(after - before, highest) }} />
              </td>
              <td>
                {formatScore(before)} → {formatScore(after)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
