import { type ReactElement, type ReactNode, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import { download } from '../parts/download.ts';

export function saved(name: string, content: BlobPart): string {
  download(name, content);
  return `Saved ${name}.`;
}

/** A way to export, with its buttons. */
export function Offer({ title, help, children }: { title: string; help: string; children: ReactNode }): ReactElement {
  return (
    <div className="offer">
      <p>
        <strong>{title}</strong> <span className="help">{help}</span>
      </p>
      {children}
    </div>
  );
}

/** A field for a whole number. `value` is undefined while what is typed is none, or out of range. */
export function useWhole(label: string, initial: number, min: number, max: number) {
  const [text, setText] = useState(String(initial));
  const value = /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
  const field = (
    <label>
      {label}
      <input
        type="number"
        min={min}
        max={max}
        value={text}
        aria-invalid={value === undefined}
        onChange={({ target }) => setText(target.value)}
      />
    </label>
  );
  const fault =
    value === undefined
      ? `“${label}” must be a whole number from ${formatCount(min)} to ${formatCount(max)}.`
      : undefined;
  return { value, field, fault };
}

export function useRange(initial: { from: number; to: number }, lastStep: number) {
  const from = useWhole('From step', initial.from, 0, lastStep);
  const to = useWhole('To step', initial.to, from.value ?? 0, lastStep);
  const range = from.value === undefined || to.value === undefined ? undefined : { from: from.value, to: to.value };
  const fields = (
    <>
      {from.field}
      {to.field}
    </>
  );
  return { range, fields, fault: from.fault ?? to.fault };
}

export const Fault = ({ text }: { text?: string | false }): ReactNode =>
  text && (
    <p className="failed" role="alert">
      {text}
    </p>
  );

interface ChoicesProps<Value> {
  readonly legend: string;
  readonly options: readonly (readonly [Value, string])[];
  readonly chosen: readonly Value[];
  readonly isSingle?: boolean;
  readonly onChange: (chosen: Value[]) => void;
}

export function Choices<Value>({ legend, options, chosen, isSingle, onChange }: ChoicesProps<Value>): ReactElement {
  const toggled = (value: Value): Value[] =>
    chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value];
  return (
    <fieldset className="export-choices">
      <legend>{legend}</legend>
      {options.map(([value, label]) => (
        <label key={String(value)}>
          <input
            type={isSingle ? 'radio' : 'checkbox'}
            name={legend}
            checked={chosen.includes(value)}
            onChange={() => onChange(isSingle ? [value] : toggled(value))}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
