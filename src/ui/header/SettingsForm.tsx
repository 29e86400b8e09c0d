import { type ReactElement, useId, useState } from 'react';
import { MAX_SEED } from '../../run/setup.ts';
import type { Descriptor, Setting } from '../../solvers/descriptor.ts';
import { accepts, exclusionOf, resolveSettings, valuesOf } from '../../solvers/settings.ts';
import type { Settings } from '../../solvers/solver.ts';
import { useStore } from '../state/store.ts';
import { changeMethod } from '../state/work.ts';

interface FormProps {
  readonly descriptor: Descriptor;
  readonly given: Settings;
  readonly settings: Settings;
  /** The preset that the settings amount to, if any. */
  readonly preset?: string;
}

const SEED: Setting = {
  key: 'seed',
  title: 'Seed',
  help: 'Fixes every random choice, so that a run can be repeated.',
  initial: '0',
  options: [],
  range: { min: 0, max: MAX_SEED, whole: true, samples: [] },
};

const DETAIL: Setting = {
  key: 'detail',
  title: 'Detail',
  help: 'Fine adds a step for each look at a clause, and shows the watches or counters move.',
  initial: 'steps',
  options: [
    { value: 'steps', label: 'Steps' },
    { value: 'fine', label: 'Fine' },
  ],
};

const hasFineSteps = (descriptor: Descriptor, settings: Settings): boolean =>
  descriptor.pseudocode(settings).some(({ at }) => at?.includes('visit'));

/** Presets first, and every single setting under "Advanced". All of it comes from the descriptor. */
export function SettingsForm({ descriptor, given, settings, preset }: FormProps): ReactElement {
  const { seed, detail } = useStore(({ method }) => method);
  const change = (key: string, value: string): void => {
    const { [key]: _replaced, ...others } = given;
    const base = resolveSettings(descriptor, given.preset ? { preset: given.preset } : {});
    changeMethod({ settings: base[key] === value ? others : { ...others, [key]: value } });
  };
  return (
    <div className="settings">
      {descriptor.presets.map(({ id, title, help }) => (
        <button
          key={id}
          type="button"
          className="choice"
          aria-pressed={id === preset}
          onClick={() => changeMethod({ settings: id === 'textbook' ? {} : { preset: id } })}
        >
          <strong>{title}</strong>
          <span className="help">{help}</span>
        </button>
      ))}
      {hasFineSteps(descriptor, settings) && (
        <Field
          setting={DETAIL}
          value={detail}
          onChange={(value) => changeMethod({ detail: value === 'fine' ? 'fine' : 'steps' })}
        />
      )}
      <details>
        <summary>Advanced</summary>
        {descriptor.settings.map((setting) => (
          <Field
            key={setting.key}
            setting={setting}
            value={settings[setting.key]}
            reasonAgainst={(value) => exclusionOf(descriptor, { ...settings, [setting.key]: value })?.reason}
            onChange={(value) => change(setting.key, value)}
          />
        ))}
        <Field setting={SEED} value={String(seed)} onChange={(value) => changeMethod({ seed: Number(value) })} />
      </details>
    </div>
  );
}

interface FieldProps {
  readonly setting: Setting;
  readonly value: string;
  readonly reasonAgainst?: (value: string) => string | undefined;
  readonly onChange: (value: string) => void;
}

function Field({ setting, value, reasonAgainst = () => undefined, onChange }: FieldProps): ReactElement {
  const id = useId();
  /** Typed text that is not a value yet. */
  const [draft, setDraft] = useState<string>();
  const { options, range, title, help } = setting;
  const type = (text: string): void => {
    const typed = text.trim() === '' && options.length > 0 ? options[0].value : text.trim();
    const isValid = accepts(setting, typed) && !reasonAgainst(typed);
    setDraft(isValid ? undefined : text);
    if (isValid) onChange(typed);
  };
  const excluded = options.filter((option) => reasonAgainst(option.value));
  const reasons = new Set(excluded.map((option) => reasonAgainst(option.value)));
  return (
    <div className="field">
      <label htmlFor={id}>{title}</label>
      {range ? (
        <input
          id={id}
          inputMode="decimal"
          aria-invalid={draft !== undefined}
          placeholder={options[0]?.label}
          value={draft ?? (value === options[0]?.value ? '' : value)}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setDraft(undefined)}
        />
      ) : (
        <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={excluded.includes(option)}>
              {option.label}
            </option>
          ))}
        </select>
      )}
      <p className="help">{draft === undefined ? help : (reasonAgainst(draft) ?? `It takes ${valuesOf(setting)}.`)}</p>
      {[...reasons].map((reason) => (
        <p key={reason} className="help excluded">
          Not now (
          {excluded.flatMap((option) => (reasonAgainst(option.value) === reason ? [option.label] : [])).join(', ')}):{' '}
          {reason}
        </p>
      ))}
    </div>
  );
}
