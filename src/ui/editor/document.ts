import type { Diagnostic, Span } from '../../logic/problem.ts';
import { ask } from '../state/solver.ts';
import { getState, type Store, useStore } from '../state/store.ts';
import { editInput } from '../state/work.ts';
import { syntaxOf } from './InputView.tsx';
import { monaco } from './monaco.ts';

/** The text as Monaco holds it, kept in step with the store. It outlives any one editor, and so does its undo history. */
export const model = monaco.editor.createModel('', 'formula');

/** The text that the model and the store last agreed on. */
let agreed = '';
let following = false;

export function rangeOf({ start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function marker(diagnostic: Diagnostic, severity: monaco.MarkerSeverity): monaco.editor.IMarkerData {
  const { start, end, message } = diagnostic;
  // An error at the very end of a line has no character of its own to underline.
  const span = end > start ? diagnostic : { start: Math.max(start - 1, 0), end: start + 1 };
  return { ...rangeOf(span), message, severity };
}

function followStore(store: Store, before?: Store): void {
  const { input, refusal, info, inSync } = store;
  if (input !== agreed) {
    agreed = input;
    following = true;
    if (before) model.pushStackElement();
    if (before) model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: input }], () => null);
    else model.setValue(input);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    following = false;
  }
  if (before && refusal === before.refusal && info === before.info) return;
  monaco.editor.setModelLanguage(model, syntaxOf(store) === 'dimacs' ? 'dimacs' : 'formula');
  const errors = refusal?.kind === 'bad-input' ? [marker(refusal.error, monaco.MarkerSeverity.Error)] : [];
  const warnings = inSync && info ? info.warnings.map((each) => marker(each, monaco.MarkerSeverity.Warning)) : [];
  monaco.editor.setModelMarkers(model, 'reader', [...errors, ...warnings]);
}

followStore(getState());
useStore.subscribe(followStore);

model.onDidChangeContent(() => {
  if (following) return;
  agreed = model.getValue();
  editInput(agreed);
});

monaco.languages.registerHoverProvider('formula', {
  async provideHover(_model, position) {
    const hover = getState().inSync ? await ask((api) => api.hover(model.getOffsetAt(position))) : undefined;
    if (!hover?.bracketed) return null;
    const { span, text, name } = hover.bracketed;
    // In a code block the user's names stay text. No name can hold a backtick.
    return { range: rangeOf(span), contents: [{ value: `\`\`\`formula\n${name ? `${name} = ` : ''}${text}\n\`\`\`` }] };
  },
});
