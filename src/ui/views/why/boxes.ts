import type { ResolutionGraphNode } from '../../../explain/resolution-graph.ts';
import { counted, type MathText } from '../../../explain/text.ts';
import type { Argument, ArgumentLine } from '../../../explain/why/argument.ts';

/** With more uses of the input than this, each is named in its claim's caption instead of drawn. */
const MOST_INPUT_BOXES = 8;

export interface Box {
  readonly id: string;
  readonly text: MathText;
  /** Set small, under the text. */
  readonly caption?: string;
  readonly className: string;
  readonly parents: readonly string[];
  readonly constraint?: number;
  /** The line of the argument that it stands for. */
  readonly line?: ArgumentLine;
}

function inputNote({ constraints }: ArgumentLine): string {
  if (constraints.length === 0) return '';
  return `, ${constraints.length === 1 ? constraints[0].label : counted(constraints.length, 'input clause')}`;
}

export function derivationBoxes({ lines }: Argument, step?: number): Box[] {
  const drawsInput = lines.reduce((sum, { constraints }) => sum + constraints.length, 0) <= MOST_INPUT_BOXES;
  // A triplet or clause is drawn at each use, so that no edge has to travel far to it.
  return lines.flatMap((line): Box[] => {
    const input = (drawsInput ? line.constraints : []).map(({ constraint, label }) => ({
      id: `${line.number} ${label}`,
      text: [label],
      className: 'input',
      parents: [],
      constraint,
    }));
    const marks = [
      line.role,
      line.isCutOff && 'cut-off',
      line.claim.step === step && 'now',
      line.number === lines.length && 'asked',
    ];
    const own = {
      id: String(line.number),
      text: line.statement,
      caption: `(${line.number}) ${line.isCutOff ? 'why?' : line.caption}${drawsInput ? '' : inputNote(line)}`,
      className: marks.filter(Boolean).join(' '),
      parents: [...line.from.map(String), ...input.map(({ id }) => id)],
      line,
    };
    return [...input, own];
  });
}

export function resolutionBoxes(nodes: readonly ResolutionGraphNode[], numbersMatch: boolean): Box[] {
  return nodes.map(({ clause, input, parents, pivot }, i, all): Box => {
    const inputLabel = numbersMatch ? `c${(input ?? 0) + 1}` : 'input';
    return {
      id: String(i),
      text: clause,
      caption: pivot ? `on ${pivot}` : inputLabel,
      className: [input !== undefined && 'given', i === all.length - 1 && 'contradiction'].filter(Boolean).join(' '),
      parents: parents.map(String),
      constraint: numbersMatch ? input : undefined,
    };
  });
}
