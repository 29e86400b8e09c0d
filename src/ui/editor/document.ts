import { create } from 'zustand';
import type { Diagnostic, Span } from '../../logic/problem.ts';
import { ask } from '../state/solver.ts';
import { getState, type Store, useStore } from '../state/store.ts';
import { editInput } from '../state/work.ts';
import { syntaxOf } from './InputView.tsx';
import { monaco } from './monaco.ts';

type Model = monaco.editor.ITextModel;

/** Wrapping, bracket matching and undoing a replacement all cost time for every line, which a longer text cannot afford. */
export const LONGEST_SHORT_TEXT = 100_000;
/** Past this many lines Monaco does no work per line, and no colouring. Its own threshold of 300,000 blocks the page. */
const MOST_LINES_COLOURED = 15_000;
const LONG_TEXT_PAUSE_MS = 300;

/** The text that the model and the store last agreed on. */
let agreed = getState().input;
let following = false;
let typingTimer: ReturnType<typeof setTimeout> | undefined;

const probe = monaco.editor.createModel('');
// There is no option for it, only a static field of the model's class.
Object.assign(probe.constructor, { LARGE_FILE_LINE_COUNT_THRESHOLD: MOST_LINES_COLOURED });
probe.dispose();

function createModel(text: string): Model {
  const created = monaco.editor.createModel(text, 'plaintext');
  created.setEOL(monaco.editor.EndOfLineSequence.LF);
  const report = (): void => {
    agreed = created.getValue();
    editInput(agreed);
  };
  created.onDidChangeContent(() => {
    clearTimeout(typingTimer);
    if (following) return;
    if (agreed.length > LONGEST_SHORT_TEXT) typingTimer = setTimeout(report, LONG_TEXT_PAUSE_MS);
    else report();
  });
  return created;
}

/** The text as Monaco holds it, kept in step with the store. It outlives any one editor, and so does its undo history. */
export const useDocument = create<{ model: Model }>(() => ({ model: createModel(agreed) }));

export const currentModel = (): Model => useDocument.getState().model;

export function rangeOf({ start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(currentModel().getPositionAt(start), currentModel().getPositionAt(end));
}

function marker(diagnostic: Diagnostic, severity: monaco.MarkerSeverity): monaco.editor.IMarkerData {
  const { start, end, message } = diagnostic;
  // An error at the very end of a line has no character of its own to underline.
  const span = end > start ? diagnostic : { start: Math.max(start - 1, 0), end: start + 1 };
  return { ...rangeOf(span), message, severity };
}

/** Receiving a long text, building its model and showing it take a task each, so that none blocks the page for long. */
function swapIn(input: string): void {
  typingTimer = setTimeout(() => {
    const model = createModel(input);
    setTimeout(() => {
      const isCurrent = input === agreed;
      const replaced = isCurrent ? currentModel() : model;
      if (isCurrent) useDocument.setState({ model });
      replaced.dispose();
      if (getState().inSync || getState().refusal) showReading(getState());
    });
  });
}

function showText(input: string): void {
  const model = currentModel();
  const isShort = Math.max(input.length, model.getValueLength()) <= LONGEST_SHORT_TEXT;
  agreed = input;
  clearTimeout(typingTimer);
  if (!isShort) {
    swapIn(input);
    return;
  }
  following = true;
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: input }], () => null);
  model.pushStackElement();
  following = false;
}

function showReading(store: Store): void {
  const { refusal, info, inSync } = store;
  const model = currentModel();
  monaco.editor.setModelLanguage(model, syntaxOf(store) === 'dimacs' ? 'dimacs' : 'formula');
  const errors = refusal?.kind === 'bad-input' ? [marker(refusal.error, monaco.MarkerSeverity.Error)] : [];
  const warnings = inSync && info ? info.warnings.map((each) => marker(each, monaco.MarkerSeverity.Warning)) : [];
  monaco.editor.setModelMarkers(model, 'reader', [...errors, ...warnings]);
}

showReading(getState());
useStore.subscribe(({ input, refusal, info }, before) => {
  if (getState().input !== agreed) showText(getState().input);
  else if (input === agreed && (refusal !== before.refusal || info !== before.info)) showReading(getState());
});

monaco.languages.registerHoverProvider('formula', {
  async provideHover(model, position) {
    const hover = getState().inSync ? await ask((api) => api.hover(model.getOffsetAt(position))) : undefined;
    if (!hover?.bracketed) return null;
    const { span, text, name } = hover.bracketed;
    // In a code block the user's names stay text. No name can hold a backtick.
    return { range: rangeOf(span), contents: [{ value: `\`\`\`formula\n${name ? `${name} = ` : ''}${text}\n\`\`\`` }] };
  },
});
