import { proxy } from 'comlink';
import type { ReactElement } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import { cellAt, workOf } from '../../../run/compare/experiment.ts';
import { type Outcome, type Outcomes, race } from '../../../run/compare/lab.ts';
import { noteOf } from '../../../run/compare/results.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { CORES, crewOf } from '../../state/crew.ts';
import { colourOf } from './charts/series.ts';
import type { ModeProps } from './modes.ts';
import { openCell } from './open-run.ts';
import { type Request, useTask } from './request.ts';
import { SeriesMark } from './SeriesMark.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Task } from './task.ts';
import { endingWord, formatSeconds } from './wording.ts';
import './parallel.css';

interface Standing {
  readonly outcomes: Outcomes;
  readonly winner?: number;
}

const AT_THE_START: Standing = { outcomes: [] };
const portfolio = new Task(AT_THE_START);

function startRace({ key, plan }: Request): void {
  portfolio.start({ key, progress: AT_THE_START, elapsedMs: 0 }, async (signal, report) => {
    let outcomes: Outcomes = plan.labels.map(() => undefined);
    const winner = await race(plan, crewOf(plan.labels.length, signal), {
      remote: proxy,
      onOutcome(member, outcome) {
        outcomes = outcomes.with(member, outcome);
        report({ outcomes });
      },
    });
    report({ outcomes, winner });
  });
}

const hasEnded = (outcome?: Outcome): outcome is Outcome =>
  outcome !== undefined && ('failure' in outcome || outcome.verdict !== undefined);

const workIn = (outcome?: Outcome): number => (outcome && 'counts' in outcome ? workOf(outcome.counts) : 0);

export default function Portfolio({ request }: ModeProps): ReactElement {
  useTask(portfolio, request, startRace);
  const { key, progress, isRunning, elapsedMs } = portfolio.use();
  const { outcomes, winner } = key === request.key ? progress : AT_THE_START;
  const { plan } = request;
  const { name, goal } = plan.subjects[0];
  const members = plan.labels.length;
  const mostWork = Math.max(...outcomes.map(workIn), 1);
  const won = winner === undefined ? undefined : outcomes[winner];
  const unended = isRunning ? 'Running' : 'Stopped';
  return (
    <section className="compare-results" aria-label="Results">
      <div className="verdict-head">
        <div>
          <h2>{name}</h2>
          <output aria-label="Answer">
            {won && winner !== undefined ? (
              <>
                <strong>{endingWord(goal, won)}.</strong> {plan.labels[winner]} answered first.{' '}
                {'verdict' in won && won.verdict === 'SAT'
                  ? 'Its model was checked against the input.'
                  : 'Its proof is not checked here: open the run, and the workbench checks it.'}
              </>
            ) : (
              (isRunning && 'The first member to answer stops the others.') || 'No member has answered.'
            )}
          </output>
        </div>
        {winner !== undefined && (
          <button type="button" className="button primary" onClick={() => openCell(cellAt(plan, winner))}>
            Open the winning run
          </button>
        )}
      </div>
      <Scroller className="lanes">
        <ul aria-label="Members">
          {plan.labels.map((label, member) => {
            const outcome = outcomes[member];
            return (
              <li key={label} className={member === winner ? 'won' : undefined}>
                <button
                  type="button"
                  className="opens"
                  title="Watch this run"
                  onClick={() => openCell(cellAt(plan, member))}
                >
                  <SeriesMark series={member} /> {label}
                </button>
                <strong>{hasEnded(outcome) ? endingWord(goal, outcome) : unended}</strong>
                <div className="lane">
                  <div style={{ width: `${(100 * workIn(outcome)) / mostWork}%`, background: colourOf(member) }} />
                </div>
                <span className="help">
                  {outcome && 'counts' in outcome
                    ? `work ${formatCount(workIn(outcome))} · ${counted(outcome.counts.conflicts, 'conflict')} · ${formatSeconds(outcome.solveMs)} `
                    : !outcome && (isRunning ? 'No report yet.' : 'It was stopped before its first report.')}
                  {outcome && noteOf(outcome)}
                </span>
              </li>
            );
          })}
        </ul>
      </Scroller>
      <p className="chart-note">
        A bar is the work done, which earns nothing by itself: members share no clauses.
        {members > CORES && ` These ${members} take turns on ${counted(CORES, 'core')}.`}
      </p>
      <StatusBar
        request={request}
        text={counted(members, 'worker')}
        elapsedMs={elapsedMs}
        isRunning={isRunning}
        onStop={portfolio.stop}
        onRunAgain={() => startRace(request)}
      />
    </section>
  );
}
