import { Tabs } from 'radix-ui';
import { type ReactElement, type ReactNode, useMemo, useRef } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import { csvRows, disagreements, MEASURES, type Measure, noteOf, resultsOf } from '../../../run/compare/results.ts';
import { BYTE_ORDER_MARK, csvText } from '../../../run/csv.ts';
import { download } from '../../parts/download.ts';
import { useRoute } from '../../state/route.ts';
import { Trouble } from '../parts/Trouble.tsx';
import { Chart } from './Chart.tsx';
import { CHARTS } from './charts/charts.ts';
import { lab, startLab } from './lab-task.ts';
import { RunsTable } from './RunsTable.tsx';
import { changeView, type Fields, type Request, useTask } from './request.ts';
import { StatusBar } from './StatusBar.tsx';
import { saveFigure } from './save-figure.ts';

const TABLE = { id: 'table', title: 'Table' };

interface LabResultsProps {
  readonly request: Request;
  /** How it is shown until the user says otherwise. */
  readonly view?: Fields;
  readonly children?: ReactNode;
}

export function LabResults({ request, view, children }: LabResultsProps): ReactElement {
  useTask(lab, request, startLab);
  const { plan } = request;
  const { key, progress, isRunning, elapsedMs } = lab.use();
  const results = useMemo(
    () => (key === request.key ? resultsOf(plan, progress.outcomes) : []),
    [key, request.key, plan, progress],
  );
  const { chart, by = 'time', x = '1', y = '2' } = { ...view, ...useRoute((route) => route.params) };
  const measure = Object.hasOwn(MEASURES, by) ? (by as Measure) : 'time';
  const kinds = CHARTS.filter(({ suits }) => suits?.(plan) ?? true);
  const kind = chart === TABLE.id ? undefined : (kinds.find(({ id }) => id === chart) ?? kinds[0]);
  const [across, up] = [x, y].map((number) => (plan.labels[Number(number) - 1] ? Number(number) - 1 : 0));
  const body = useRef<HTMLDivElement>(null);
  const failed = results.filter(({ ending }) => ending === 'failed');
  const conflicting = disagreements(results);
  const columns = Object.fromEntries(plan.labels.map((label, i) => [i + 1, label]));
  const titles = Object.fromEntries(Object.entries(MEASURES).map(([id, { title }]) => [id, title]));
  return (
    <Tabs.Root value={(kind ?? TABLE).id} onValueChange={(id) => changeView({ chart: id })} asChild>
      <section className="compare-results" aria-label="Results">
        {children}
        <div className="results-head">
          <Tabs.List className="tabs">
            {[...kinds, TABLE].map(({ id, title }) => (
              <Tabs.Trigger key={id} value={id}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {kind?.id === 'scatter' && (
            <>
              <ViewSelect label="Up" field="y" value={String(up + 1)} options={columns} />
              <ViewSelect label="Across" field="x" value={String(across + 1)} options={columns} />
            </>
          )}
          {kind && <ViewSelect label="Measure" field="by" value={measure} options={titles} />}
        </div>
        {conflicting.length > 0 && (
          <Trouble>
            This is a fault in Dilemma: {conflicting[0]}.
            {conflicting.length > 1 && ` The answers differ on ${counted(conflicting.length, 'problem')} in all.`}
          </Trouble>
        )}
        {failed.length > 0 && (
          <Trouble>
            {counted(failed.length, 'run')} failed, and the plots leave out what failed. {failed[0].label} on{' '}
            {failed[0].subject.name}: {noteOf(failed[0].outcome)}.
          </Trouble>
        )}
        <Tabs.Content className="results-body" value={(kind ?? TABLE).id} ref={body} tabIndex={-1}>
          {kind ? (
            <Chart kind={kind} plan={plan} results={results} measure={measure} pair={[across, up]} />
          ) : (
            <RunsTable results={results} hasRepeats={plan.experiment.repeats > 1} />
          )}
        </Tabs.Content>
        <StatusBar
          request={request}
          share={results.length / plan.cellCount}
          text={`${formatCount(results.length)} of ${counted(plan.cellCount, 'run')} on ${counted(request.workers, 'worker')}`}
          elapsedMs={elapsedMs}
          isRunning={isRunning}
          onStop={lab.stop}
          onRunAgain={() => startLab(request)}
          onContinue={results.length < plan.cellCount ? () => startLab(request, true) : undefined}
        >
          <button
            type="button"
            className="button"
            onClick={() => download('compare.csv', BYTE_ORDER_MARK + csvText(csvRows(plan, results)))}
          >
            Save CSV
          </button>
          <button
            type="button"
            className="button"
            disabled={!kind || results.length === 0}
            onClick={() => saveFigure(body.current?.querySelector('figure'), `${kind?.title} plot`)}
          >
            Save SVG
          </button>
        </StatusBar>
      </section>
    </Tabs.Root>
  );
}

interface ViewSelectProps {
  readonly label: string;
  readonly field: string;
  readonly value: string;
  readonly options: Readonly<Record<string, string>>;
}

function ViewSelect({ label, field, value, options }: ViewSelectProps): ReactElement {
  return (
    <label className="view-select">
      {label}
      <select value={value} onChange={({ target }) => changeView({ [field]: target.value })}>
        {Object.entries(options).map(([id, title]) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
