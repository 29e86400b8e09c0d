import { Check } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { paramsOf } from '../../../course/practice/address.ts';
import { KINDS, LEVELS } from '../../../course/practice/catalogue.ts';
import { countOf, nextAfter } from '../../../course/practice/progress.ts';
import { linkTo, setParams } from '../../state/route.ts';
import { Cards, ClearProgress, Landing } from '../parts/Landing.tsx';
import { OwnProblem } from './OwnProblem.tsx';
import { clearProgress, useProgress } from './saved-progress.ts';
import './overview.css';

const WorksheetDialog = lazy(() => import('../../export/worksheet/WorksheetDialog.tsx'));

const METHODS = [...new Set(KINDS.map(({ method }) => method))];

export function Overview({ input }: { input?: string }): ReactElement {
  const hasProgress = useProgress(({ progress }) => Object.keys(progress.exercises).length > 0);
  const [makesSheet, setMakesSheet] = useState(false);
  const actions = (
    <>
      <OwnProblem input={input} onChange={(own) => setParams(own === undefined ? {} : { input: own })} />
      <button type="button" className="button" onClick={() => setMakesSheet(true)}>
        Worksheet
      </button>
      <Suspense>{makesSheet && <WorksheetDialog input={input} onClose={() => setMakesSheet(false)} />}</Suspense>
      <ClearProgress
        warning="This forgets every exercise that was solved on this device, and cannot be undone."
        hasProgress={hasProgress}
        onClear={clearProgress}
      />
    </>
  );
  return (
    <Landing
      title="Play the solver"
      summary="Every right answer counts, in any order or spelling. Your progress stays on this device."
      actions={actions}
    >
      {input !== undefined && (
        <p className="overview-own">
          These exercises will be on your own problem: <code>{input}</code>
        </p>
      )}
      {METHODS.map((method) => (
        <Cards key={method} title={method}>
          {KINDS.filter((kind) => kind.method === method).map((kind) => (
            <KindCard key={kind.id} kind={kind} input={input} />
          ))}
        </Cards>
      ))}
    </Landing>
  );
}

function KindCard({ kind, input }: { kind: (typeof KINDS)[number]; input?: string }): ReactElement {
  const progress = useProgress((store) => store.progress);
  return (
    <section className="landing-card kind" aria-label={kind.title}>
      <h4>{kind.title}</h4>
      <p>{kind.summary}</p>
      {LEVELS.map((level) => {
        const [solved, unaided] = (['solved', 'unaided'] as const).map((mark) =>
          countOf(progress, kind.id, level, mark),
        );
        return (
          <a key={level} href={linkTo(paramsOf(nextAfter(progress, { kind: kind.id, level, seed: 0, input })))}>
            <strong>Level {level}</strong>
            <span className="help">{input === undefined && kind.levels[level - 1]}</span>
            {solved > 0 && (
              <span className="tally">
                <Check size={13} /> {solved} solved <span className="help">{unaided} unaided</span>
              </span>
            )}
          </a>
        );
      })}
    </section>
  );
}
