import type { ReactNode } from 'react';
import { answerWord } from '../../explain/question.ts';
import { counted, formatCount, plainMath } from '../../explain/text.ts';
import { download } from '../parts/download.ts';
import { Formula } from '../parts/MathText.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { ask } from '../state/solver.ts';
import { useStore } from '../state/store.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import './result.css';

async function saveModel(): Promise<void> {
  const text = await ask((api) => api.modelText());
  if (text !== undefined) download('model.txt', text);
}

export function ResultView(): ReactNode {
  const info = useStore((store) => store.info);
  const status = useStore((store) => store.status);
  if (!info || !status?.verdict) return null;
  const { model, verdict, counts, depth } = status;
  const { goal } = info.method;
  const effort =
    depth === undefined
      ? `after ${counted(counts.decisions, 'decision')} and ${counted(counts.conflicts, 'conflict')}`
      : `at depth ${depth}, after ${counted(counts.dilemmas, 'dilemma')}`;
  return (
    <Scroller className="answer">
      {model && (
        <PaneTools>
          <button type="button" className="quiet" onClick={saveModel}>
            Save
          </button>
        </PaneTools>
      )}
      <p>
        <strong className={`verdict ${verdict}`}>{answerWord(goal, verdict)}.</strong>{' '}
        {model && `${goal === 'valid' ? 'A counterexample' : 'A model'}, checked against the input:`}
        {verdict === 'UNSAT' && `${goal === 'valid' ? 'Its negation was refuted' : 'Refuted'} ${effort}.`}
        {verdict === 'UNKNOWN' && `Depth ${depth} was not enough. Raise the greatest depth under Settings to go on.`}
      </p>
      {model && (
        <ul className="model" aria-label={goal === 'valid' ? 'Counterexample' : 'Model'}>
          {model.values.map(({ name, value }) => (
            <li key={plainMath(name)} className={`is-${value}`}>
              <Formula text={[...name, ` = ${Number(value)}`]} />
            </li>
          ))}
          {model.total > model.values.length && (
            <li className="help">and {formatCount(model.total - model.values.length)} more in the saved file</li>
          )}
          {model.total === 0 && <li className="help">There are no variables.</li>}
        </ul>
      )}
    </Scroller>
  );
}
