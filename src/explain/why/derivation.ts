import { FALSE, type Literal, negate } from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Because, BOTH_FAILED, Opening } from '../../trace/events.ts';
import { type EventOf, eventAt, factsAt } from '../../trace/read.ts';
import { FactForest } from '../fact-forest.ts';
import { branchFailed, lastClaimOf } from '../saturation/dilemma.ts';
import { premiseOf } from '../saturation/rule-text.ts';
import { type Recording, Scene } from '../scene.ts';
import { antecedents, conflictClause, cutAt, falsifiers } from '../search/conflict.ts';

/** What a step established: a fact, a contradiction or a learned clause. `index` tells a merge's facts apart. */
export interface Claim {
  readonly step: number;
  readonly index: number;
}

/** What a claim follows from at once. */
export interface Premises {
  readonly claims: readonly Claim[];
  /** The input's triplets or clauses. */
  readonly constraints: readonly number[];
  /** For a merge: the assumptions of its two branches, which it discharges. */
  readonly cases: readonly Claim[];
  /** Steps that the claim does not rest on, but without which its place in the run could not be followed. */
  readonly setting: readonly number[];
}

export const claimAt = (step: number, index = 0): Claim => ({ step, index });

export const NO_PREMISES: Premises = { claims: [], constraints: [], cases: [], setting: [] };
const SCENES_KEPT = 4;

/** The dependencies between steps. The log does not hold them: they are read off the replayed state when asked for. */
export class Derivation {
  readonly recording: Recording;
  private readonly scenes: Scene[] = [];
  private readonly forests = new WeakMap<Scene, FactForest>();

  constructor(recording: Recording) {
    this.recording = recording;
  }

  premisesOf({ step, index }: Claim): Premises {
    const own = this.recording.explainer.premises?.(this, { step, index });
    if (own) return own;
    const event = eventAt(this.recording.history.log, step);
    switch (event.kind) {
      case 'equate':
      case 'clash': {
        const premise = premiseOf(this.sceneFor(step), event.rule, event.reason);
        return this.from([event.reason], step, event.kind === 'clash' ? [premise, event.fact] : [premise]);
      }
      case 'derive':
      case 'conflict': {
        if (event.reason === Because.failedProbe) return this.afterFailure(step);
        if (event.reason < 0) return NO_PREMISES;
        const others = falsifiers(
          this.sceneFor(step),
          event.reason,
          event.kind === 'derive' ? event.literal : undefined,
        );
        return this.from(
          [event.reason],
          step,
          others.map((literal) => [negate(literal), FALSE]),
        );
      }
      case 'assume':
        return event.opening === Opening.flip ? this.afterFailure(step) : NO_PREMISES;
      case 'merge':
        return this.ofMerge(step, index, event);
      case 'learn':
        return this.ofLearned(step, event.literals);
      default:
        return NO_PREMISES;
    }
  }

  /** The claims in force at a step that make a ≡ b or a ≡ ¬b. */
  linking([a, b]: Fact, step: number): Claim[] {
    const scene = this.sceneFor(step);
    if (this.recording.family === 'search') return [claimAt(scene.trail.stepOf(a))];
    const forest = this.forests.get(scene) ?? new FactForest(scene);
    this.forests.set(scene, forest);
    return forest.chain(a, b).map((link) => claimAt(link.step, link.index));
  }

  /** A state whose trail passes through a step has all that was in force at that step, and so can stand in for it. */
  sceneFor(step: number): Scene {
    const passes = ({ state }: Scene): boolean =>
      state.step === step || state.trail.items[lastAtMost(state.trail.view(), step)] === step;
    return this.scenes.find(passes) ?? this.exactly(step);
  }

  /** The scene at that very step. Claims that come one after another often want the same. */
  exactly(step: number): Scene {
    const known = this.scenes.find((scene) => scene.step === step);
    if (known) return known;
    this.scenes.unshift(Scene.at(this.recording, step));
    this.scenes.length = Math.min(this.scenes.length, SCENES_KEPT);
    return this.scenes[0];
  }

  resting(claims: readonly Claim[], constraints: readonly number[]): Premises {
    return { ...NO_PREMISES, claims: distinct(claims), constraints };
  }

  /** A learned clause is not input: it is the claim of the step that learned it. */
  from(used: readonly number[], step: number, facts: readonly Fact[]): Premises {
    const { history } = this.recording;
    const learned = used.flatMap((constraint) => history.learnStepOf(constraint) ?? []).map((at) => claimAt(at));
    const constraints = used.filter((constraint) => constraint < history.inputConstraints);
    return this.resting([...learned, ...facts.flatMap((fact) => this.linking(fact, step))], constraints);
  }

  /** A second try, or a failed literal's negation, holds because of the conflict that ended the first. */
  private afterFailure(step: number): Premises {
    const { conflicts } = this.recording.history;
    const conflict = conflicts.steps.items[lastAtMost(conflicts.steps.view(), step)];
    const { state } = this.sceneFor(conflict);
    const tried = negate(this.recording.history.log.subject(step));
    const opening = state.trail.view().find((at) => this.recording.history.log.subject(at) === tried) as number;
    return { ...NO_PREMISES, claims: [claimAt(conflict)], cases: [claimAt(opening)], setting: [step - 1] };
  }

  private ofMerge(step: number, index: number, { dilemma, failed }: EventOf<'merge'>): Premises {
    const { log, dilemmas } = this.recording.history;
    const [first, second] = [dilemmas.firsts.items[dilemma], dilemmas.seconds.items[dilemma]];
    const fact = failed === BOTH_FAILED ? undefined : factsAt(log, step)[index];
    if (failed !== BOTH_FAILED && !fact) return NO_PREMISES;
    const claims = [second - 1, step - 1].flatMap((end, branch) =>
      branchFailed(failed, branch) ? [claimAt(lastClaimOf(this.recording, end))] : this.linking(fact as Fact, end),
    );
    return { ...NO_PREMISES, claims: distinct(claims), cases: [claimAt(first), claimAt(second)] };
  }

  /** It follows from the clauses on the conflict side of its cut, and from what they hold that is false on level 0. */
  private ofLearned(step: number, literals: Int32Array): Premises {
    const scene = this.sceneFor(step);
    const { trail, state } = scene;
    const clause = conflictClause(scene) as number;
    const frontier: Literal[] = Array.from(literals, negate);
    const resolved = [...cutAt(scene, clause, frontier).resolved];
    const reached = [...falsifiers(scene, clause), ...resolved.flatMap((literal) => antecedents(scene, literal))];
    const fixed = reached.filter((literal) => trail.levelOf(literal) === 0);
    const used = [clause, ...resolved.map((literal) => trail.reasonOf(literal) as number)];
    const { conflictStep } = state.tally;
    const analysis = Array.from({ length: step - conflictStep + 2 }, (_, i) => conflictStep + i);
    const setting = [
      state.openingOf(state.level),
      ...[...frontier, ...resolved].map((literal) => trail.stepOf(literal)),
      ...analysis,
    ];
    return {
      ...this.from(
        used,
        step,
        fixed.map((literal) => [literal, FALSE]),
      ),
      setting,
    };
  }
}

export const keyOf = ({ step, index }: Claim): string => `${step}.${index}`;

const distinct = (claims: readonly Claim[]): Claim[] => [
  ...new Map(claims.map((claim) => [keyOf(claim), claim])).values(),
];
