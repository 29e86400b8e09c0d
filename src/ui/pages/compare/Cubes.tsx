import { type ReactElement, useRef } from 'react';
import { answerWord } from '../../../explain/question.ts';
import { counted } from '../../../explain/text.ts';
import {
  type Branch,
  type Conquered,
  type Conquest,
  cubeAndConquer,
  NOT_BEGUN,
} from '../../../run/compare/conquest.ts';
import { cellAt } from '../../../run/compare/experiment.ts';
import { parseCubes } from '../../../run/compare/notation.ts';
import { download } from '../../parts/download.ts';
import { crewOf, withWorker } from '../../state/crew.ts';
import { notify } from '../../state/store.ts';
import { CubeTree } from './CubeTree.tsx';
import { fateOf } from './cube-layout.ts';
import type { ModeProps } from './modes.ts';
import { openRun } from './open-run.ts';
import { type Request, useTask } from './request.ts';
import { StatusBar } from './StatusBar.tsx';
import { saveFigure } from './save-figure.ts';
import { Task } from './task.ts';
import './parallel.css';

const conquering = new Task(NOT_BEGUN);

function startConquest({ key, plan, fields, workers }: Request): void {
  const tactics = { cubes: parseCubes(fields.cubes), prove: fields.check !== '0' };
  conquering.start({ key, progress: NOT_BEGUN, elapsedMs: 0 }, (signal, report) =>
    cubeAndConquer(plan, tactics, crewOf(workers, signal), report),
  );
}

const conqueredIn = ({ outcomes }: Conquest): Conquered[] =>
  outcomes.flatMap((outcome) => (typeof outcome === 'object' && 'counts' in outcome ? outcome : []));

/** Says just what stands behind the answer. */
function groundsOf(conquest: Conquest, isRunning: boolean): string {
  const { tree, leaves, outcomes, verdict, failure } = conquest;
  if (failure) return `The cutting failed: ${failure}.`;
  if (!verdict && !isRunning) return 'Stopped before an answer.';
  if (!verdict) return tree ? 'One model ends the search; a refutation needs every leaf.' : 'The lookahead is cutting…';
  if (verdict === 'SAT') return 'One cube has a model, which was checked against the whole input.';
  const conquered = conqueredIn(conquest);
  if (verdict === 'UNKNOWN') {
    const reasons = outcomes.map(
      (each) => typeof each === 'object' && ('failure' in each ? each.failure : each.gaveUp),
    );
    return `Some cubes have no answer: ${reasons.find(Boolean) ?? 'the solver gave up'}.`;
  }
  const checked = conquered.filter((each) => each.checked).length;
  const cover = 'the leaves were checked to cover every assignment';
  if (checked === leaves.length)
    return `Every leaf has a checked proof of its own, and ${cover}. The proofs are not joined into one.`;
  const why = conquered.find(({ unchecked }) => unchecked)?.unchecked;
  if (why) return `Only ${checked} of ${leaves.length} leaves have a checked proof, because ${why}; ${cover}.`;
  return `No proof was checked, so this rests on the lookahead and the solver; ${cover}.`;
}

const complain = (error: Error): void =>
  notify({ tone: 'error', text: `Something went wrong in the solver: ${error.message}` });

export default function Cubes({ request }: ModeProps): ReactElement {
  useTask(conquering, request, startConquest);
  const { key, progress, isRunning, elapsedMs } = conquering.use();
  const conquest = key === request.key ? progress : NOT_BEGUN;
  const { tree, leaves, outcomes, verdict } = conquest;
  const { subject, method } = cellAt(request.plan, 0);
  const { recipe, goal } = subject;
  const results = useRef<HTMLElement>(null);
  const settled = leaves.filter((leaf, i) => !['waiting', 'running'].includes(fateOf(leaf, outcomes[i]))).length;
  const model = conqueredIn(conquest).find((each) => each.model !== undefined)?.model;
  const open = ({ cube }: Branch): Promise<void> =>
    withWorker((api) => api.cubeText(recipe, goal, cube)).then(
      (input) => openRun({ ...method, goal: 'sat', input }),
      complain,
    );
  const saveCubes = (): Promise<void> => {
    const cubes = leaves.map(({ cube }) => cube);
    return withWorker((api) => api.icnf(recipe, goal, cubes)).then((text) => download('cubes.icnf', text), complain);
  };
  return (
    <section className="compare-results" aria-label="Results" ref={results}>
      <div className="verdict-head">
        <div>
          <h2>{subject.name}</h2>
          <output aria-label="Answer">
            {verdict && <strong>{answerWord(goal, verdict)}. </strong>}
            {groundsOf(conquest, isRunning)}
          </output>
        </div>
        {model !== undefined && (
          <button type="button" className="button" onClick={() => download('model.txt', model)}>
            Save the {goal === 'valid' ? 'counterexample' : 'model'}
          </button>
        )}
      </div>
      {tree ? <CubeTree tree={tree} outcomes={outcomes} onOpen={open} /> : <div className="placeholder" />}
      <StatusBar
        request={request}
        share={settled / Math.max(leaves.length, 1)}
        text={`${settled} of ${counted(leaves.length, 'leaf', 'leaves')} on ${counted(request.workers, 'worker')}`}
        elapsedMs={elapsedMs}
        isRunning={isRunning}
        onStop={conquering.stop}
        onRunAgain={() => startConquest(request)}
      >
        <button type="button" className="button" disabled={!tree} onClick={saveCubes}>
          Save iCNF
        </button>
        <button
          type="button"
          className="button"
          disabled={!tree}
          onClick={() => saveFigure(results.current?.querySelector('figure'), 'Cube tree')}
        >
          Save SVG
        </button>
      </StatusBar>
    </section>
  );
}
