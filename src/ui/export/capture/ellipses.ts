import { pixels, scratch } from './paint.ts';

/** What does not fit before an ellipsis. It takes a literal whole, since half of one may read as another. */
function overhangOf(element: HTMLElement): Range | undefined {
  const style = getComputedStyle(element);
  if (style.textOverflow !== 'ellipsis' || element.scrollWidth <= element.clientWidth) return undefined;
  scratch.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const inset = pixels(style.borderRightWidth) + pixels(style.paddingRight) + scratch.measureText('…').width;
  const limit = element.getBoundingClientRect().right - inset;
  const range = document.createRange();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    for (const { 0: letter, index } of text.data.matchAll(/\P{M}\p{M}*/gu)) {
      range.setStart(text, index);
      range.setEnd(text, index + letter.length);
      if (range.getBoundingClientRect().right <= limit) continue;
      const term = text.parentElement?.closest('.term');
      if (term && element.contains(term) && term !== element.querySelector('.term')) range.setStartBefore(term);
      range.setEnd(element, element.childNodes.length);
      return range;
    }
  }
  return undefined;
}

/** The browser's ellipsis has no node to measure, so each is written into the text that it cuts short. */
export function writeEllipses(elements: readonly HTMLElement[]): void {
  // All are measured before any is changed, so the page is laid out once.
  const overhangs = elements.map(overhangOf);
  overhangs.forEach((overhang, i) => {
    if (!overhang) return;
    overhang.deleteContents();
    elements[i].append('…');
  });
}
