import { type MathText, plainTerm, type Term } from '../../../explain/text.ts';
import { escaped } from '../markup.ts';
import {
  COLOURS,
  type Diagram,
  type DiagramEdge,
  type DiagramNode,
  LOOKS,
  type Look,
  type LookName,
  sizeOf,
} from './diagram.ts';

/** Graphviz reads backslashes even in its HTML labels. */
const html = (text: string): string => escaped(text).replaceAll('\\', '\\\\');

/** Graphviz sets its own subscripts badly, so digits use Unicode's. */
function termText(term: Term): string {
  if (!/^\d+$/.test(term.index)) return plainTerm(term);
  return plainTerm({ ...term, index: '' }) + Array.from(term.index, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('');
}

const formula = (text: MathText): string =>
  html(text.map((piece) => (typeof piece === 'string' ? piece : termText(piece))).join(''));
const small = (markup: string): string => markup && `<font point-size="10">${markup}</font>`;
const colour = (name: keyof typeof COLOURS): string => `"#${COLOURS[name]}"`;
const merged = (looks: readonly LookName[]): Look => Object.assign({}, ...looks.map((name) => LOOKS[name]));

const listed = (attributes: Record<string, string | number | false | undefined>): string =>
  `[${Object.entries(attributes)
    .flatMap(([name, value]) => (value ? [`${name}=${value}`] : []))
    .join(', ')}]`;

function labelOf({ head, lines, caption = '', below = [], aside = '' }: DiagramNode): string {
  const feet = [html(caption), formula(below), html(aside)].map(small).filter(Boolean);
  if (!head && lines.length === 1) {
    const [{ text, note }] = lines;
    return `<${[formula(text) + (note ? small(html(` ${note}`)) : ''), ...feet].join('<br/>') || ' '}>`;
  }
  const across = (markup: string): string => `<tr><td colspan="2">${markup}</td></tr>`;
  const rows = lines.map(({ text, note = '' }) =>
    lines.some((line) => line.note)
      ? `<tr><td align="left">${formula(text)}</td><td align="right">${small(html(note))}</td></tr>`
      : across(formula(text)),
  );
  const top = head ? across(formula(head)) + (rows.length > 0 ? '<hr/>' : '') : '';
  return `<<table border="0" cellspacing="0" cellpadding="3">${top}${[...rows, ...feet.map(across)].join('')}</table>>`;
}

function nodeLine(node: DiagramNode): string {
  const { shape = 'box', line, fill, text, stroke } = merged(node.looks);
  const isDisc = shape === 'round' && sizeOf(node).width < 40 && !node.below?.length && !node.aside;
  const style = ['filled', shape === 'box' && 'rounded', stroke === 'dashed' && 'dashed'].filter(Boolean).join();
  return `${node.id} ${listed({
    label: labelOf(node),
    shape: {
      round: isDisc ? 'circle' : 'ellipse',
      box: 'box',
      diamond: 'diamond',
      bare: 'plaintext',
    }[shape],
    margin: isDisc && '0.02',
    style: `"${style}"`,
    color: line && colour(line),
    fillcolor: fill && colour(fill),
    fontcolor: text && colour(text),
    penwidth: stroke === 'thick' && 2.5,
    peripheries: stroke === 'double' && 2,
  })};`;
}

const isBack = ({ route }: DiagramEdge): boolean => route === 'back';

function edgeLine({ from, to, looks, label, arrow, route }: DiagramEdge): string {
  const { line, stroke } = merged(looks);
  return `${from} -> ${to} ${listed({
    label: label && `<${html(label.text)}>`,
    dir: arrow === 'backward' ? 'back' : (arrow ?? 'none'),
    color: line && colour(line),
    style: stroke === 'dashed' && 'dashed',
    penwidth: stroke === 'thick' && 2,
    weight: route === 'back' && '0',
  })};`;
}

export function dotFile({ title, direction, isOrdered, nodes, edges, region, note }: Diagram): string {
  const inRegion = nodes.filter(({ isInRegion }) => isInRegion).map(({ id }) => id);
  const fontname = '"STIX Two Math,serif"';
  const tinted = { style: '"rounded,dashed,filled"', color: colour('accent'), fillcolor: colour('conflicttint') };
  const lines = [
    `graph ${listed({ rankdir: direction, ordering: isOrdered && 'out', nodesep: 0.3, ranksep: 0.3, fontname, fontsize: 11, label: note && `<${html(note)}>` })};`,
    `node ${listed({ fontname, width: 0.4, height: 0.35, margin: '"0.08,0.04"', color: colour('ink'), fillcolor: colour('paper') })};`,
    `edge ${listed({ fontname, fontsize: 11, arrowsize: 0.7, color: colour('muted') })};`,
    ...nodes.map(nodeLine),
    ...(region
      ? [
          `subgraph cluster_cut { graph ${listed({ label: `<${html(region.label)}>`, ...tinted })}; ${inRegion.join('; ')} }`,
        ]
      : []),
    // A way back is written downwards and first, which keeps it to the left of the tree.
    ...edges.filter(isBack).map((edge) => edgeLine({ ...edge, from: edge.to, to: edge.from, arrow: 'backward' })),
    ...edges.filter((edge) => !isBack(edge)).map(edgeLine),
  ];
  return `// ${title}, from Dilemma.\ndigraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
