import type { Selection } from '../../explain/source.ts';
import { ask } from './solver.ts';
import { setState, useStore } from './store.ts';

let selected = '';

export async function select(selection?: Selection): Promise<void> {
  const key = JSON.stringify(selection) ?? '';
  if (key === selected) return;
  selected = key;
  const highlight = selection && (await ask((api) => api.highlight(selection)));
  if (key === selected) setState({ highlight });
}

function selectionAt(target: EventTarget | null): Selection | undefined {
  const marked = target instanceof Element ? target.closest<HTMLElement>('[data-variable], [data-constraint]') : null;
  const { variable, constraint } = marked?.dataset ?? {};
  if (variable !== undefined) return Number(variable) > 0 ? { variable: Number(variable) } : undefined;
  return constraint === undefined ? undefined : { constraint: Number(constraint) };
}

/**
 * One selection, everywhere. A view takes part by marking elements with `data-variable` or `data-constraint`; they are
 * lit by a style rule, so pointing at something renders nothing again.
 */
export function watchSelection(): void {
  for (const type of ['pointerover', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      // The editor knows for itself what is under the pointer.
      if (!(target instanceof Element && target.closest('.monaco-editor'))) select(selectionAt(target));
    });
  }
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  useStore.subscribe(({ highlight }, before) => {
    if (highlight === before.highlight) return;
    if (!highlight) selected = '';
    const selectors = [
      ...(highlight?.variables ?? []).map((variable) => `[data-variable="${variable}"]`),
      ...(highlight?.constraints ?? []).map((constraint) => `[data-constraint="${constraint}"]`),
    ];
    sheet.replaceSync(selectors.length > 0 ? `${selectors} { --lit: var(--selection); --lit-ink: var(--ink); }` : '');
  });
}
