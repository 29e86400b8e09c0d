import { type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Kind, type Log } from '../../trace/log.ts';
import { amountIn, ProbeTopic, probeScore } from '../../trace/lookahead-notes.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { notesIn, openProbe, type Pass, pageAround, passAt } from './pass.ts';

export interface Probe {
  readonly term: Term;
  /** Its last step so far. */
  readonly step: number;
  /** The first of the values that it implied, and how many more there are. */
  readonly implied: readonly Term[];
  readonly more: number;
  readonly amount?: number;
  readonly failed: boolean;
  readonly now: boolean;
}

export interface CandidateRow {
  readonly term: Term;
  /** With the variable true, and with it false. */
  readonly probes: readonly (Probe | undefined)[];
  readonly score?: number;
  /** Its value, where a failed literal of this lookahead has given it one. */
  readonly settled?: Term;
  readonly isBest: boolean;
  readonly now: boolean;
}

export interface ProbeTable {
  readonly pass: Pass;
  readonly rows: readonly CandidateRow[];
  /** The place of the first row among the candidates. */
  readonly from: number;
  readonly total: number;
  readonly best?: { readonly term: Term; readonly score: number };
}

/** A new page keeps the end of the last, so that it never opens with nothing to compare. */
const [ROWS, ROWS_KEPT] = [30, 7];
const IMPLIED = { usual: 3, maximised: 8 };

const scoreAt = (log: Log, step: number): number =>
  probeScore(amountIn(log.payload(step)[0]), amountIn(log.payload(step)[1]));

function openingOfProbe(log: Log, step: number): number {
  let opening = step;
  while (log.kind(opening) !== Kind.assume) opening--;
  return opening;
}

/** By literal: the last step of its probe. */
function probeEnds(scene: Scene, pass: Pass): Map<Literal, number> {
  const { history, step } = scene;
  const { log } = history;
  const ends = new Map(Array.from(notesIn(history, pass, ProbeTopic.measure), (at) => [log.subject(at), at]));
  const conflicts = history.conflicts.steps.view();
  for (let i = lastAtMost(conflicts, pass.end); conflicts[i] > pass.start; i--) {
    // Where a failed literal's negation fails too, that conflict finds the same probe, and the probe's own replaces it.
    ends.set(log.subject(openingOfProbe(log, conflicts[i])), conflicts[i]);
  }
  const probe = openProbe(scene);
  if (probe !== undefined) ends.set(log.subject(probe), step);
  return ends;
}

function probeEndingAt({ history: { log }, notation, step: now }: Scene, step: number, most: number): Probe {
  const opening = openingOfProbe(log, step);
  const implied: Literal[] = [];
  for (let at = opening; at <= step; at++) if (log.kind(at) === Kind.derive) implied.push(log.subject(at));
  return {
    term: notation.term(log.subject(opening)),
    step,
    implied: implied.slice(0, most).map((literal) => notation.term(literal)),
    more: Math.max(implied.length - most, 0),
    amount: log.kind(step) >= Kind.note ? amountIn(log.payload(step)[0]) : undefined,
    failed: log.kind(step) === Kind.conflict,
    now: step === now,
  };
}

/** Both probes of each candidate, with the scores that they give. */
export function probeTable(scene: Scene, maximised: boolean): ProbeTable | null {
  const pass = passAt(scene);
  if (!pass) return null;
  const { history, notation, trail } = scene;
  const { log } = history;
  const candidates = log.payload(pass.start).subarray(1);
  const ends = probeEnds(scene, pass);
  const scores = new Map(
    Array.from(notesIn(history, pass, ProbeTopic.score), (at) => [variableOf(log.subject(at)), scoreAt(log, at)]),
  );
  const probe = openProbe(scene);
  const settledBy = probe === undefined ? pass.end : probe - 1;
  const isSettled = (variable: Variable): boolean =>
    trail.stepOf(positive(variable)) > 0 && trail.stepOf(positive(variable)) <= settledBy;

  let [best, latest] = [0, 0];
  for (const [variable, score] of scores) if (!isSettled(variable) && score > (scores.get(best) ?? 0)) best = variable;
  for (const literal of ends.keys()) latest = Math.max(latest, variableOf(literal));
  const current = pass.pick === undefined ? latest : best;
  const page = pageAround(candidates.indexOf(current), ROWS, candidates.length);
  const [from, to] = [Math.max(page.from - ROWS_KEPT, 0), page.to];
  const rows = Array.from(candidates.subarray(from, to), (variable): CandidateRow => {
    const literal = positive(variable);
    return {
      term: notation.term(literal),
      probes: [ends.get(literal), ends.get(negate(literal))].map((step) =>
        step === undefined ? undefined : probeEndingAt(scene, step, maximised ? IMPLIED.maximised : IMPLIED.usual),
      ),
      score: scores.get(variable),
      settled: isSettled(variable) ? notation.term(log.subject(trail.stepOf(literal))) : undefined,
      isBest: variable === best,
      now: variable === current,
    };
  });
  const bestScore = scores.get(best);
  return {
    pass,
    rows,
    from,
    total: candidates.length,
    best: bestScore === undefined ? undefined : { term: notation.term(positive(best)), score: bestScore },
  };
}
