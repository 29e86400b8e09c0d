import { describe, expect, test } from 'vitest';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { sizeOf } from '../../../src/ui/export/diagrams/diagram.ts';
import { dotFile } from '../../../src/ui/export/diagrams/dot.ts';
import { DIAGRAM_TABS, diagramOf } from '../../../src/ui/export/diagrams/of-view.ts';
import { tikzFile } from '../../../src/ui/export/diagrams/tikz.ts';
import { texMath, texText } from '../../../src/ui/export/tex.ts';
import { Examiner } from '../../../src/worker/examiner.ts';
import { frameAt, spread } from '../../support/frames.ts';
import { pigeons } from '../../support/generated.ts';
import { firstStep, OPENING, solve, stepsOf } from '../../support/runs.ts';
import { graphviz, HOSTILE, hasDot, hasTex, pdflatex } from '../../support/typesetting.ts';

const NAMES =
  "(a_long_name & größe | !a_long_name & größe) & λ_1 & 変数 & p[1,2]' <-> größe & λ_1 & 変数 & p[1,2]' & (да | !да)";
const PARITY = '(a<->b)<->(c<->d)<->(e<->(d<->(c<->(b<->(a<->e)))))';
const RUNS = [
  [NAMES, { goal: 'valid' }],
  [PARITY, { goal: 'valid' }],
  [OPENING, { goal: 'valid', settings: { domain: 'bdd' } }],
  [pigeons(3), { algorithm: 'cdcl' }],
  [pigeons(3), { algorithm: 'knuth-l' }],
  [NAMES, { algorithm: 'convert' }],
];

const found = [];
for (const [input, method] of RUNS) {
  const run = await solve(input, method);
  const isProved = method.algorithm === 'cdcl';
  const check = isProved && (await new Examiner().prove(pigeons(2), { ...DEFAULT_METHOD, ...method }));
  for (const step of [...spread(stepsOf(run), 6), Math.max(firstStep(run, 'learn'), 0)]) {
    const screen = {
      frame: frameAt(run.recording, step),
      proof: check && { nodes: check.resolution, numbersMatch: true },
    };
    for (const tab of DIAGRAM_TABS) found.push({ tab, input, diagram: diagramOf(tab, screen) });
  }
}
const diagrams = found.filter(({ diagram }) => diagram);
const largest = (among) => among.toSorted((a, b) => b.diagram.edges.length - a.diagram.edges.length)[0].diagram;
const samples = [
  ...DIAGRAM_TABS.map((tab) => largest(diagrams.filter((each) => each.tab === tab))),
  largest(diagrams.filter(({ tab, input }) => tab === 'dilemmas' && input === NAMES)),
  largest(diagrams.filter(({ diagram }) => diagram.region)),
];

const hostile = {
  title: 'Hostile',
  direction: 'TB',
  note: HOSTILE,
  nodes: [
    { id: 'a', x: 0, y: 0, looks: ['box'], lines: [{ text: [{ base: HOSTILE, index: '' }] }] },
    {
      id: 'b',
      x: 0,
      y: 90,
      looks: ['box'],
      head: [HOSTILE],
      lines: [{ text: ['[x]'], note: HOSTILE }],
      caption: HOSTILE,
    },
  ],
  edges: [{ from: 'a', to: 'b', looks: [], label: { text: HOSTILE, at: { x: 0, y: 30 } } }],
};

test('no two nodes of a diagram overlap, and every edge joins two of them', () => {
  for (const { tab, diagram } of diagrams) {
    const boxes = diagram.nodes.map((node) => ({ ...node, ...sizeOf(node) }));
    const touch = (a, b) =>
      Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 1 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 1;
    expect(
      boxes.flatMap((a, i) => boxes.slice(0, i).flatMap((b) => (touch(a, b) ? `${tab}: ${a.id} ${b.id}` : []))),
    ).toEqual([]);
    expect(boxes.map(({ id }) => id)).toEqual(
      expect.arrayContaining(diagram.edges.flatMap(({ from, to }) => [from, to])),
    );
    expect(tikzFile(diagram)).toMatch(/^[\n -~]+$/);
    expect(tikzFile(diagram) + dotFile(diagram)).not.toMatch(/undefined|NaN|Infinity|\[object/);
  }
});

test('logic is written as a person would write it', () => {
  const term = (base, index = '', negated = false) => ({ base, index, negated });
  expect(texMath([term('x', '12', true), ' ∨ ', term('λ'), ' ≡ 1'])).toBe('$\\lnot x_{12} \\lor \\lambda \\equiv 1$');
  expect(texMath(['nothing new'])).toBe('nothing new');
  expect(texText('Stålmarck 変')).toBe('St\\r{a}lmarck {[}U+5909{]}');
});

describe.skipIf(!hasTex)('pdflatex', () => {
  test('makes one page of a file as it stands, and sets users’ text as text', () => {
    const { text, pages, complaints } = pdflatex({ 'figure.tex': tikzFile(hostile) });
    expect([pages, complaints]).toEqual([1, []]);
    expect(text.replace(/\s/g, '').replaceAll('’', "'").split(HOSTILE.replace(/\s/g, ''))).toHaveLength(7);
  });

  test('sets every kind of diagram on slides that input them', () => {
    const files = Object.fromEntries(samples.map((diagram, i) => [`figure${i}.tex`, tikzFile(diagram)]));
    const body = Object.keys(files).map((name) => `\\begin{frame}\\resizebox{9cm}{7cm}{\\input{${name}}}\\end{frame}`);
    const main = `\\documentclass{beamer}\\usepackage{tikz,amssymb}\\begin{document}${body.join('\n')}\\end{document}`;
    const { text, pages, complaints } = pdflatex({ 'main.tex': main, ...files });
    expect([pages, complaints]).toEqual([samples.length, []]);
    expect(text).toMatch(/\[U\+5909\]\s?\[U\+6570\]/);
    expect(text).toContain('first UIP');
  });
});

describe.skipIf(!hasDot)('Graphviz', () => {
  test('reads every node and edge of every kind of diagram', () => {
    for (const diagram of samples) {
      const { texts, edges } = graphviz(dotFile(diagram));
      expect([texts.length, edges.length]).toEqual([diagram.nodes.length, diagram.edges.length]);
    }
  });

  test('sees a dilemma’s branches part and join', async () => {
    const run = await solve(OPENING, { goal: 'valid' });
    const { edges } = graphviz(
      dotFile(diagramOf('dilemmas', { frame: frameAt(run.recording, firstStep(run, 'merge')) })),
    );
    for (const value of [0, 1]) {
      const branch = expect.stringMatching(`^assume s ≡ ${value}`);
      expect(edges).toEqual(
        expect.arrayContaining([
          ['s', branch],
          [branch, 'n₃ ≡ p'],
        ]),
      );
    }
  });

  test('draws users’ text as text', () => {
    expect(graphviz(dotFile(hostile)).texts).toEqual([HOSTILE, `${HOSTILE}[x]${HOSTILE}${HOSTILE}`]);
  });
});
