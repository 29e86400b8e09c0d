import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Row } from '../../../course/practice/exercise.ts';
import { type MathText, plainMath } from '../../../explain/text.ts';
import { DilemmaPicture, FormulaPicture, GraphPicture } from '../../pages/practice/Pictures.tsx';
import { capture } from '../capture/capture.ts';
import { element, htmlMath, htmlProse, type Paper } from '../html.ts';
import { escaped, tag } from '../markup.ts';
import { svgElement } from '../picture.ts';
import type { Drawing } from './drawings.ts';
import type { Block, Sheet } from './sheet.ts';

/** Brings the pictures' type down to the text's. */
const SCALE = 0.85;
/** The width of the text, in ems, and how many columns a list may have. */
const MEASURE = 50;
const COLUMNS = [1, 2, 3, 4];

const STYLE = `
@page { margin: 18mm; }
main { max-width: 180mm; margin: auto; font-size: 10pt; line-height: 1.5; }
h1 { font-size: 18pt; }
h2, .top { display: flex; align-items: baseline; justify-content: space-between; gap: 1em; }
h2 { font-size: 12pt; }
h2 small { font-size: 8pt; }
h3 { color: #636978; font-size: 9pt; font-weight: 600; }
section { margin-top: 1.8em; break-inside: avoid; }
section > * + * { margin-top: 0.5em; }
ul { list-style: none; }
.given { display: grid; gap: 0.1em 1em; }
${COLUMNS.map((count) => `.columns-${count} { grid-template-columns: repeat(${count}, minmax(0, 1fr)); }`).join('\n')}
.given small { display: inline-block; min-width: 2.2em; padding-right: 0.5em; }
.blank { display: flex; align-items: end; gap: 0.5em; height: 2.1em; }
.blank::after { content: ""; flex: 1; margin-bottom: 0.35em; border-bottom: 1px dotted #636978; }
.top .blank { width: 50%; }
svg { display: block; max-width: 100%; height: auto; max-height: 190mm; margin-inline: auto; }
.tables { display: flex; flex-wrap: wrap; align-items: start; justify-content: center; gap: 1em 2em; }
table { border-collapse: collapse; }
td { padding: 0.2em 0.6em; }
td:first-child { border-right: 1px solid #636978; }
.headed tr:first-child { border-bottom: 1px solid #636978; }`;

function pictureOf(drawing: Drawing): ReactElement {
  if (drawing.kind === 'formula') return <FormulaPicture root={drawing.root} />;
  return drawing.kind === 'graph' ? <GraphPicture {...drawing} /> : <DilemmaPicture items={drawing.items} />;
}

/** The Practice page's own picture, which is on the page just long enough to be redrawn. */
function drawn(drawing: Drawing): string {
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  try {
    flushSync(() => root.render(pictureOf(drawing)));
    const svg = host.querySelector('svg') as SVGSVGElement;
    for (const side of ['width', 'height'] as const) svg.setAttribute(side, String(svg.viewBox.baseVal[side] * SCALE));
    return svgElement(capture(svg), host.querySelector('[aria-label]')?.ariaLabel ?? '');
  } finally {
    root.unmount();
    host.remove();
  }
}

const small = (text = ''): string => text && tag('small', {}, escaped(text));
const blank = (label: string): string => element('p', 'blank', escaped(label));

function givenList(rows: readonly Row[]): string {
  const longest = Math.max(...rows.map(({ label, text, note = '' }) => (label + plainMath(text) + note).length));
  const items = rows.map(({ label, text, note }) => tag('li', {}, `${small(label)}${htmlMath(text)} ${small(note)}`));
  const columns = COLUMNS.findLast((count) => count * (0.55 * longest + 3) <= MEASURE) ?? 1;
  return element('ul', `given columns-${columns}`, items.join(''));
}

function table(rows: readonly (readonly MathText[])[], hasHead: boolean): string {
  const written = rows.map((cells) => tag('tr', {}, cells.map((text) => tag('td', {}, htmlMath(text))).join('')));
  return element('table', hasHead ? 'headed' : '', written.join(''));
}

function markupOf(block: Block): string {
  switch (block.kind) {
    case 'prose':
      return tag('p', {}, htmlProse(block.prose));
    case 'given':
      return tag('div', {}, tag('h3', {}, escaped(block.given.title)) + givenList(block.given.rows));
    case 'drawing':
      return drawn(block.drawing);
    case 'tables':
      return element('div', 'tables', block.tables.map((rows) => table(rows, block.hasHead)).join(''));
    case 'blank':
      return tag('div', {}, blank(`${block.label}:`) + blank('').repeat(block.lines - 1));
    case 'answer':
      return tag('p', {}, `${tag('b', {}, escaped(`${block.label}:`))} ${htmlMath(block.text)}`);
    case 'steps':
      return tag('ul', {}, block.steps.map((step) => tag('li', {}, htmlProse(step))).join(''));
  }
}

export async function htmlSheet({ title, subtitle, asksForName, sections }: Sheet): Promise<Paper> {
  const parts = [
    tag('h1', {}, escaped(title)),
    element('div', 'top', tag('p', {}, escaped(subtitle)) + (asksForName ? blank('Name:') : '')),
  ];
  for (const { heading, aside, blocks } of sections) {
    // Each exercise is a task of its own, so that the page answers in between.
    await new Promise((resolve) => setTimeout(resolve));
    parts.push(tag('section', {}, tag('h2', {}, escaped(heading) + small(aside)) + blocks.map(markupOf).join('')));
  }
  return { title, style: STYLE, body: parts.join('\n') };
}
