import { type ReactElement, useMemo } from 'react';
import { READY_EXPERIMENTS, type ReadyExperiment } from '../../../course/experiments.ts';
import { linkTo, useRoute } from '../../state/route.ts';
import { LabResults } from './LabResults.tsx';
import { keyOf, readRequest } from './request.ts';

export default function ReadyView({ ready }: { ready: ReadyExperiment }): ReactElement {
  const workers = useRoute(({ params }) => params.workers);
  const { request, error } = useMemo(
    () => readRequest(keyOf({ ...ready.fields, ...(workers && { workers }) })),
    [ready, workers],
  );
  return (
    <div className="compare-columns ready">
      <nav className="ready-list" aria-label="Experiments">
        {READY_EXPERIMENTS.map(({ id, title }) => (
          <a key={id} href={linkTo({ ready: id })} aria-current={id === ready.id ? 'page' : undefined}>
            {title}
          </a>
        ))}
        <a className="button" href={linkTo({ mode: 'lab', ...ready.fields, ...ready.view })}>
          Change it in the lab
        </a>
      </nav>
      {request ? (
        <LabResults key={ready.id} request={request} view={ready.view}>
          <div className="ready-head">
            <h2>{ready.title}</h2>
            <p>{ready.lookFor}</p>
          </div>
        </LabResults>
      ) : (
        <p className="placeholder" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
