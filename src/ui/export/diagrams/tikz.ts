import type { Point } from '../../parts/layered.ts';
import { texMath, texText } from '../tex.ts';
import { COLOURS, type Diagram, type DiagramEdge, type DiagramNode, LOOKS, type Look, sizeOf } from './diagram.ts';

/** A bend nearer than this to the straight line is left out. */
const LEAST_BEND = 7;

const sideOfNode = (side: string): string => `(path picture bounding box.${side})`;
const SHAPES = {
  round: `minimum size=1.7em, rounded corners=0.85em, inner xsep=0.4em, inner ysep=0.2em`,
  box: `minimum size=1.7em, rounded corners=0.3em, inner xsep=0.45em, inner ysep=0.25em`,
  // Drawn by hand, so that the picture needs no TikZ library.
  diamond: `minimum height=2.7em, path picture={\\fill[dilemma-ink]\n    ${['north', 'east', 'south', 'west'].map(sideOfNode).join(' --\n    ')};}`,
  bare: 'inner sep=0.2em, font=\\footnotesize',
};
const STROKES = { dashed: 'dashed', thick: 'very thick', double: 'double, double distance=0.12em, semithick' };

function styleOf({ shape, line, fill, text, stroke }: Look): string {
  const isOutlined = shape === 'round' || shape === 'box';
  const parts = [
    (line || isOutlined) && `draw=dilemma-${line ?? 'ink'}`,
    (fill || isOutlined) && shape !== 'diamond' && `fill=dilemma-${fill ?? 'paper'}`,
    text && `text=dilemma-${text}`,
    stroke && STROKES[stroke],
    shape && SHAPES[shape],
  ];
  return parts.filter(Boolean).join(', ');
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const at = ({ x, y }: Point): string => `(${Math.round(x)},${Math.round(y)})`;
const small = (text: string): string => `{\\scriptsize ${texText(text)}}`;

function textOf({ head, lines, caption }: DiagramNode): string {
  const hasNotes = lines.some(({ note }) => note);
  if (!head && !caption && lines.length === 1)
    return [texMath(lines[0].text), hasNotes && small(lines[0].note ?? '')].filter(Boolean).join('\\,');
  const across = (cell: string): string => (hasNotes ? `\\multicolumn{2}{@{}c@{}}{${cell}}` : cell);
  const rows = [
    ...(head ? [`${across(texMath(head))}${lines.length > 0 ? ' \\\\ \\hline' : ''}`] : []),
    ...lines.map(
      ({ text, note }) => `${texMath(text)}${note ? ` & ${small(note)}` : ''} \\\\${caption ? '[-0.3em]' : ''}`,
    ),
    ...(caption ? [across(small(caption))] : []),
  ];
  return `\\begin{tabular}{@{}${hasNotes ? 'l@{\\enspace}r' : 'c'}@{}}\n    ${rows.join('\n    ')}\n  \\end{tabular}`;
}

function nodeLines(node: DiagramNode): string[] {
  const width = node.looks.includes('split') ? [`minimum width=${(sizeOf(node).width * 0.06).toFixed(1)}em`] : [];
  return [
    `\\node[${[...node.looks, ...width].join(', ')}] (${node.id}) at ${at(node)} {${textOf(node)}};`,
    ...(node.aside ? [`\\node[aside] at (${node.id}.east) {${texText(node.aside)}};`] : []),
    ...(node.below?.length ? [`\\node[under] (${node.id}-label) at (${node.id}.south) {${texMath(node.below)}};`] : []),
  ];
}

/** The points that a line from the first to the last must keep, by Douglas and Peucker's rule. */
function cornersOf(points: readonly Point[]): Point[] {
  const [a, b] = [points[0], points[points.length - 1]];
  const away = points.map(({ x, y }) => Math.abs((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)));
  const far = away.indexOf(Math.max(...away));
  if (away[far] <= LEAST_BEND * Math.hypot(b.x - a.x, b.y - a.y)) return [];
  return [...cornersOf(points.slice(0, far + 1)), points[far], ...cornersOf(points.slice(far))];
}

function edgeLine({ looks, route, bends = [], arrow }: DiagramEdge, from: DiagramNode, to: DiagramNode): string {
  const corners = cornersOf([from, ...bends, to]);
  const bow = Math.min(from.x, to.x) - 80;
  const paths = {
    hanging: `(${from.id}${from.below?.length ? '-label' : ''}.south) -- (${to.id}.north)`,
    fork: `(${from.id}) -| (${to.id})`,
    join: `(${from.id}.south) ${Math.abs(from.x - to.x) > sizeOf(to).width / 2 + 14 ? `|- (${to.id})` : `-- (${from.id}.south |- ${to.id}.north)`}`,
    back: `(${from.id}.west) .. controls ${at({ x: bow, y: from.y })} and ${at({ x: bow, y: to.y })} .. (${to.id}.west)`,
  };
  const path = route ? paths[route] : [`(${from.id})`, ...corners.map(at), `(${to.id})`].join(' -- ');
  const options = ['link', ...looks, ...(arrow ? [arrow === 'forward' ? '-stealth' : 'stealth-'] : [])];
  return `\\draw[${options.join(', ')}] ${path};`;
}

function regionLines({ rings, within: { x, y, width, height } }: NonNullable<Diagram['region']>): string[] {
  const curves = rings.map((ring) => `plot[smooth cycle] coordinates {${ring.map(at).join(' ')}}`);
  return [
    '\\begin{scope}',
    `  \\clip[rounded corners] ${at({ x, y })} rectangle ${at({ x: x + width, y: y + height })};`,
    `  \\path[cut] ${curves.join(' ')};`,
    '\\end{scope}',
  ];
}

/** A `tikzpicture` that needs only tikz and amssymb. Its unit follows the type, so it suits the text around it. */
export function tikzPicture({ nodes, edges, region, note }: Diagram): string {
  const used = new Set([...nodes, ...edges].flatMap(({ looks }) => looks));
  const styles = Object.entries({
    link: 'draw=dilemma-muted, semithick, rounded corners=0.4em',
    'on link': edges.some(({ label }) => label) && 'fill=dilemma-paper, inner sep=0.1em, font=\\scriptsize',
    under: (note || nodes.some(({ below }) => below?.length)) && 'below, inner sep=0.2em, font=\\scriptsize',
    aside: nodes.some(({ aside }) => aside) && 'right, inner sep=0.2em, font=\\scriptsize, text=dilemma-muted',
    cut: region && 'draw=dilemma-accent, thick, dashed, fill=dilemma-conflicttint, even odd rule',
    ...Object.fromEntries(Array.from(used, (name) => [name, styleOf(LOOKS[name])])),
  }).flatMap(([name, style]) => (style ? [`${name}/.style={${style}},`] : []));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const body = [
    ...nodes.flatMap(nodeLines),
    '\\pgfdeclarelayer{behind}\\pgfsetlayers{behind,main}',
    '\\begin{pgfonlayer}{behind}',
    ...indented([
      ...(region ? regionLines(region) : []),
      ...edges.map((edge) => edgeLine(edge, byId.get(edge.from) as DiagramNode, byId.get(edge.to) as DiagramNode)),
    ]),
    '\\end{pgfonlayer}',
    ...edges.flatMap(({ from, label }) => {
      const fill = byId.get(from)?.isInRegion && region ? ', fill=dilemma-conflicttint' : '';
      return label ? `\\node[on link${fill}] at ${at(label.at)} {${texText(label.text)}};` : [];
    }),
    ...(note ? [`\\node[under, yshift=-0.4em] at (current bounding box.south) {${texText(note)}};`] : []),
  ];
  const colours = Object.entries(COLOURS)
    .filter(([name]) => styles.some((style) => new RegExp(`dilemma-${name}\\b`).test(style)))
    .map(([name, hex]) => `\\definecolor{dilemma-${name}}{HTML}{${hex}}%`);
  return [
    ...colours,
    '\\begin{tikzpicture}[x=0.06em, y=-0.06em, text=dilemma-ink,',
    ...indented([...styles, ']', ...body]),
    '\\end{tikzpicture}%',
  ].join('\n');
}

/** One file for both uses: pdflatex makes it a page of the picture's size, and a document can `\input` it. */
export const tikzFile = (diagram: Diagram): string => String.raw`% ${texText(diagram.title)}, from Dilemma.
% Run pdflatex on this file, or \input it in a document that uses the packages tikz and amssymb.
\ifdefined\tikzpicture\else
  \documentclass{article}
  \usepackage{tikz,amssymb}
  \begin{document}
  \def\dilemmapage{\egroup
    \pdfpagewidth=\dimexpr\wd0+12pt\relax \pdfpageheight=\dimexpr\ht0+\dp0+12pt\relax
    \hoffset=\dimexpr6pt-1in\relax \voffset=\hoffset \shipout\box0 \end{document}}
  \setbox0=\hbox\bgroup
\fi
${tikzPicture(diagram)}
\ifdefined\dilemmapage\expandafter\dilemmapage\fi
`;
