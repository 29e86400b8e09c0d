import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import type { Span } from '../../logic/problem.ts';
import { afterPaint } from '../parts/after-paint.ts';
import { openPasted } from '../state/open-file.ts';
import { select } from '../state/selection.ts';
import { ask } from '../state/solver.ts';
import { getState, useStore } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { currentModel, LONGEST_SHORT_TEXT, rangeOf, useDocument } from './document.ts';
import { applyTheme, monaco } from './monaco.ts';
import { revealRequests } from './reveal.ts';
import { applyDeferredStyles } from './strict-styles.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Input text',
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", monospace',
  fontSize: Math.round(0.8125 * Number.parseFloat(getComputedStyle(document.documentElement).fontSize)),
  lineHeight: 1.6,
  lineDecorationsWidth: 8,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, horizontalScrollbarSize: 8, useShadows: false },
  wrappingIndent: 'indent',
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  // Nothing here is indented by Tab, so it leaves the editor like any other field.
  tabFocusMode: true,
  editContext: false,
};

function optionsFor(model: monaco.editor.ITextModel): monaco.editor.IEditorOptions {
  const isShort = model.getValueLength() <= LONGEST_SHORT_TEXT;
  const lineNumbersMinChars = Math.max(String(model.getLineCount()).length + 1, 3);
  return { lineNumbersMinChars, wordWrap: isShort ? 'on' : 'off', matchBrackets: isShort ? 'always' : 'never' };
}

function followDocument(editor: Editor): () => void {
  editor.onDidChangeModelContent(() => editor.updateOptions(optionsFor(currentModel())));
  return useDocument.subscribe(({ model }) => {
    editor.setModel(null);
    editor.updateOptions(optionsFor(model));
    editor.setModel(model);
  });
}

/** Marks the text of the current step, of the selection, and at the end of the core, while the run matches the text. */
function showSpans(editor: Editor): () => void {
  const decorations = editor.createDecorationsCollection();
  const marked = (spans: readonly Span[] = [], className: string, zIndex = 0): monaco.editor.IModelDeltaDecoration[] =>
    spans.map((span) => ({ range: rangeOf(span), options: { className, zIndex } }));
  let revealed: Span | undefined;
  const update = (): void => {
    const { frame, highlight, inSync, examination } = getState();
    const { check } = examination;
    const core =
      frame?.moment === 'unsat' && typeof check === 'object' && check.state === 'checked' ? check.core.spans : [];
    decorations.set(
      inSync
        ? [
            ...marked(frame?.spans, 'source-now'),
            ...marked(core, 'source-core'),
            ...marked(highlight?.spans, 'source-lit', 1),
          ]
        : [],
    );
    const first = frame?.step === 0 ? { start: 0, end: 0 } : (frame?.spans[0] ?? core[0]);
    if (!inSync || !first || first.start === revealed?.start || editor.hasTextFocus()) return;
    revealed = first;
    editor.revealPositionInCenterIfOutsideViewport(
      rangeOf(first).getStartPosition(),
      monaco.editor.ScrollType.Immediate,
    );
  };
  // The marks follow a frame after the pictures, so that a step is not held up by the editor's own rendering.
  let cancel = afterPaint(update);
  const unsubscribe = useStore.subscribe((now, before) => {
    if ((['frame', 'highlight', 'inSync', 'examination'] as const).every((key) => now[key] === before[key])) return;
    cancel();
    cancel = afterPaint(update);
  });
  return () => {
    cancel();
    unsubscribe();
  };
}

/** As an edit, a long text would be wrapped and coloured line by line. It goes the way of a file instead. */
function divertLongPastes(editor: Editor): void {
  const divert = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const selection = editor.getSelection();
    if (pasted.length <= LONGEST_SHORT_TEXT || !selection || !editor.hasTextFocus()) return;
    event.preventDefault();
    event.stopPropagation();
    const model = currentModel();
    const [start, end] = [selection.getStartPosition(), selection.getEndPosition()].map((at) => model.getOffsetAt(at));
    const text = model.getValue();
    openPasted(text.slice(0, start) + pasted + text.slice(end));
  };
  editor.getContainerDomNode().addEventListener('paste', divert, { capture: true });
}

function selectUnderPointer(editor: Editor): void {
  let latest = 0;
  const pointAt = async (position?: monaco.Position): Promise<void> => {
    const request = ++latest;
    const hover =
      position && getState().inSync ? await ask((api) => api.hover(currentModel().getOffsetAt(position))) : null;
    if (request === latest) select(hover?.selection);
  };
  editor.onMouseMove(({ target }) =>
    pointAt(target.type === monaco.editor.MouseTargetType.CONTENT_TEXT ? target.range.getStartPosition() : undefined),
  );
  editor.onMouseLeave(() => latest++);
  editor.onDidChangeCursorPosition(({ position, source }) => source === 'keyboard' && pointAt(position));
}

export default function MonacoEditor(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const dark = useTheme((theme) => theme.dark);
  const fontsLoaded = useStore((store) => store.fontsLoaded);
  // Read while the text area that this replaces is still there.
  const typedIn = useRef(
    document.activeElement?.matches('.plain-editor') ? (document.activeElement as HTMLTextAreaElement) : null,
  );
  useLayoutEffect(() => applyTheme(dark), [dark]);
  useEffect(() => {
    if (fontsLoaded) monaco.editor.remeasureFonts();
  }, [fontsLoaded]);

  useLayoutEffect(() => {
    const stopStyling = applyDeferredStyles(host.current as HTMLDivElement);
    const editor = monaco.editor.create(host.current as HTMLDivElement, {
      ...OPTIONS,
      ...optionsFor(currentModel()),
      model: currentModel(),
    });
    const selectSpan = (span: Span): void => {
      editor.setSelection(rangeOf(span));
      editor.revealRangeInCenterIfOutsideViewport(rangeOf(span));
      editor.focus();
    };
    if (typedIn.current) selectSpan({ start: typedIn.current.selectionStart, end: typedIn.current.selectionEnd });
    selectUnderPointer(editor);
    divertLongPastes(editor);
    const subscriptions = [
      stopStyling,
      followDocument(editor),
      showSpans(editor),
      revealRequests.subscribe(({ span }) => span && selectSpan(span)),
    ];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      editor.dispose();
    };
  }, []);
  return <div className="editor" ref={host} />;
}
