/** Algorithm L of The Art of Computer Programming, 7.2.2.2: backtracking, with Algorithm X before every decision. */
import type { ClauseEncoding } from '../../logic/encoding.ts';
import { type Assignment, type Literal, negate, positive, variableOf } from '../../logic/literal.ts';
import { CHOSEN, Opening, type Verdict } from '../../trace/events.ts';
import { KnuthReason, knuthScore, Topic } from '../../trace/lookahead-notes.ts';
import { inSlices, NONE, type Work } from '../search/meter.ts';
import type { Choices, Counts, CreateSolver, Solver, Task } from '../solver.ts';
import { Candidates } from './candidates.ts';
import { Exploration } from './explore.ts';
import { RealTruth } from './real.ts';
import { State } from './state.ts';

export const createKnuthL: CreateSolver = (task) => new AlgorithmL(task);

/** A decision whose other value is still to be tried, with the heights of the stacks just before it. */
interface Branch {
  readonly literal: Literal;
  readonly number: number;
  readonly depth: number;
  readonly trail: number;
  readonly istack: number;
  readonly participants: number;
}

/** Splitting leaves the last variable at the end of one piece, its negation at the start of the next, and no more. */
function wasSplit({ variableCount, clauses: { literals } }: ClauseEncoding): boolean {
  const isLast = (literal: Literal): boolean => variableOf(literal) === variableCount;
  const at = literals.indexOf(positive(variableCount));
  if (at < 0 || literals[at + 1] !== negate(literals[at]) || literals.indexOf(literals[at + 1]) < at) return false;
  return !literals.subarray(at + 2).some(isLast);
}

class AlgorithmL implements Solver {
  readonly advance: Solver['advance'];
  readonly counts: Counts;
  readonly passedOver: number[] = [];
  private readonly state: State;
  private readonly choices: Choices;
  private readonly truth: RealTruth;
  private readonly candidates: Candidates;
  private readonly exploration: Exploration;
  /**
   * Knuth tries the literal that constrains less. Among the pieces of long clauses that rules out one option after
   * another, which can leave a hard problem with no model, where taking an option would have settled a clause.
   */
  private readonly triesLarger: boolean;
  private readonly untried: Branch[] = [];

  constructor(task: Task) {
    this.state = new State(task);
    this.counts = this.state.counts;
    this.advance = inSlices(this.state.meter, () => this.search(), task.sink);
    this.choices = task.choices;
    this.truth = new RealTruth(this.state);
    this.candidates = new Candidates(this.state);
    this.exploration = new Exploration(this.state, this.candidates);
    const { direction } = task.settings;
    this.triesLarger = direction === 'auto' ? wasSplit(task.encoding as ClauseEncoding) : direction === 'more';
  }

  /** Free variables are false. */
  model(): Assignment {
    const model = new Uint8Array(this.state.variableCount + 1);
    model[0] = 1;
    for (const literal of this.truth.trail.subarray(0, this.truth.length)) model[variableOf(literal)] = ~literal & 1;
    return model;
  }

  private *search(): Work<Verdict> {
    const { truth, candidates, exploration } = this;
    let isConsistent = yield* this.start();
    for (;;) {
      while (!isConsistent) {
        const branch = this.untried.pop();
        if (!branch) return 'UNSAT';
        isConsistent = yield* this.flip(branch);
      }
      if (!(yield* candidates.choose())) return 'SAT';
      isConsistent = (yield* exploration.explore())
        ? yield* truth.commit(exploration.forced.view())
        : truth.fail(KnuthReason.lookahead);
      // If every candidate has been forced, the same node looks ahead again.
      const best = isConsistent ? this.bestLiteral() : NONE;
      if (best !== NONE) isConsistent = yield* this.decide(best);
    }
  }

  private *start(): Work<boolean> {
    const { state, truth } = this;
    for (const { literal, clause } of yield* state.load()) {
      if (literal === undefined) return truth.fail(clause);
      if (!(yield* truth.imply(literal, clause))) return false;
      if (state.meter.spend(10)) yield;
    }
    return yield* truth.promoteAll();
  }

  /** Of the free variable with the best score, the literal to try first; or NONE. */
  private bestLiteral(): Literal {
    const { forest, scores } = this.exploration;
    let [best, highest] = [NONE, 0];
    for (const literal of forest.literals.view()) {
      if (literal & 1 || !this.state.isFree(variableOf(literal))) continue;
      const score = knuthScore(scores[literal], scores[negate(literal)]);
      if (score > highest) [best, highest] = [literal, score];
    }
    const lead = scores[best] - scores[negate(best)];
    return (this.triesLarger ? lead < 0 : lead > 0) ? negate(best) : best;
  }

  private decide(pick: Literal): Work<boolean> {
    const { state, truth } = this;
    const { scores } = this.exploration;
    const number = ++this.counts.decisions;
    state.reporter?.amounts(Topic.choice, pick, scores[pick], scores[negate(pick)]);
    const choice = this.choices.get(number);
    const isChosen = choice !== undefined && state.isFree(variableOf(choice));
    if (choice !== undefined && !isChosen) this.passedOver.push(number);
    const literal = isChosen ? choice : pick;
    const heights = { trail: truth.length, istack: state.bimp.istack.length, participants: state.participants.length };
    this.untried.push({ literal, number, depth: state.depth++, ...heights });
    return truth.assume(literal, Opening.decision + (isChosen ? CHOSEN : 0));
  }

  private *flip({ literal, number, depth, trail, istack, participants }: Branch): Work<boolean> {
    const { state, truth } = this;
    yield* truth.undo(trail);
    state.bimp.restore(istack);
    state.dropParticipants(participants);
    state.depth = depth + 1;
    state.sink?.jump(depth);
    state.sink?.aside(Topic.flipped, Int32Array.of(number), 1);
    return yield* truth.assume(negate(literal), Opening.flip);
  }
}
