import type { ReactElement } from 'react';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly onChange: (text: string) => void;
}

export function TextField({ label, onChange, ...input }: TextFieldProps): ReactElement {
  return (
    <label className="text-field">
      <span>{label}</span>
      <input {...input} spellCheck={false} onChange={({ target }) => onChange(target.value)} />
    </label>
  );
}
