import { writeEllipses } from './ellipses.ts';
import { inkOf } from './vectors.ts';
import './unfold.css';

/** What is there to be pressed or heard, and is no part of a picture. A view can mark more with `data-unexported`. */
const CONTROLS =
  '[data-unexported], .camera-buttons, .toggle, .button, .maximise, .unseen, .hint, textarea, label:has(input), input';
/** A footnote is set no narrower than this, however small its picture. */
const LEAST_WIDTH = 440;
const STROKE_ROOM = 4;

const all = <Found extends Element = HTMLElement>(root: Element, selector = '*'): Found[] =>
  Array.from(root.querySelectorAll<Found>(selector));

/** Generated content has no node to measure, so each becomes an element with the same style. */
function materialise(element: HTMLElement): void {
  const made = (['::before', '::after'] as const).map((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    // What is empty but for its alternative text is only there to be heard.
    if (!style.content.startsWith('"') || (/^"" \/ "./.test(style.content) && style.display === 'inline'))
      return undefined;
    const span = document.createElement('span');
    for (const name of style) span.style.setProperty(name, style.getPropertyValue(name));
    span.textContent = style.content.replace(/^"(.*?)"( \/.*)?$/, '$1');
    span.style.content = 'normal';
    return span;
  });
  if (made[0]) element.prepend(made[0]);
  if (made[1]) element.append(made[1]);
  if (made.some(Boolean)) element.classList.add('materialised');
}

/** Takes the camera away, and gives the picture the room that all of it needs. Returns its width. */
function showWhole(svg: SVGSVGElement): number {
  (svg.firstElementChild as SVGElement).style.transform = 'none';
  const [ink, frame] = [inkOf(svg) ?? new DOMRect(), svg.getBoundingClientRect()];
  const [width, height] = [ink.width + 2 * STROKE_ROOM, ink.height + 2 * STROKE_ROOM];
  svg.setAttribute('viewBox', `${ink.x - frame.x - STROKE_ROOM} ${ink.y - frame.y - STROKE_ROOM} ${width} ${height}`);
  Object.assign(svg.style, { width: `${width}px`, height: `${height}px` });
  return width;
}

/**
 * Puts a copy beside the element, where the same styles reach it, with no controls and nothing scrolled or panned out
 * of sight. The caller removes it before the browser next paints.
 */
export function unfoldedCopy(element: Element): HTMLElement | SVGElement {
  const copy = element.cloneNode(true) as HTMLElement | SVGElement;
  const [originals, copies] = [element, copy].map((root) => [root, ...all(root)] as HTMLElement[]);
  let hiddenWidth = 0;
  originals.forEach((original, i) => {
    if (original instanceof HTMLSelectElement) {
      const chosen = original.selectedOptions[0]?.text;
      copies[i].replaceWith(Object.assign(document.createElement('span'), { textContent: `\u00A0${chosen ?? ''}` }));
    } else if (original instanceof HTMLElement && /auto|scroll/.test(getComputedStyle(original).overflow)) {
      copies[i].classList.add('unscrolled');
      if (!original.closest('.pane-head'))
        hiddenWidth = Math.max(hiddenWidth, original.scrollWidth - original.clientWidth);
    }
  });
  for (const control of all(copy, `${CONTROLS}, .pane-tools :is(button, label)`)) control.remove();
  // What a view says of itself in its pane's header, such as a rule's name, becomes its caption. A bare count does not.
  const summary = copy.querySelector('.pane-tools');
  if (summary && /\p{L}{2}/u.test(summary.textContent ?? '')) {
    summary.prepend(Object.assign(document.createElement('strong'), { textContent: element.ariaLabel }), ' · ');
    copy.appendChild(summary).className = 'unfolded-caption';
  }
  copy.querySelector('.pane-head')?.remove();
  const { width, height } = element.getBoundingClientRect();
  copy.classList.add('unfolded');
  copy.style.width = `${width + hiddenWidth}px`;
  if (copy instanceof SVGElement) copy.style.height = `${height}px`;
  element.after(copy);
  const widths = all<SVGSVGElement>(copy, '.canvas > svg').map(showWhole);
  if (widths.length > 0) copy.style.width = `${Math.max(LEAST_WIDTH, ...widths) + 2}px`;
  for (const each of all(copy)) if (each instanceof HTMLElement) materialise(each);
  writeEllipses(all(copy).filter((each) => each instanceof HTMLElement));
  return copy;
}
