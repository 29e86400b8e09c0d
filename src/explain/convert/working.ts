import { clauseAt } from '../../logic/clauses.ts';
import { clausesOf } from '../../logic/encode/dimacs.ts';
import { type Distribution, Fate, type Product } from '../../logic/encode/distribute.ts';
import { lawOf } from '../../logic/encode/nnf.ts';
import { rootOf } from '../../logic/formula.ts';
import type { Literal } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import { type Blackboard, type Chip, columnsFor, gridNote, pageOf, type Shelf, shelf } from '../blackboard.ts';
import { SYMBOLS } from '../formula-tree.ts';
import type { Scene } from '../scene.ts';
import { type MathText, math, type Prose, plainMath, say } from '../text.ts';
import { gateOf, implicationOf, isAlwaysTrue } from './gates.ts';
import { addedBy, firstPieceOf, type Move, moveOf, NNF_TOPICS, nameOfWhole, wholeOf } from './progress.ts';
import { inputShape, normalShape, rewriteOf, type Shape, textOf } from './shapes.ts';

const MOST_CONNECTIVES = 24;
const MOST_CLAUSES = 24;
const MOST_LITERALS = 7;
const ROWS = { usual: 3, maximised: 14 };

const written = ({ notation }: Scene, title: Prose, shape: Shape): Shelf[] =>
  shelf(title, 1, 1, () => ({ text: textOf(notation, shape, MOST_CONNECTIVES) }));

function wholeChip(scene: Scene, whole: number, most = MOST_LITERALS): Chip {
  const literals = clauseAt(clausesOf(wholeOf(scene.instance)), whole);
  return { ...nameOfWhole(scene, whole), text: scene.notation.clause(literals, most) };
}

/** This step, worked as on a blackboard. */
export function working(scene: Scene, isMaximised: boolean): Blackboard {
  const { instance } = scene;
  const move = moveOf(scene);
  const distribution = instance.distributed as Distribution;
  if (move.topic === Convert.gate) return gate(scene, move.index);
  if (move.topic === Convert.product) return product(scene, distribution.work[move.index] as Product, isMaximised);
  if (move.topic === Convert.split) return chain(scene, move.index);
  if (NNF_TOPICS.includes(move.topic)) {
    const [before, after] = rewriteOf(distribution, move).map((shape) => textOf(scene.notation, shape, 12));
    const rewritten = shelf(say`Rewritten`, 1, 1, () => ({ text: [...before, '  ≡  ', ...after], now: true }));
    return { shelves: [...rewritten, ...written(scene, say`The whole formula`, normalShape(distribution, 0, move))] };
  }
  const { from, to } = addedBy(instance, move);
  const added = shelf(say`New`, to - from, MOST_CLAUSES, (i) => ({ ...wholeChip(scene, from + i), now: true }));
  return { shelves: [...subject(scene, move), ...added] };
}

/** What a step that neither rewrites nor multiplies is about. */
function subject(scene: Scene, move: Move): Shelf[] {
  const { instance, notation } = scene;
  const { distributed, named, goal } = instance;
  if (distributed && move.topic === Convert.harvest)
    return written(scene, say`The conjunct`, normalShape(distributed, distributed.work[move.index].node, move));
  if (move.topic === Convert.done) {
    return shelf(say`The CNF`, clausesOf(instance).count, MOST_CLAUSES, (clause) => ({
      ...notation.name(clause),
      text: scene.constraintText(clause, MOST_LITERALS),
    }));
  }
  const formula = (named ?? distributed)?.formula;
  if (!formula)
    return shelf(say`The clauses`, clausesOf(wholeOf(instance)).count, MOST_CLAUSES, (i) => wholeChip(scene, i));
  return written(scene, say`To be converted`, inputShape(formula, 2 * rootOf(formula) + Number(goal === 'valid')));
}

