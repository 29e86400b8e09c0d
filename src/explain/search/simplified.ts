import type { ClauseEncoding } from '../../logic/encoding.ts';
import { negate } from '../../logic/literal.ts';
import { ledgerOf } from '../rewriting/ledger.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';

export interface BoardClause {
  readonly index: number;
  readonly text: MathText;
  readonly state: 'open' | 'satisfied' | 'unit' | 'empty';
  readonly now: boolean;
}

export interface SimplifiedFormula {
  readonly clauses: readonly BoardClause[];
  readonly total: number;
  /** How many are not satisfied. */
  readonly left: number;
  /** False where only the shortest of the clauses left are given. */
  readonly isWhole: boolean;
}

const MOST_CLAUSES = 60;
const MOST_LITERALS = 12;

/** The input's clauses, or those that preprocessing has left, under the assignment, for striking through what is satisfied and what is false. */
export function simplifiedFormula(scene: Scene): SimplifiedFormula {
  const { event } = scene;
  const ledger = ledgerOf(scene.recording);
  const total = ledger?.sizeAt(scene.step) ?? scene.history.inputConstraints;
  const isRemoved = (index: number): boolean => ledger?.removalOf(index, scene.step) !== undefined;
  const count = ledger?.numberedAt(scene.step) ?? total;
  const lengths = openLengths(scene, count);
  const byLength: number[][] = [];
  let left = 0;
  for (let index = 0; index < count; index++) {
    if (lengths[index] < 0 || (ledger && isRemoved(index))) continue;
    left++;
    byLength[lengths[index]] ??= [];
    if (byLength[lengths[index]].length < MOST_CLAUSES) byLength[lengths[index]].push(index);
  }
  const isWhole = total <= MOST_CLAUSES;
  const indices = isWhole
    ? [...lengths.keys()].filter((index) => !isRemoved(index))
    : Object.values(byLength).flat().slice(0, MOST_CLAUSES);
  const clauses = indices.map(
    (index): BoardClause => ({
      index,
      text: scene.constraintText(index, MOST_LITERALS, true),
      state: (['satisfied', 'empty', 'unit'] as const)[lengths[index] + 1] ?? 'open',
      now: 'reason' in event && event.reason === index,
    }),
  );
  return { clauses, total, left, isWhole };
}

/** For the first so many clauses: how many literals are open, or -1 if one is true. In a short clause a repeat counts once. */
function openLengths(scene: Scene, count: number): Int32Array {
  const { clauses, variableCount } = scene.instance.encoding as ClauseEncoding;
  const { items, length } = scene.state.trail;
  const values = new Int8Array(2 * variableCount + 2);
  for (let at = 0; at < length; at++) {
    const literal = scene.history.log.subject(items[at]);
    values[literal] = 1;
    values[negate(literal)] = -1;
  }
  const lengthOf = (literals: Int32Array, from: number, to: number): number => {
    let open = 0;
    for (let at = from; at < to; at++) {
      if (values[literals[at]] > 0) return -1;
      if (values[literals[at]] < 0) continue;
      let first = to - from > MOST_LITERALS ? at : from;
      while (literals[first] !== literals[at]) first++;
      if (first === at) open++;
    }
    return open;
  };
  const lengths = new Int32Array(count);
  for (let index = 0; index < clauses.count; index++)
    lengths[index] = lengthOf(clauses.literals, clauses.starts[index], clauses.starts[index + 1]);
  for (let index = clauses.count; index < count; index++) {
    const literals = scene.literalsOf(index);
    lengths[index] = lengthOf(literals, 0, literals.length);
  }
  return lengths;
}
