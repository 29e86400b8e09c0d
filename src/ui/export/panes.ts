export interface PaneOnScreen {
  readonly element: Element;
  readonly title: string;
  /** The id of the tab that it shows. */
  readonly tab: string;
}

const NO_PICTURES = ['input', 'narration'];

/** The workbench's panes that hold a picture, in the page's order. A maximised one hides the rest. */
export function panesOnScreen(): PaneOnScreen[] {
  const maximised = document.querySelectorAll('.pane.maximised');
  return Array.from(maximised.length > 0 ? maximised : document.querySelectorAll('.pane'), (element) => ({
    element,
    title: element.ariaLabel ?? '',
    tab: /\bpane-(\S+)/.exec(element.className)?.[1] ?? '',
  })).filter(({ tab }) => !NO_PICTURES.includes(tab));
}

const areaOf = ({ element }: { element: Element }): number => element.clientWidth * element.clientHeight;

/** The place of the main picture among them. */
export const largestOf = (panes: readonly { element: Element }[]): number =>
  panes.map(areaOf).indexOf(Math.max(...panes.map(areaOf)));

export const fileName = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
