import { ChevronDown, X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import type { Configuration } from '../../../run/compare/experiment.ts';
import type { Option } from '../../../solvers/descriptor.ts';
import { ALGORITHMS, descriptorOf } from '../../../solvers/registry.ts';
import { resolveSettings } from '../../../solvers/settings.ts';
import { Flyout } from '../../parts/Flyout.tsx';
import { SeriesMark } from './SeriesMark.tsx';

interface RowProps {
  readonly index: number;
  readonly configuration: Configuration;
  readonly onChange: (configuration: Configuration) => void;
  readonly onRemove?: () => void;
}

const SOLVERS = ALGORITHMS.filter(({ onlyConverts }) => !onlyConverts);

export function ConfigurationRow({ index, configuration, onChange, onRemove }: RowProps): ReactElement {
  const { label, algorithm, settings } = configuration;
  const { preset = 'textbook', ...single } = settings;
  const descriptor = descriptorOf(algorithm);
  const base = resolveSettings(descriptor, { preset });
  const set = (key: string, value: string): void => {
    const { [key]: _replaced, ...others } = settings;
    onChange({ ...configuration, settings: base[key] === value ? others : { ...settings, [key]: value } });
  };
  const changes = Object.entries(single).map(([key, value]) => `${key}=${value}`);
  const summary = label || [...(settings.preset || changes.length === 0 ? [preset] : []), ...changes].join(' ');
  const name = `configuration ${index + 1}`;
  return (
    <div className="configuration">
      <SeriesMark series={index} />
      <select
        aria-label={`Algorithm of ${name}`}
        value={algorithm}
        onChange={({ target }) => onChange({ label: '', algorithm: target.value, settings: {} })}
      >
        {SOLVERS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <Flyout
        label={`Settings of ${name}`}
        title={`Settings of ${name}: ${summary}`}
        button={
          <>
            <span>{summary}</span> <ChevronDown size={14} />
          </>
        }
      >
        <Field title="Label" value={label} onChange={(text) => onChange({ ...configuration, label: text })} />
        <Field
          title="Preset"
          help={descriptor.presets.find(({ id }) => id === preset)?.help}
          value={preset}
          options={descriptor.presets.map(({ id, title }) => ({ value: id, label: title }))}
          onChange={(id) => onChange({ ...configuration, settings: id === 'textbook' ? {} : { preset: id } })}
        />
        {descriptor.settings.map(({ key, title, help, options, range }) => (
          <Field
            key={key}
            title={title}
            help={help}
            value={single[key] ?? base[key]}
            options={range ? undefined : options}
            onChange={(value) => set(key, value.trim())}
          />
        ))}
      </Flyout>
      {onRemove && (
        <button type="button" className="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
          <X size={14} />
        </button>
      )}
    </div>
  );
}

interface FieldProps {
  readonly title: string;
  readonly help?: string;
  readonly value: string;
  /** Without them it takes any text, and the form says what is wrong with it. */
  readonly options?: readonly Option[];
  readonly onChange: (value: string) => void;
}

function Field({ title, help, value, options, onChange }: FieldProps): ReactElement {
  const control = {
    id: useId(),
    value,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <div className="field">
      <label htmlFor={control.id}>{title}</label>
      {options ? (
        <select {...control}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      ) : (
        <input {...control} />
      )}
      {help && <p className="help">{help}</p>}
    </div>
  );
}
