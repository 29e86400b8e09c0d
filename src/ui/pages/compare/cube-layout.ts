/** The tree of cubes hangs from its root, with all leaves on one line, so that a bar can stand under each. */
import { plainTerm, type Term } from '../../../explain/text.ts';
import type { Branch, Conquest } from '../../../run/compare/conquest.ts';
import { answerOf } from '../../../run/compare/lab.ts';

export type Fate = 'waiting' | 'running' | 'cut off' | 'refuted' | 'satisfied' | 'no answer';

export function fateOf({ state }: Branch, outcome: Conquest['outcomes'][number]): Fate {
  if (outcome === 'running') return outcome;
  if (outcome === undefined) return state === 'refuted' ? 'cut off' : 'waiting';
  const answer = answerOf(outcome);
  if (!answer) return 'no answer';
  if (answer === 'SAT') return 'satisfied';
  return state === 'refuted' ? 'cut off' : 'refuted';
}

export interface PlacedBranch {
  readonly branch: Branch;
  readonly x: number;
  readonly y: number;
  readonly parent?: { readonly x: number; readonly y: number };
  /** The leaves under it are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  /** The literal that its left side assumes, if there is room. */
  readonly label?: Term;
}

const PIXELS_PER_LETTER = 7.5;
const LABEL_HEIGHT = 19;

const depthOf = ({ children }: Branch): number => Math.max(0, ...children.map((child) => depthOf(child) + 1));

/** `pitch` is the distance between leaves. */
export function layOutCubes(tree: Branch, pitch: number, top: number, bottom: number): PlacedBranch[] {
  const rise = (bottom - top) / Math.max(depthOf(tree), 1);
  const placed: PlacedBranch[] = [];
  let leaves = 0;

  function place(branch: Branch, depth: number): PlacedBranch {
    const first = leaves;
    const below = branch.children.map((child) => place(child, depth + 1));
    if (below.length === 0) return { branch, x: (leaves++ + 0.5) * pitch, y: bottom, first, end: leaves };
    const at = { x: (below[0].x + below[1].x) / 2, y: top + depth * rise };
    placed.push(...below.map((child) => ({ ...child, parent: at })));
    const term = below[0].branch.terms[depth];
    const fits =
      rise >= LABEL_HEIGHT && PIXELS_PER_LETTER * plainTerm(term).length + 4 <= below[1].x - below[0].x + pitch;
    return { branch, ...at, first, end: leaves, label: fits ? term : undefined };
  }

  return [place(tree, 0), ...placed];
}
