import type { Piece } from '../../explain/notation.ts';
import type { DilemmaItem, FactRow, TreeItem } from '../../explain/saturation/dilemma-tree-model.ts';
import { joined, type MathText } from '../../explain/text.ts';
import { positive } from '../../logic/literal.ts';
import type { Partition } from '../../logic/partition.ts';
import { RULES } from '../../logic/rules.ts';
import type { ClassesRow, Figure, Given } from './exercise.ts';
import type { Closure, Dilemma } from './simple-rules.ts';
import type { Subject } from './subject.ts';

const MOST_MERGED_SHOWN = 5;
const UNFOLDED = { key: '', opened: 0 };

const classesOf = ({ notation }: Subject, known: Partition): Piece[][] =>
  known.classes().map((members) => members.map((member) => notation.piece(member)));

export function classesRow(subject: Subject, role: ClassesRow['role'], label: MathText, known?: Partition): ClassesRow {
  return { role, label, classes: known && classesOf(subject, known) };
}

export function givenClasses(title: string, { classes }: ClassesRow): Given {
  const chains = classes?.map((members) =>
    joined(
      members.map((member) => [member]),
      ' ≡ ',
    ),
  ) ?? [['⊥']];
  return {
    title,
    rows: (chains.length > 0 ? chains : [['nothing']]).map((text) => ({ label: '', text })),
    isDrawn: true,
  };
}

export function factRows({ notation }: Subject, { firings, fails }: Closure): Omit<FactRow, 'step'>[] {
  const rows = firings.flatMap(({ triplet, rule, conclusions }) =>
    conclusions.map((fact) => ({
      fact: notation.fact(fact),
      why: `rule ${RULES[rule].name} on ${notation.name(triplet).label}`,
      constraint: triplet,
      supportsMerge: false,
    })),
  );
  return rows.map((row, i) =>
    fails && i === rows.length - 1 ? { ...row, fact: [...row.fact, '  ⊥'], fails } : { ...row, fails: false },
  );
}

/** Dilemmas one under another, as the workbench draws them. */
export function dilemmaFigure(subject: Subject, dilemmas: readonly Dilemma[], showsMerges = true): Figure {
  const { notation } = subject;
  // The layout tells its shapes apart by their steps.
  let step = 0;
  const itemsOf = (closure: Closure): TreeItem[] => {
    const rows = factRows(subject, closure).map((row) => ({ ...row, step: ++step }));
    return rows.length > 0 ? [{ kind: 'facts', key: `facts ${step}`, rows, hidden: 0, fold: UNFOLDED }] : [];
  };
  const itemOf = ({ variable, branches, gained, fails }: Dilemma): DilemmaItem => ({
    kind: 'dilemma',
    step: ++step,
    split: notation.literal(positive(variable)),
    branches: branches.map((branch) => ({
      step: ++step,
      assumption: notation.fact(branch.assumption),
      items: itemsOf(branch),
      idle: branch.firings.length === 0,
      fails: branch.fails,
    })),
    ...(showsMerges && {
      merge: {
        step: ++step,
        failed: Number(branches[0].fails) + 2 * Number(branches[1].fails),
        facts: gained.slice(0, MOST_MERGED_SHOWN).map((fact) => notation.fact(fact)),
        hidden: Math.max(gained.length - MOST_MERGED_SHOWN, 0),
        fails,
      },
    }),
  });
  return { kind: 'dilemmas', items: dilemmas.map((dilemma, i) => ({ ...itemOf(dilemma), key: `dilemma ${i}` })) };
}
