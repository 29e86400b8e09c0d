import { type ReactElement, Suspense, useMemo, useRef, useState } from 'react';
import { namesExperiment, readExperiment } from '../../../run/compare/address.ts';
import { reveal } from '../../parts/after-paint.ts';
import { setParams, useRoute } from '../../state/route.ts';
import { draftOf } from './draft.ts';
import type { Mode } from './modes.ts';
import { type Fields, keyOf, readRequest } from './request.ts';
import { SetupForm } from './SetupForm.tsx';

/** A mode's form beside its results. The address holds the set-up that was run last, and opening it runs it. */
export function Tool({ mode }: { mode: Mode }): ReactElement {
  const params = useRoute((route) => route.params);
  const isSetUp = namesExperiment(params);
  // Stepping costs nothing, so that mode needs no go-ahead.
  const runs = isSetUp || mode.id === 'side';
  const fields = isSetUp ? params : { ...mode.initial, ...params };
  const key = keyOf(fields);
  // Run runs again even if the address stays, as after a file that it only names has been added.
  const [attempt, setAttempt] = useState(0);
  const { experiment, request, error } = useMemo(() => readRequest(key, { mode, attempt }), [key, mode, attempt]);
  const [isFormOpen, setIsFormOpen] = useState(false);
  const columns = useRef<HTMLDivElement>(null);
  const foldsForm = mode.id === 'side' && request !== undefined;
  const run = (settled: Fields): void => {
    const { chart, by } = params;
    const next = { ...settled, ...(chart && { chart }), ...(by && { by }) };
    if (keyOf(next) === key) setAttempt(attempt + 1);
    setParams(next, { replace: keyOf(next) === keyOf(params) });
    setIsFormOpen(false);
    // On a small screen the results lie below the form.
    reveal(() => columns.current?.lastElementChild);
  };
  return (
    <div className="compare-columns" ref={columns}>
      {runs && request && <h2 className="unseen">{mode.title}</h2>}
      {(!foldsForm || isFormOpen) && (
        <SetupForm
          key={key}
          mode={mode}
          initial={draftOf(experiment ?? readExperiment(mode.initial).experiment, fields, mode)}
          onRun={run}
        />
      )}
      {runs && request ? (
        <Suspense>
          <mode.View request={request} isFormOpen={isFormOpen} onToggleForm={() => setIsFormOpen(!isFormOpen)} />
        </Suspense>
      ) : (
        <section className="compare-results" aria-label="Results">
          <div className="placeholder" role={error ? 'alert' : undefined}>
            <h2>{mode.title}</h2>
            <p className={error ? 'wrong' : undefined}>{error ?? `${mode.summary} Set it up, and press Run.`}</p>
          </div>
        </section>
      )}
    </div>
  );
}
