import type { Abstraction, AssignmentMap, Cells } from '../../../explain/saturation/abstraction.ts';
import type { DendrogramNode } from '../../../explain/saturation/relations/clustering.ts';
import type { BddCell, EquationCell, OrderCell } from '../../../explain/saturation/relations/rows.ts';
import { counted, type MathText, plainMath, plainTerm } from '../../../explain/text.ts';
import { nodeCount, supportOf } from '../../../logic/bdd.ts';
import { phrase, THIS_STEP, type Words } from '../../parts/words.ts';

const MAP_NAMES = { now: 'allowed', before: 'before', join: 'the join' };

export const count = (cells: Cells = []): number => cells.filter(Boolean).length;

export const titleOf = ({ assumption, role }: AssignmentMap): MathText =>
  assumption ?? [MAP_NAMES[role as keyof typeof MAP_NAMES]];

export function mapWords({ variables, models, maps }: Abstraction, sought: string): Words {
  const bitsOf = (index: number): string => variables.map((_, i) => (index >> i) & 1).join(' ');
  const listing = (name: string, cells: Cells = []): Words =>
    count(cells) > 0 ? [`${name}: ${cells.flatMap((isIn, index) => (isIn ? [bitsOf(index)] : [])).join(', ')}`] : [];
  return [
    `An assignment gives values to ${variables.map(plainTerm).join(', ')}, in this order`,
    ...maps.map((map) => ({
      text: `${plainMath(titleOf(map))}: ${count(map.allowed)} of ${models.length} assignments`,
      within: [
        ...(count(map.allowed) < models.length ? listing('Still allowed', map.allowed) : []),
        ...listing('Just ruled out', map.removed),
        ...listing('In the join, but in neither branch', map.lost),
      ],
    })),
    ...listing(counted(count(models), sought), models),
  ];
}

export const orderWords = (cells: readonly OrderCell[]): Words =>
  cells.flatMap(({ term, arrows }) => [
    ...(term.value === undefined ? [] : [`${plainTerm(term)} is ${term.value}`]),
    ...arrows.map(({ to, isNew, trivial }) =>
      phrase(`${plainTerm(term)} implies ${plainTerm(cells[to].term)}`, trivial && 'by the values', isNew && 'new'),
    ),
  ]);

export const equationWords = (cells: readonly EquationCell[]): Words =>
  cells.flatMap((cell) =>
    cell ? [phrase(plainMath(cell.text), cell.because && `by ${plainMath(cell.because)}`, cell.isNew && 'new')] : [],
  );

export const VERDICTS = { kept: 'kept', alwaysTrue: 'always true', tooLarge: 'too large', known: 'known already' };

/** Nodes are numbered from the root. */
function nodeWords({ diagram = [], terms }: BddCell): Words {
  const [nodes, support] = [nodeCount(diagram), supportOf(diagram)];
  const target = (child: number): string => (child < 2 ? String(child === 1) : `node ${nodes + 2 - child}`);
  return Array.from({ length: nodes }, (_, i) => {
    const [variable, low, high] = diagram.slice(3 * (nodes - 1 - i));
    return `Node ${i + 1}: if ${plainTerm(terms[support.indexOf(variable)])} then ${target(high)}, else ${target(low)}`;
  });
}

export const bddWords = (cells: readonly BddCell[]): Words =>
  cells.map((cell) => ({
    text: phrase(
      cell.name && plainTerm(cell.name),
      cell.nodes > 0 ? counted(cell.nodes, 'node') : `the constant ${Number(!cell.isZero)}`,
      cell.verdict && VERDICTS[cell.verdict],
      cell.isNew && 'new',
    ),
    within: nodeWords(cell),
  }));

export function dendrogramWords(node: DendrogramNode, noun: string): Words {
  const leavesOf = ({ leaf, halves, size }: DendrogramNode): string[] =>
    halves.length > 0 ? halves.flatMap(leavesOf) : [leaf?.label ?? counted(size, noun)];
  if (node.state !== 'cluster') {
    const state = node.state === 'too complex' ? 'too complex for one BDD' : 'not tried as one BDD';
    return [
      {
        text: phrase(counted(node.size, noun), state),
        within: node.halves.flatMap((half) => dendrogramWords(half, noun)),
      },
    ];
  }
  const size = `${counted(node.nodes, 'node')} over ${counted(node.variables, 'variable')}`;
  return [phrase(`One BDD of ${size}, from ${leavesOf(node).join(', ')}`, node.now && THIS_STEP)];
}
