/** BIMP and TIMP at a step, rebuilt from the input, the trail and the clauses that the notes on the path added. */

import type { ClauseEncoding } from '../../logic/encoding.ts';
import { type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { STAMPING_HEADER } from '../../trace/lookahead-notes.ts';
import { choiceBefore, choiceReturnedTo } from '../lookahead/pass.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { currentNote, isStamping, realCount } from './notes.ts';

export interface Implied {
  readonly term: Term;
  readonly origin: 'input' | 'added' | 'now';
}

export interface Pair {
  readonly terms: readonly Term[];
  readonly constraint: number;
  /** False once one of its variables is really fixed. */
  readonly isActive: boolean;
}

export interface Lists {
  readonly term: Term;
  /** The latest entries, and how many came before. */
  readonly bimp: readonly Implied[];
  readonly bimpMore: number;
  /** The active entries first, each part in the order of the input. */
  readonly timp: readonly Pair[];
  readonly timpMore: number;
  readonly now: boolean;
}

export interface ListsView {
  readonly rows: readonly Lists[];
  /** How many variables are shown, and how many are free or in hand. */
  readonly shown: number;
  readonly total: number;
}

const MOST_VARIABLES = 16;
const MOST_ENTRIES = { bimp: 12, timp: 8 };

/** Calls `visit` for each binary clause that was added on the path to the current node, oldest first. */
function forEachAdded(scene: Scene, visit: (u: Literal, v: Literal, step: number) => void): void {
  const { history, state } = scene;
  for (let level = 0; level <= state.level; level++) {
    const from = level === 0 ? 1 : state.openingOf(level);
    const to =
      level < state.level ? choiceBefore(history, state.openingOf(level + 1)) : (choiceReturnedTo(scene) ?? scene.step);
    for (let step = from; step <= to; step++) {
      if (!isStamping(history.log, step)) continue;
      const words = history.log.payload(step);
      const end = STAMPING_HEADER + words[STAMPING_HEADER - 1];
      for (let at = STAMPING_HEADER; at < end; at += 2) visit(words[at], words[at + 1], step);
    }
  }
}

/** Tells whether a literal's variable is not really fixed. */
function freedomAt(scene: Scene): (literal: Literal) => boolean {
  const lastReal = scene.state.trail.items[realCount(scene) - 1] ?? 0;
  return (literal) => scene.trail.stepOf(literal) === 0 || scene.trail.stepOf(literal) > lastReal;
}

/** The input's clauses that hold the negation of one of these. */
function clausesAgainst({ instance }: Scene, literals: readonly Literal[]): number[] {
  const { variableCount, clauses } = instance.encoding as ClauseEncoding;
  const isWanted = new Uint8Array(2 * variableCount + 2);
  for (const literal of literals) isWanted[negate(literal)] = 1;
  const found = new Set<number>();
  for (let at = 0; at < clauses.literals.length; at++)
    if (isWanted[clauses.literals[at]]) found.add(lastAtMost(clauses.starts, at));
  return [...found];
}

function listsOf(scene: Scene, literals: readonly Literal[], most = MOST_ENTRIES): Lists[] {
  const { notation } = scene;
  const isFree = freedomAt(scene);
  const bimp = new Map(literals.map((literal): [Literal, [Literal, Implied['origin']][]] => [literal, []]));
  const timp = new Map(literals.map((literal): [Literal, [Literal, Literal, number][]] => [literal, []]));
  const add = (u: Literal, v: Literal, origin: Implied['origin']): void => {
    bimp.get(negate(u))?.push([v, origin]);
    bimp.get(negate(v))?.push([u, origin]);
  };
  for (const clause of clausesAgainst(scene, literals)) {
    const own = [...new Set(scene.literalsOf(clause))];
    if (own.some((literal) => own.includes(negate(literal)))) continue;
    if (own.length === 2) add(own[0], own[1], 'input');
    if (own.length !== 3) continue;
    for (let k = 0; k < 3; k++) timp.get(negate(own[k]))?.push([own[(k + 1) % 3], own[(k + 2) % 3], clause]);
  }
  forEachAdded(scene, (u, v, step) => add(u, v, step === scene.step ? 'now' : 'added'));

  const term = (literal: Literal): Term => notation.term(literal, scene.valueOf(literal));
  const inHand = literalInHand(scene);
  return literals.map((literal) => {
    const implied = bimp.get(literal) ?? [];
    const pairs = (timp.get(literal) ?? [])
      .map(([u, v, constraint]) => ({ u, v, constraint, isActive: isFree(u) && isFree(v) }))
      .sort((a, b) => Number(b.isActive) - Number(a.isActive));
    return {
      term: term(literal),
      bimp: implied.slice(-most.bimp).map(([each, origin]) => ({ term: term(each), origin })),
      bimpMore: Math.max(implied.length - most.bimp, 0),
      timp: pairs.slice(0, most.timp).map(({ u, v, ...rest }) => ({ terms: [term(u), term(v)], ...rest })),
      timpMore: Math.max(pairs.length - most.timp, 0),
      now: literal === inHand,
    };
  });
}

function literalInHand({ event }: Scene): Literal | undefined {
  return 'literal' in event && event.literal > 0 ? event.literal : undefined;
}

/** The two lists of the literal that this step is about. */
export function listsInHand(scene: Scene): Lists | null {
  const literal = literalInHand(scene);
  return literal === undefined ? null : listsOf(scene, [literal], { bimp: 6, timp: 4 })[0];
}

/** The lists of the free variables; in a large problem, first of those that this step touches. */
export function listsView(scene: Scene): ListsView {
  const isFree = freedomAt(scene);
  const note = currentNote(scene);
  const inHand = literalInHand(scene);
  const touched = [...(inHand === undefined ? [] : [inHand]), ...(note?.added ?? []), ...(note?.stamped ?? [])];
  const chosen = new Set<Variable>();
  for (const literal of touched) if (chosen.size < MOST_VARIABLES) chosen.add(variableOf(literal));
  let total = inHand === undefined || isFree(inHand) ? 0 : 1;
  for (let variable = 1; variable <= scene.instance.encoding.variableCount; variable++) {
    if (!isFree(positive(variable))) continue;
    total++;
    if (chosen.size < MOST_VARIABLES) chosen.add(variable);
  }
  const literals = [...chosen]
    .sort((a, b) => a - b)
    .flatMap((variable) => [positive(variable), negate(positive(variable))]);
  return { rows: listsOf(scene, literals), shown: chosen.size, total };
}
