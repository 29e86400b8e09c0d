import { KINDS } from '../../../course/practice/catalogue.ts';
import type { Figure, Given, Question, Solution } from '../../../course/practice/exercise.ts';
import type { Piece } from '../../../explain/notation.ts';
import { schemaOf } from '../../../explain/saturation/rule-text.ts';
import { joined, type MathText, type Prose } from '../../../explain/text.ts';
import type { TripletKind } from '../../../logic/encoding.ts';
import { RULES } from '../../../logic/rules.ts';
import type { Exercises, SheetExercise } from './collect.ts';
import { type Drawing, isDrawing } from './drawings.ts';

export type Block =
  | { readonly kind: 'prose'; readonly prose: Prose }
  | { readonly kind: 'given'; readonly given: Given }
  | { readonly kind: 'drawing'; readonly drawing: Drawing }
  /** Tables side by side. The first row of each is ruled off where `hasHead`. */
  | {
      readonly kind: 'tables';
      readonly tables: readonly (readonly (readonly MathText[])[])[];
      readonly hasHead: boolean;
    }
  | { readonly kind: 'blank'; readonly label: string; readonly lines: number }
  | { readonly kind: 'answer'; readonly label: string; readonly text: MathText }
  | { readonly kind: 'steps'; readonly steps: readonly Prose[] };

/** A worksheet or its solutions, ready to be set in LaTeX or in HTML. */
export interface Sheet {
  readonly title: string;
  readonly subtitle: string;
  readonly asksForName: boolean;
  readonly sections: readonly {
    readonly heading: string;
    readonly aside?: string;
    readonly blocks: readonly Block[];
  }[];
}

/** On paper the student also does the working that the app would. */
const LEAST_LINES: Readonly<Record<string, number>> = { refute: 6 };

function blocksOf(figure: Figure): Block[] {
  if (figure.kind === 'resolvents') return [{ kind: 'tables', tables: [figure.cells], hasHead: true }];
  if (figure.kind === 'classes') {
    const braced = (members: readonly Piece[]): MathText => [
      '{',
      ...joined<Piece>(
        members.map((each) => [each]),
        ', ',
      ),
      '}',
    ];
    const rows = figure.rows.map(({ label, classes }) => {
      if (!classes?.length) return [label, [classes ? 'each literal is alone in its class' : '⊥']];
      return [label, joined(classes.map(braced), ',  ')];
    });
    return [{ kind: 'tables', tables: [rows], hasHead: false }];
  }
  return isDrawing(figure) ? [{ kind: 'drawing', drawing: figure }] : [];
}

function questionBlocks({ id, question: { prompt, givens, figures, fields } }: SheetExercise): Block[] {
  const pictures = figures.flatMap(blocksOf);
  return [
    { kind: 'prose', prose: prompt },
    ...givens
      .filter(({ isDrawn }) => !isDrawn || pictures.length === 0)
      .map((given): Block => ({ kind: 'given', given })),
    ...pictures,
    ...fields.map(
      ({ label, lines }): Block => ({ kind: 'blank', label, lines: Math.max(lines, LEAST_LINES[id.kind] ?? 0) }),
    ),
  ];
}

/** An answer is kept as it would be typed. The keys that type its names know how those are set. */
function typeset(answer: string, { fields }: Question): MathText {
  const faces = new Map(fields.flatMap(({ keys }) => keys.map(({ types, face }) => [types.trim(), face])));
  return answer
    .replaceAll('\n', ';  ')
    .split(/([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.']|\[[^\]]*\]|(?<=_)\{[^}]*\})*)/u)
    .map((token, i) => (i % 2 === 1 && faces.get(token)) || token);
}

function solutionBlocks(question: Question, { answer, lines, figures }: Solution): Block[] {
  return [
    ...question.fields.map(({ label }, i): Block => ({ kind: 'answer', label, text: typeset(answer[i], question) })),
    { kind: 'steps', steps: lines },
    ...figures.flatMap(blocksOf),
  ];
}

/** On paper the student applies the rules of a refutation too, so they need all those of its form. */
function rulesFor({ id, question: { figures, givens } }: SheetExercise): readonly TripletKind[] {
  if (id.kind !== 'refute') return figures.flatMap((figure) => (figure.kind === 'rules' ? figure.of : []));
  const triplets = givens.flatMap(({ rows }) => rows).filter(({ constraint }) => constraint !== undefined);
  return triplets.some(({ text }) => text.includes(' → ')) ? ['implies'] : ['and', 'iff'];
}

/** Once, at the end, for all the exercises that need them. */
function rulesSection(exercises: readonly SheetExercise[]): Sheet['sections'] {
  const kinds = new Set(exercises.flatMap(rulesFor));
  const tables = Array.from(kinds, (kind) => {
    const schemas = RULES.filter((rule) => rule.kind === kind).map(schemaOf);
    const rows = schemas.map(({ name, premise, conclusions }) => [
      [name],
      ['if ', ...premise],
      ['then ', ...joined(conclusions, ', ')],
    ]);
    return [[['for'], schemas[0].triplet, []], ...rows];
  });
  return kinds.size > 0 ? [{ heading: 'The simple rules', blocks: [{ kind: 'tables', tables, hasHead: true }] }] : [];
}

export function sheetOf({ plan, exercises }: Exercises, title: string, side: 'worksheet' | 'solutions'): Sheet {
  const asks = side === 'worksheet';
  const sections = exercises.map((exercise, i) => ({
    heading: `${i + 1}. ${KINDS.find(({ id }) => id === exercise.id.kind)?.title}`,
    aside: asks ? undefined : `practice exercise no. ${exercise.id.seed}`,
    blocks: asks ? questionBlocks(exercise) : solutionBlocks(exercise.question, exercise.solution),
  }));
  return {
    title: asks ? title : `${title}: solutions`,
    subtitle: `Sheet ${plan.seed}, level ${plan.level}${asks ? '' : '. Other answers may be right too.'}`,
    asksForName: asks,
    sections: asks ? [...sections, ...rulesSection(exercises)] : sections,
  };
}
