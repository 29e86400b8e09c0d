import { negate, positive, variableOf } from '../../logic/literal.ts';
import { amountIn, knuthScore } from '../../trace/lookahead-notes.ts';
import { type Pass, passAt } from '../lookahead/pass.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { currentNote, latestLooks, noteAt, protoTrue } from './notes.ts';

export interface Candidate {
  readonly term: Term;
  /** h, for the variable true and false. */
  readonly rough: readonly number[];
  readonly rating: number;
  /** H, as far as the looks have found it. */
  readonly looked: readonly (number | undefined)[];
  readonly score?: number;
  /** The literal that the lookahead has forced. */
  readonly forced?: Term;
  readonly now: boolean;
}

export interface CandidatesView {
  readonly pass: Pass;
  /** The best rated, and after them the current one if it is not among those. */
  readonly rows: readonly Candidate[];
  readonly total: number;
  readonly free: number;
}

const MOST_ROWS = 30;

/** The variables of a `candidates` note, the best rated first. */
export function ratedIn(words: Int32Array): { variable: number; rough: number[]; rating: number }[] {
  return Array.from({ length: (words.length - 2) / 3 }, (_, i) => {
    const rough = [amountIn(words[3 + 3 * i]), amountIn(words[4 + 3 * i])];
    return { variable: words[2 + 3 * i], rough, rating: rough[0] * rough[1] };
  }).sort((a, b) => b.rating - a.rating || a.variable - b.variable);
}

export function candidatesView(scene: Scene): CandidatesView | null {
  const pass = passAt(scene);
  if (!pass) return null;
  const { notation } = scene;
  const { log } = scene.history;
  const words = log.payload(pass.start);
  const rated = ratedIn(words);
  const [looks, proto] = [latestLooks(scene, pass), new Set(protoTrue(scene, pass))];
  const current = variableOf(pass.pick ?? currentNote(scene)?.literal ?? 0);
  const shown = rated.filter(({ variable }, place) => place < MOST_ROWS || variable === current);
  const rows = shown.map(({ variable, rough, rating }): Candidate => {
    const literals = [positive(variable), negate(positive(variable))];
    const [first, second] = literals.map((literal) => {
      const step = looks.get(literal);
      return step === undefined ? undefined : noteAt(log, step).score;
    });
    const forced = literals.find((literal) => proto.has(literal));
    return {
      term: notation.term(literals[0]),
      rough,
      rating,
      looked: [first, second],
      score: first === undefined || second === undefined || forced ? undefined : knuthScore(first, second),
      forced: forced === undefined ? undefined : notation.term(forced),
      now: variable === current,
    };
  });
  return { pass, rows, total: rated.length, free: words[0] };
}