function gate(scene: Scene, triplet: number): Blackboard {
  const { definition, clauses } = gateOf(scene, triplet);
  const rows = clauses
    .toSorted((a, b) => Number(b.isForward) - Number(a.isForward))
    .map((clause) => {
      const label = isAlwaysTrue(clause) ? 'always true' : 'not needed';
      const cell =
        clause.whole === undefined
          ? { text: scene.notation.clause(clause.literals), label, struck: true }
          : { ...wholeChip(scene, clause.whole), now: true };
      return { head: { text: implicationOf(scene, clause) }, cells: [cell] };
    });
  return { heading: [math(definition)], table: { label: 'Each implication, and its clause', rows }, shelves: [] };
}

function product({ notation }: Scene, { left, right, fates }: Product, isMaximised: boolean): Blackboard {
  const text = (literals: readonly Literal[]): MathText => notation.clause([...new Set(literals)], MOST_LITERALS);
  const across = columnsFor(plainMath(text([...left[0], ...right[0]])).length, isMaximised);
  const rows = pageOf(0, left.length, isMaximised ? ROWS.maximised : ROWS.usual);
  const columns = pageOf(0, right.length, across);
  const cellAt = (row: number, column: number): Chip => {
    const fate = fates[row * right.length + column];
    const label = { [Fate.tautology]: 'tautology', [Fate.repeat]: 'repeat' }[fate];
    return { text: text([...left[row], ...right[column]]), label, struck: fate !== Fate.kept };
  };
  const table = {
    label: 'Each clause on the left joined with each on the right',
    columns: columns.map((column) => ({ text: text(right[column]) })),
    rows: rows.map((row) => ({ head: { text: text(left[row]) }, cells: columns.map((column) => cellAt(row, column)) })),
    note: gridNote(rows, left.length, columns, right.length),
  };
  return { table, shelves: [] };
}

function chain(scene: Scene, whole: number): Blackboard {
  const [from, to] = [whole, whole + 1].map((each) => firstPieceOf(scene.instance, each));
  return {
    shelves: [
      ...shelf(say`Too long`, 1, 1, () => ({ ...wholeChip(scene, whole, 2 * MOST_LITERALS), label: undefined })),
      ...shelf(say`Its pieces`, to - from, MOST_CLAUSES, (i) => ({
        ...scene.notation.name(from + i),
        text: scene.constraintText(from + i, MOST_LITERALS),
        now: true,
      })),
    ],
  };
}

export interface LawCard {
  readonly name: string;
  readonly lines: readonly string[];
}

/** The law at work, in general terms. */
export function lawCard(scene: Scene): LawCard | null {
  const { topic, index } = moveOf(scene);
  const law = (name: string, ...lines: string[]): LawCard => ({ name, lines });
  if (topic === Convert.doubleNegation) return law('Double negation', '¬¬A', '≡  A');
  if (topic === Convert.product) return law('Distributivity', 'A ∨ (B ∧ C)', '≡  (A ∨ B) ∧ (A ∨ C)');
  if (topic === Convert.harvest) return law('Simplification', 'C ∧ (D ∨ x ∨ ¬x)  ≡  C', 'C ∧ C  ≡  C');
  if (topic === Convert.split) return law('Splitting', 'C ∨ D', '≡  ∃n. (C ∨ n) ∧ (¬n ∨ D)');
  if (topic === Convert.gate) return law('Implication', 'A ∧ B → C ∨ D', '≡  ¬A ∨ ¬B ∨ C ∨ D');
  const { distributed } = scene.instance;
  if (!distributed || !NNF_TOPICS.includes(topic)) return null;
  const { core } = distributed.nnf[index];
  const kind = distributed.formula.kinds[core >> 1] as keyof typeof SYMBOLS;
  const plain = kind === 'ite' ? 'if A then B else C' : `A ${SYMBOLS[kind]} B`;
  const groups = lawOf(distributed.formula, core).map((group, _, all) => {
    const text = group.map((at) => `${at < 0 ? '¬' : ''}${' ABC'[Math.abs(at)]}`).join(' ∨ ');
    return group.length > 1 && all.length > 1 ? `(${text})` : text;
  });
  return law(
    topic === Convert.deMorgan ? 'De Morgan' : 'By definition',
    core & 1 ? `¬(${plain})` : plain,
    `≡  ${groups.join(' ∧ ')}`,
  );
}
