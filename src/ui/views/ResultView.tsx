import { lazy, type ReactElement, type ReactNode } from 'react';
import { answerWord } from '../../explain/question.ts';
import { counted, formatCount, plainMath } from '../../explain/text.ts';
import type { Status } from '../../run/status.ts';
import type { CoreView } from '../../worker/examiner.ts';
import type { RunInfo } from '../../worker/session.ts';
import { download } from '../parts/download.ts';
import { Formula } from '../parts/MathText.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { checkProof, faultOf, openCore, saveProofFile, showModel, shrinkCore } from '../state/examination.ts';
import { ask } from '../state/solver.ts';
import { modelsOf, useStore } from '../state/store.ts';
import { PaneTools, showTab } from '../workbench/Pane.tsx';
import { onlyConverts } from './convert/only-converts.ts';
import { workDone } from './work-done.ts';
import './result.css';

const Converted = lazy(() => import('./convert/Converted.tsx'));

function Link({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactElement {
  return (
    <button type="button" className="link" onClick={onClick}>
      {children}
    </button>
  );
}

function effortOf(info: RunInfo, { depth, counts }: Status): string {
  if (depth !== undefined) return `at depth ${depth}, in ${counted(counts.dilemmas, 'dilemma')}`;
  return `in ${workDone(info, counts)}`;
}

export function ResultView(): ReactNode {
  const info = useStore((store) => store.info);
  const isConversion = useStore(onlyConverts);
  const status = useStore((store) => store.status);
  const fault = useStore(faultOf);
  if (fault) return <p className="placeholder">There is no answer: {fault}.</p>;
  if (!info || !status?.verdict) return null;
  if (isConversion) return <Converted />;
  const { goal } = info.method;
  const { verdict, depth, gaveUp } = status;
  const word = <strong className="verdict">{answerWord(goal, verdict)}.</strong>;
  return (
    <Scroller className="answer">
      {verdict === 'SAT' && <Model word={word} kind={goal === 'valid' ? 'Counterexample' : 'Model'} />}
      {verdict === 'UNSAT' && (
        <>
          <p>
            {word} {goal === 'valid' ? 'Its negation was refuted' : 'Refuted'} {effortOf(info, status)}.
          </p>
          <Proof />
        </>
      )}
      {verdict === 'UNKNOWN' && (
        <p>
          {word}{' '}
          {gaveUp
            ? `The solver gave up because ${gaveUp}.`
            : `Depth ${depth} was not enough. Raise the greatest depth under Settings to go on.`}
        </p>
      )}
    </Scroller>
  );
}

function Model({ word, kind }: { word: ReactElement; kind: string }): ReactElement {
  const { shownModel, laterModels, hasAllModels, task } = useStore((store) => store.examination);
  const model = useStore((store) => modelsOf(store)[shownModel]);
  const hasFormula = useStore(({ info }) => info?.hasFormula);
  const isLast = hasAllModels && shownModel === laterModels.length;
  const save = async (): Promise<void> => {
    const text = await ask((api) => api.modelText(model.assignment));
    if (text !== undefined) download('model.txt', text);
  };
  return (
    <>
      <PaneTools>
        <button type="button" className="quiet" onClick={save}>
          Save
        </button>
      </PaneTools>
      <p>
        {word} {kind} {shownModel + 1}
        {hasAllModels && ` of ${laterModels.length + 1}`}, checked.
      </p>
      <p className="links">
        {shownModel > 0 && <Link onClick={() => showModel(shownModel - 1)}>Previous</Link>}
        {task ??
          (isLast ? (
            <span>There is no other.</span>
          ) : (
            <Link onClick={() => showModel(shownModel + 1)}>Next {kind.toLowerCase()}</Link>
          ))}
        {hasFormula && <Link onClick={() => showTab('constraints', 'formula')}>Evaluate the formula</Link>}
      </p>
      <ul className="model" aria-label={kind}>
        {model.values.map(({ name, value }) => (
          <li key={plainMath(name)} className={`is-${value}`}>
            <Formula text={[...name, ` = ${Number(value)}`]} />
          </li>
        ))}
        {model.total > model.values.length && (
          <li className="help">and {formatCount(model.total - model.values.length)} more, which Save includes</li>
        )}
        {shownModel > 0 && <li className="help">Found by CDCL; the run on show found the first.</li>}
        {model.total === 0 && <li className="help">There are no variables.</li>}
      </ul>
    </>
  );
}

function Proof(): ReactElement {
  const { check, crossCheck } = useStore((store) => store.examination);
  if (typeof check !== 'object') return <p>The proof is being checked…</p>;
  if (check.state !== 'checked') {
    return (
      <>
        <p>Not checked: {check.reason}.</p>
        <p className="links">
          <Link onClick={() => checkProof()}>Check again</Link>
          <Link onClick={() => checkProof(true)}>Cross-check by CDCL</Link>
        </p>
      </>
    );
  }
  return (
    <>
      <p className="links">
        <span>{crossCheck ? 'CDCL’s proof checked:' : 'Proof checked:'}</span>
        {(['drat', 'lrat', 'cnf'] as const).map((format) => (
          <Link key={format} onClick={() => saveProofFile(format)}>
            {format.toUpperCase()}
          </Link>
        ))}
      </p>
      <Core core={check.core} />
      <p className="help">
        The proof needs {formatCount(check.lemmasUsed)} of its {counted(check.lemmas, 'lemma')}.
      </p>
    </>
  );
}

function Core({ core: { size, total, isMinimal } }: { core: CoreView }): ReactElement {
  const task = useStore(({ examination }) => examination.task);
  const unit = useStore(({ info }) => (info?.syntax === 'formula' ? 'part' : 'clause'));
  if (total === 1) return <p>What it used is marked in the input.</p>;
  return (
    <>
      <p>
        {isMinimal ? 'A minimal core' : 'Its core'}: {formatCount(size)} of {counted(total, unit)}, marked in the input.
      </p>
      <p className="links">
        {task ?? (!isMinimal && <Link onClick={shrinkCore}>Shrink to a minimal core</Link>)}
        {!task && <Link onClick={openCore}>Open the core</Link>}
      </p>
    </>
  );
}
