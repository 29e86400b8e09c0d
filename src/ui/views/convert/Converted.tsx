import type { ReactNode } from 'react';
import { counted } from '../../../explain/text.ts';
import { ENCODING_SETTINGS } from '../../../solvers/encoding-settings.ts';
import { ALGORITHMS } from '../../../solvers/registry.ts';
import { download } from '../../parts/download.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { ask } from '../../state/solver.ts';
import { getState, useStore } from '../../state/store.ts';
import { changeMethod } from '../../state/work.ts';
import './convert.css';

const SOLVERS = ALGORITHMS.filter(
  ({ settings, onlyConverts }) => !onlyConverts && ENCODING_SETTINGS.every((each) => settings.includes(each)),
);

async function saveDimacs(): Promise<void> {
  const options = { ...getState().viewOptions, picked: { export: 'dimacs' } };
  const frame = await ask((api) => api.frame(0, ['dimacs'], options));
  if (typeof frame?.views.dimacs === 'string') download('clauses.cnf', frame.views.dimacs);
}

/** What stands in the place of an answer once a conversion has ended. */
export default function Converted(): ReactNode {
  const info = useStore((store) => store.info);
  const gaveUp = useStore(({ status }) => status?.gaveUp);
  if (!info) return null;
  if (gaveUp) {
    return (
      <Scroller className="answer">
        <p>
          <strong className="verdict">Not converted,</strong> because {gaveUp}. Tseitin’s encoding grows only in step
          with the formula.
        </p>
      </Scroller>
    );
  }
  const changed = ENCODING_SETTINGS.filter(({ key, initial }) => info.settings[key] !== initial);
  const settings = Object.fromEntries(changed.map(({ key }) => [key, info.settings[key]]));
  return (
    <Scroller className="answer">
      <p className="links">
        <span>
          <strong className="verdict">Converted</strong> to {counted(info.constraints, 'clause')}.
        </span>
        <button type="button" className="link" onClick={saveDimacs}>
          Save as DIMACS
        </button>
      </p>
      <fieldset className="solve-with">
        <legend>Solve them with</legend>
        {SOLVERS.map(({ id, title }) => (
          <button key={id} type="button" className="link" onClick={() => changeMethod({ algorithm: id, settings })}>
            {title}
          </button>
        ))}
      </fieldset>
    </Scroller>
  );
}
