import { diagramClauses, pathsToZero, supportOf } from '../../logic/bdd.ts';
import { positive } from '../../logic/literal.ts';
import type { Relation } from '../../logic/relation.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { changeAt, factCountAt, factsAt } from '../../trace/read.ts';
import { Notation, type Piece } from '../notation.ts';
import type { Recording } from '../scene.ts';
import { joined, type MathText, type Term } from '../text.ts';

/** A relation with its number, and the step that added it. `index` is its place among that step's statements. */
export interface Stated {
  readonly id: number;
  readonly relation: Relation;
  readonly step: number;
  readonly index: number;
}

const MOST_NAMED = 4;

export function relationsOfStep({ history }: Recording, step: number): Stated[] {
  const { added } = changeAt(history.log, step);
  if (added.length === 0) return [];
  const firstId = lastAtMost(history.relationSteps.view(), step - 1) + 1;
  const facts = factCountAt(history.log, step);
  return added.map((relation, i) => ({ id: firstId + i, relation, step, index: facts + i }));
}

export const bddName = (id: number): Term => ({ variable: -1, negated: false, base: 'B', index: String(id + 1) });

/** A BDD is written as the clause that it is, or else as a function of its variables. */
export function relationText({ instance, settings }: Recording, { id, relation }: Stated): MathText {
  const notation = new Notation(instance);
  if (settings.domain === 'implications') return [notation.piece(relation[0]), ' → ', notation.piece(relation[1])];
  if (settings.domain === 'affine') {
    const value = relation.reduce((sum, literal) => sum ^ (literal & 1), 1);
    return [
      ...joined<Piece>(
        relation.map((literal) => [notation.piece(literal & ~1)]),
        ' ⊕ ',
      ),
      ` ≡ ${value}`,
    ];
  }
  if (pathsToZero(relation) === 1)
    return [bddName(id), ': ', ...notation.clause(diagramClauses(relation)[0], MOST_NAMED)];
  const names = supportOf(relation).map((variable) => [notation.piece(positive(variable))]);
  const shown = names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), ['…']] : names;
  return [bddName(id), '(', ...joined<Piece>(shown, ', '), ')'];
}

export interface Statements {
  readonly texts: MathText[];
  readonly total: number;
}

/** The first few of the facts and then the relations that a step adds. Under "only what mattered", of those that did. */
export function statementsAt(recording: Recording, step: number, most: number): Statements {
  const notation = new Notation(recording.instance);
  const used = recording.only?.mergedFacts.get(step);
  const { log } = recording.history;
  const relations = relationsOfStep(recording, step);
  const all = [...factsAt(log, step, used ? undefined : most), ...relations].filter(
    (_, index) => used?.has(index) ?? true,
  );
  const texts = all.slice(0, most).map((each) => ('id' in each ? relationText(recording, each) : notation.fact(each)));
  return { texts, total: used ? all.length : factCountAt(log, step) + relations.length };
}

export function statementCount({ history: { log, relationSteps }, only }: Recording, merge: number): number {
  const length = log.lengthOf(merge);
  const relations =
    length % 2 === 0 ? 0 : lastAtMost(relationSteps.view(), merge) - lastAtMost(relationSteps.view(), merge - 1);
  return only?.mergedFacts.get(merge)?.size ?? (length >> 1) + relations;
}
