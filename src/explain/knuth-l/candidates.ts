import { negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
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

interface Rated {
  readonly variable: Variable;
  readonly rough: readonly number[];
  readonly rating: number;
}

export const candidateCount = (words: Int32Array): number => (words.length - 2) / 3;

/** The best rated variables of a `candidates` note, and after them `also` if it is one of the rest. */
export function bestRated(words: Int32Array, most: number, also?: Variable): Rated[] {
  const best: Rated[] = [];
  let wanted: Rated | undefined;
  for (let at = 2; at < words.length; at += 3) {
    const rating = amountIn(words[at + 1]) * amountIn(words[at + 2]);
    if (best.length === most && rating <= best[most - 1].rating && words[at] !== also) continue;
    const rated = { variable: words[at], rough: [amountIn(words[at + 1]), amountIn(words[at + 2])], rating };
    if (rated.variable === also) wanted = rated;
    best.splice(best.findLastIndex((other) => other.rating >= rating) + 1, 0, rated);
    best.length = Math.min(best.length, most);
  }
  return wanted && !best.includes(wanted) ? [...best, wanted] : best;
}

export function candidatesView(scene: Scene): CandidatesView | null {
  const pass = passAt(scene);
  if (!pass) return null;
  const { notation } = scene;
  const { log } = scene.history;
  const words = log.payload(pass.start);
  const [lookAt, proto] = [latestLooks(scene, pass), new Set(protoTrue(scene, pass))];
  const current = variableOf(pass.pick ?? currentNote(scene)?.literal ?? 0);
  const rows = bestRated(words, MOST_ROWS, current).map(({ variable, rough, rating }): Candidate => {
    const literals = [positive(variable), negate(positive(variable))];
    const [first, second] = literals.map((literal) => {
      const step = lookAt(literal);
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
  return { pass, rows, total: candidateCount(words), free: words[0] };
}
