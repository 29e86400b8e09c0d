import { clauseAt } from '../../logic/clauses.ts';
import type { ClauseEncoding } from '../../logic/encoding.ts';
import { IntList } from '../../logic/int-list.ts';
import { type Assignment, isNegative, type Literal, negate, TRUE, variableOf } from '../../logic/literal.ts';
import type { History } from '../../trace/history.ts';
import { WalkTopic } from '../../trace/walk-notes.ts';
import type { Scene } from '../scene.ts';

/** Where the walk stands. The counts are taken afresh from the clauses; the solver reports only its flips. */
export interface Position {
  readonly values: Assignment;
  readonly falseClauses: Int32Array;
  /** By variable: how many clauses a flip would make false. */
  readonly breaks: Int32Array;
  /** By clause: the true literal whose flip would make it false, or TRUE. */
  readonly critical: Int32Array;
}

/** Nothing has a value before the first start. A flip is the only note that is about a literal. */
function replayValues(history: History, step: number, variableCount: number): Assignment | undefined {
  const snapshot = history.asideAt(WalkTopic.snapshot, step);
  if (!snapshot) return undefined;
  const values = new Uint8Array(variableCount + 1).map((_, each) => (snapshot.words[each >> 5] >>> each) & 1);
  for (let at = snapshot.step; at <= step; at++) {
    const literal = history.log.subject(at);
    values[variableOf(literal)] = Number(!isNegative(literal));
  }
  return values;
}

function survey({ clauses, variableCount }: ClauseEncoding, values: Assignment): Position {
  const { count, starts, literals } = clauses;
  const falseClauses = new IntList();
  const breaks = new Int32Array(variableCount + 1);
  const critical = new Int32Array(count);
  for (let clause = 0; clause < count; clause++) {
    // The true literals are all one, or none, exactly when their bits agree. Branches here would be mispredicted.
    let some = 0;
    let all = -1;
    for (let k = starts[clause], end = starts[clause + 1]; k < end; k++) {
      const mask = -(values[literals[k] >> 1] ^ (literals[k] & 1));
      some |= literals[k] & mask;
      all &= literals[k] | ~mask;
    }
    if (some !== all && all !== -1) continue;
    const sole: Literal = some;
    let isSafe = false;
    for (let k = starts[clause]; k < starts[clause + 1] && !isSafe; k++) isSafe = literals[k] === negate(sole);
    if (isSafe) continue;
    critical[clause] = sole;
    if (sole === TRUE) falseClauses.push(clause);
    else breaks[variableOf(sole)]++;
  }
  return { values, falseClauses: falseClauses.view(), breaks, critical };
}

/** Computes once for each scene. */
function perScene<Result>(compute: (scene: Scene) => Result): (scene: Scene) => Result {
  const results = new WeakMap<Scene, Result>();
  return (scene) => {
    if (!results.has(scene)) results.set(scene, compute(scene));
    return results.get(scene) as Result;
  };
}

export const valuesOf = perScene(({ history, step, instance }) =>
  replayValues(history, step, instance.encoding.variableCount),
);

export const positionOf = perScene((scene) => {
  const values = valuesOf(scene);
  return values && survey(scene.instance.encoding as ClauseEncoding, values);
});

/** The false clause that was drawn, and the flips that it offers. */
export interface Draw {
  readonly clause: number;
  readonly literals: readonly Literal[];
  /** As it was before any flip. */
  readonly position: Position;
  readonly least: number;
  readonly flipped?: Literal;
}

export const drawOf = perScene((scene): Draw | undefined => {
  const { event, step, history } = scene;
  if (event.kind !== 'note' || event.topic === WalkTopic.start) return undefined;
  const drawnAt = event.topic === WalkTopic.pick ? step : step - 1;
  const clause = history.log.payload(drawnAt)[1];
  const position = positionOf(scene.earlier(drawnAt)) as Position;
  const literals = [...new Set(clauseAt((scene.instance.encoding as ClauseEncoding).clauses, clause))];
  const least = literals.reduce((low, each) => Math.min(low, position.breaks[variableOf(each)]), Infinity);
  return { clause, literals, position, least, flipped: drawnAt < step ? event.literal : undefined };
});

/** The first few clauses that making a false literal true would break. */
export function brokenBy({ critical }: Position, literal: Literal, most: number): number[] {
  const clauses: number[] = [];
  for (let at = critical.indexOf(negate(literal)); at >= 0 && clauses.length < most; ) {
    clauses.push(at);
    at = critical.indexOf(negate(literal), at + 1);
  }
  return clauses;
}
