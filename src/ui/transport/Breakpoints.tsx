import { ChevronsLeft, ChevronsRight, CircleDot, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { nameOfMoment, RESOLVENT } from '../../explain/moments.ts';
import { plainMath } from '../../explain/text.ts';
import { descriptorOf } from '../../solvers/registry.ts';
import type { Moment } from '../../trace/moment.ts';
import type { RunInfo } from '../../worker/session.ts';
import { Flyout } from '../parts/Flyout.tsx';
import { IconButton } from '../parts/IconButton.tsx';
import { Formula } from '../parts/MathText.tsx';
import { isSame, toggleBreakpoint } from '../state/breakpoints.ts';
import { ask } from '../state/solver.ts';
import { getState, useStore } from '../state/store.ts';
import { runToBreak } from '../state/time.ts';

const ONCE_ONLY: readonly string[] = ['start', 'goal', 'sat', 'unsat', 'unknown'];

/** The kinds of step that can recur in this run: those that its pseudocode has a line for. */
function momentsOf({ method, settings, form, pictures }: RunInfo): Moment[] {
  const absent = [
    ...ONCE_ONLY,
    ...(pictures === 'dp' ? ['learn'] : []),
    form === 'clauses' ? 'rule' : 'propagate',
    ...(method.detail === 'fine' ? [] : ['visit']),
  ];
  const lines = descriptorOf(method.algorithm).pseudocode(settings);
  const resolvents = pictures === 'dp' || settings.preprocess === 'true' ? [RESOLVENT] : [];
  return [...new Set([...resolvents, ...lines.flatMap(({ at = [] }) => at)])].filter(
    (moment) => !absent.includes(moment),
  ) as Moment[];
}

export function Breakpoints(): ReactElement {
  const count = useStore(({ breakpoints }) => breakpoints.length);
  const icon = (
    <>
      <CircleDot size={14} className={count > 0 ? 'is-set' : undefined} /> {count > 0 && count}
    </>
  );
  return (
    <div className="breakpoint-buttons">
      <IconButton
        className="quiet"
        label="Run to previous"
        title="Run to the previous breakpoint ([)"
        onClick={() => runToBreak(-1)}
      >
        <ChevronsLeft size={16} />
      </IconButton>
      <Flyout label="Breakpoints" title="Breakpoints" button={icon}>
        <BreakpointForm />
      </Flyout>
      <IconButton
        className="quiet"
        label="Run to next"
        title="Run to the next breakpoint (])"
        onClick={() => runToBreak(1)}
      >
        <ChevronsRight size={16} />
      </IconButton>
    </div>
  );
}

function BreakpointForm(): ReactElement {
  const info = useStore((store) => store.info);
  const breakpoints = useStore((store) => store.breakpoints);
  const [word, setWord] = useState('');
  const [unknown, setUnknown] = useState('');
  const add = async (): Promise<void> => {
    const found = await ask(async (api) => api.breakpointNamed(word.trim()));
    setUnknown(found ? '' : word);
    if (!found) return;
    setWord('');
    if (!getState().breakpoints.some(({ on }) => isSame(on, found.on))) toggleBreakpoint(found);
  };
  const kind = info?.form === 'clauses' ? 'clause' : 'triplet';
  return (
    <div className="breakpoint-form">
      <fieldset>
        <legend>Break at every</legend>
        {info &&
          momentsOf(info).map((moment) => (
            <label key={moment}>
              <input
                type="checkbox"
                checked={breakpoints.some(({ on }) => isSame(on, { moment }))}
                onChange={() => toggleBreakpoint({ on: { moment }, name: [nameOfMoment(moment)] })}
              />{' '}
              {nameOfMoment(moment)}
            </label>
          ))}
      </fieldset>
      <ul>
        {breakpoints
          .filter(({ on }) => !('moment' in on))
          .map((breakpoint) => (
            <li key={JSON.stringify(breakpoint.on)}>
              <Formula text={breakpoint.name} />
              <button
                type="button"
                className="quiet"
                aria-label={`Remove ${plainMath(breakpoint.name)}`}
                onClick={() => toggleBreakpoint(breakpoint)}
              >
                <X size={14} />
              </button>
            </li>
          ))}
      </ul>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <input
          aria-label={`A variable or ${kind}`}
          placeholder={`A variable, or a ${kind} such as ${kind === 'clause' ? 'c2' : 'T2'}`}
          value={word}
          onChange={({ target }) => setWord(target.value)}
        />
        <button type="submit" className="button">
          Add
        </button>
      </form>
      {unknown && (
        <p className="help" role="alert">
          No variable or {kind} is called “{unknown}”.
        </p>
      )}
    </div>
  );
}
