import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../explain/text.ts';
import { MOST_CONFIGURATIONS } from '../../../run/compare/experiment.ts';
import { SetupError } from '../../../solvers/settings.ts';
import { ConfigurationRow } from './ConfigurationRow.tsx';
import { type Draft, OPTIONS, settle, takesOneProblem } from './draft.ts';
import type { Mode } from './modes.ts';
import { ProblemFields } from './ProblemFields.tsx';
import type { Fields } from './request.ts';
import { TextField } from './TextField.tsx';
import { capitalised } from './wording.ts';

interface SetupFormProps {
  readonly mode: Mode;
  readonly initial: Draft;
  readonly onRun: (fields: Fields) => void;
}

function attempt(draft: Draft, mode: Mode): ReturnType<typeof settle> | string {
  try {
    return settle(draft, mode);
  } catch (error) {
    if (error instanceof SetupError) return `${capitalised(error.message.replace(/\.$/, ''))}.`;
    throw error;
  }
}

export function SetupForm({ mode, initial, onRun }: SetupFormProps): ReactElement {
  const [draft, setDraft] = useState(initial);
  const change = (part: Partial<Draft>): void => setDraft((before) => ({ ...before, ...part }));
  const setOption = (name: string, text: string): void => change({ options: { ...draft.options, [name]: text } });
  const { configurations, options } = draft;
  const { title, count } = mode.configurations;
  const settled = attempt(draft, mode);
  const isWrong = typeof settled === 'string';
  return (
    <form
      className="setup"
      aria-label="Set-up"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isWrong) onRun(settled.fields());
      }}
    >
      <div className="setup-fields">
        <ProblemFields draft={draft} onlyOne={takesOneProblem(mode)} onChange={setDraft} />
        <fieldset>
          <legend>{title}</legend>
          {configurations.map((configuration, i) => (
            <ConfigurationRow
              key={i}
              index={i}
              configuration={configuration}
              onChange={(changed) => change({ configurations: configurations.with(i, changed) })}
              onRemove={
                configurations.length > (count ?? 1)
                  ? () => change({ configurations: configurations.toSpliced(i, 1) })
                  : undefined
              }
            />
          ))}
          {configurations.length < (count ?? MOST_CONFIGURATIONS) && (
            <button
              type="button"
              className="quiet"
              onClick={() =>
                change({ configurations: [...configurations, { label: '', algorithm: 'cdcl', settings: {} }] })
              }
            >
              <Plus size={14} /> Add a configuration
            </button>
          )}
        </fieldset>
        <div className="setup-options">
          {mode.options.flatMap((name) =>
            name in OPTIONS ? (
              <TextField
                key={name}
                label={OPTIONS[name].label}
                placeholder={OPTIONS[name].unset}
                value={options[name]}
                onChange={(text) => setOption(name, text)}
              />
            ) : (
              []
            ),
          )}
        </div>
        {'work' in options && (
          <p className="help">Work is decisions + propagations + visits, and is the same on every machine.</p>
        )}
        {'check' in options && (
          <label className="setup-check">
            <input
              type="checkbox"
              checked={options.check !== '0'}
              onChange={({ target }) => setOption('check', target.checked ? '' : '0')}
            />
            Check each cube’s proof
          </label>
        )}
      </div>
      <div className="setup-foot">
        <button type="submit" className="button primary" disabled={isWrong}>
          Run
        </button>
        <p className={isWrong ? 'wrong' : 'help'} aria-live="polite">
          {isWrong ? settled : !takesOneProblem(mode) && counted(settled.runs, 'run')}
        </p>
      </div>
    </form>
  );
}
