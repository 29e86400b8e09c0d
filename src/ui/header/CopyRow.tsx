import type { ReactElement } from 'react';

interface CopyRowProps {
  readonly label: string;
  readonly text: string;
  /** The name of a button that is not the panel's main one. */
  readonly secondary?: string;
  readonly onMessage: (message: string) => void;
}

export function CopyRow({ label, text, secondary, onMessage }: CopyRowProps): ReactElement {
  const copy = (): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => onMessage('Copied.'),
        () => onMessage('Select the text and copy it.'),
      );
  return (
    <div className="share-row">
      <input readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <button
        type="button"
        className={secondary ? 'button' : 'button primary'}
        aria-label={secondary}
        disabled={text === ''}
        onClick={copy}
      >
        Copy
      </button>
    </div>
  );
}
