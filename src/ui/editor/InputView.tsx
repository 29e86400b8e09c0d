import { type ComponentType, type ReactElement, type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import type { Diagnostic, Goal, Syntax } from '../../logic/problem.ts';
import type { Status } from '../../run/status.ts';
import { type Store, useStore } from '../state/store.ts';
import { changeMethod, editInput } from '../state/work.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { revealRequests } from './reveal.ts';
import './editor.css';

const SYNTAXES: Readonly<Record<Syntax, string>> = { dimacs: 'DIMACS', clauses: 'Clauses', formula: 'Formula' };
/** A text area takes seconds to lay out more than this. */
const LONGEST_PLAIN_TEXT = 200_000;

const useEditor = create<{ Editor: ComponentType }>(() => ({ Editor: PlainEditor }));

export const syntaxOf = ({ refusal, info }: Store): Syntax | undefined =>
  refusal?.kind === 'bad-input' ? refusal.syntax : info?.syntax;

export function InputView(): ReactElement {
  const syntax = useStore(syntaxOf);
  const goal = useStore(({ method }) => method.goal);
  // Monaco is several times the size of all the rest, so it waits for the first picture.
  const hasPicture = useStore((store) => store.refusal !== undefined || store.isPainted);
  const { Editor } = useEditor();
  useEffect(() => {
    if (!hasPicture) return;
    // Until it comes, and if it cannot be fetched, the same text area stays, with the focus and the caret.
    import('./MonacoEditor.tsx').then(
      (module) => useEditor.setState({ Editor: module.default }),
      () => {},
    );
  }, [hasPicture]);
  return (
    <>
      <PaneTools>
        {syntax && <span>{SYNTAXES[syntax]} ·</span>}
        <select
          className="quiet"
          aria-label="Goal"
          value={goal}
          onChange={({ target }) => changeMethod({ goal: target.value as Goal })}
        >
          <option value="sat">Is it satisfiable?</option>
          <option value="valid">Is it valid?</option>
        </select>
      </PaneTools>
      <Editor />
      <Messages />
    </>
  );
}

function PlainEditor(): ReactElement {
  const input = useStore((store) => store.input);
  if (input.length > LONGEST_PLAIN_TEXT) return <p className="placeholder">Opening the editor…</p>;
  return (
    <textarea
      className="plain-editor"
      aria-label="Input text"
      spellCheck={false}
      wrap="off"
      value={input}
      onChange={({ target }) => editInput(target.value)}
    />
  );
}

/** Why a solver gave up is told with its answer, unless the recording ends before that. */
const warningsOf = ({ warnings, gaveUp, capped }: Status): string =>
  warnings.filter((warning) => capped || !gaveUp || !warning.endsWith(gaveUp)).join('; ');

function Messages(): ReactNode {
  const refusal = useStore((store) => store.refusal);
  const info = useStore((store) => store.info);
  // They may tell how the run ends, which an open prediction must not.
  const runWarnings = useStore(({ status, horizon }) => (horizon === undefined && status ? warningsOf(status) : ''));
  if (refusal) {
    return (
      <div className="messages error" role="alert">
        {refusal.kind === 'bad-input' ? <Message diagnostic={refusal.error} /> : <p>✕ {refusal.message}</p>}
      </div>
    );
  }
  if (!info || (info.warnings.length === 0 && !runWarnings)) return null;
  return (
    <div className="messages warning" aria-live="polite">
      {info.warnings.map((warning) => (
        <Message key={`${warning.start} ${warning.message}`} diagnostic={warning} />
      ))}
      {runWarnings && <p>{runWarnings}</p>}
    </div>
  );
}

function Message({ diagnostic }: { diagnostic: Diagnostic }): ReactElement {
  return (
    <p>
      <button type="button" onClick={() => revealRequests.setState({ span: { ...diagnostic } })}>
        Line {diagnostic.line}, column {diagnostic.column}
      </button>
      : {diagnostic.message}
    </p>
  );
}
