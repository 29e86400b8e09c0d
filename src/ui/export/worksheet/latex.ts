import type { Given } from '../../../course/practice/exercise.ts';
import type { MathText } from '../../../explain/text.ts';
import { tikzPicture } from '../diagrams/tikz.ts';
import { texMath, texMeasure, texProse, texText } from '../tex.ts';
import { diagramOf } from './drawings.ts';
import type { Block, Sheet } from './sheet.ts';

/** The text's width in ems, a little under the truth. */
const LINE_EMS = 44;

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper, margin=2cm]{geometry}
\usepackage{tikz,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\raggedright
\raggedbottom

% An exercise stays on one page, unless it is longer than a page.
\newenvironment{exercise}[2]
  {\vspace{1.4em}{\large\bfseries #1}\hfill{\footnotesize #2}\par}{\filbreak}
\newcommand{\given}[3]{\makebox[#1\linewidth][l]{\makebox[2em][l]{\footnotesize #2}#3}\hspace{0pt}\ignorespaces}
\newcommand{\blank}[1]{\rule{0pt}{1.5em}#1{\color{black!45}\dotfill}\par}
% A figure is centred, and shrunk if it is too large.
\newsavebox{\figurebox}
\newenvironment{fitted}{\begin{lrbox}{\figurebox}\small}{\end{lrbox}%
  \ifdim\wd\figurebox>\linewidth \sbox{\figurebox}{\resizebox{\linewidth}{!}{\usebox{\figurebox}}}\fi
  \ifdim\ht\figurebox>0.7\textheight \sbox{\figurebox}{\resizebox{!}{0.7\textheight}{\usebox{\figurebox}}}\fi
  \medskip\centerline{\usebox{\figurebox}}\smallskip}`;

/** In as many columns as fit. A row that needs the whole line may break. */
function givenLines({ title, rows }: Given): string[] {
  const ems = rows.map(({ text, note = '' }) => texMeasure.math(text, 1) + texMeasure.label(note, 0.85) + 3.5);
  const columns = rows.some(({ label }) => label.length > 4) ? 1 : Math.min(Math.floor(LINE_EMS / Math.max(...ems)), 4);
  const written = rows.map(({ label, text, note }) => {
    const content = texMath(text) + (note ? `\\enspace{\\footnotesize ${texText(note)}}` : '');
    if (columns > 1) return `\\given{${(0.99 / columns).toFixed(3)}}{${texText(label)}}{${content}}`;
    return `\\newline${label && `{\\footnotesize ${texText(label)}}\\quad`}${content}`;
  });
  return [`\\textit{${texText(title)}}${columns > 1 ? '\\newline' : ''}`, ...written];
}

function tabular(rows: readonly (readonly MathText[])[], hasHead: boolean): string {
  const lines = rows.map(
    (cells, i) => `  ${cells.map(texMath).join(' & ')} \\\\${hasHead && i === 0 ? ' \\hline' : ''}`,
  );
  return [`\\begin{tabular}[t]{l|${'l'.repeat(rows[0].length - 1)}}`, ...lines, '\\end{tabular}'].join('\n');
}

const fitted = (content: string): string[] => ['\\begin{fitted}', content, '\\end{fitted}'];

function linesOf(block: Block): string[] {
  switch (block.kind) {
    case 'prose':
      return [texProse(block.prose)];
    case 'given':
      return givenLines(block.given);
    case 'drawing':
      return fitted(tikzPicture(diagramOf(block.drawing)));
    case 'tables':
      return fitted(
        `\\def\\arraystretch{1.25}${block.tables.map((rows) => tabular(rows, block.hasHead)).join('\\qquad\n')}`,
      );
    case 'blank':
      return Array.from({ length: block.lines }, (_, i) => `\\blank{${i === 0 ? `${texText(block.label)}: ` : ''}}`);
    case 'answer':
      return [`\\textbf{${texText(block.label)}:} ${texMath(block.text)}`];
    case 'steps':
      return [block.steps.map(texProse).join('\\newline\n')];
  }
}

export function latexSheet({ title, subtitle, asksForName, sections }: Sheet): string {
  const name = asksForName ? '\\hfill Name: \\makebox[7cm]{\\dotfill}' : '';
  const exercises = sections.map(({ heading, aside = '', blocks }) =>
    [
      `\\begin{exercise}{${texText(heading)}}{${texText(aside)}}`,
      blocks.map((block) => linesOf(block).join('\n')).join('\n\n'),
      '\\end{exercise}',
    ].join('\n'),
  );
  const top = `{\\LARGE\\bfseries ${texText(title)}\\par}\n${texText(subtitle)}${name}`;
  // TeX breaks no formula at a comma unless it is told that it may.
  const body = [top, ...exercises].join('\n\n').replace(/(?<=[,;]\\ )/g, '\\allowbreak ');
  return `${[PREAMBLE, '\\begin{document}', body, '\\end{document}'].join('\n\n')}\n`;
}
