/**
 * "Why?" for Algorithm L. A value that an input clause forces has its exact reason. The lookahead does not record which
 * clauses and values it used, so what it found is said to rest on all that it could have: every assumption before it.
 */
import { Kind } from '../../trace/log.ts';
import { KnuthReason, KnuthTopic, Topic } from '../../trace/lookahead-notes.ts';
import { type Event, eventAt } from '../../trace/read.ts';
import type { ViewOptions } from '../frame.ts';
import { Scene } from '../scene.ts';
import { type MathText, say } from '../text.ts';
import { type Argument, argumentFor, type Said, type Support } from '../why/argument.ts';
import { type Claim, claimAt, type Derivation, NO_PREMISES, type Premises } from '../why/derivation.ts';
import { topicAt } from './notes.ts';

/** The steps of a lookahead that found something. */
const FINDINGS: readonly string[] = [
  KnuthTopic.cycle,
  KnuthTopic.failed,
  KnuthTopic.refutation,
  KnuthTopic.necessary,
  KnuthTopic.conditionalAutarky,
  KnuthTopic.doubleFailure,
];

/** The reason of a value or a conflict, unless it is a clause of the input. */
export const ownReason = (event: Event): number | undefined =>
  (event.kind === 'derive' || event.kind === 'conflict') && event.reason < 0 ? event.reason : undefined;

export function originOf(reason: number): string {
  if (reason === KnuthReason.autarky) return 'autarky';
  return reason === KnuthReason.forced || reason === KnuthReason.lookahead ? 'lookahead' : 'added clauses';
}

function assumptionsBehind(derivation: Derivation, { step }: Claim): Premises | undefined {
  const { log } = derivation.recording.history;
  const event = eventAt(log, step);
  const reason = ownReason(event);
  if (reason === undefined) return undefined;
  if (reason === KnuthReason.autarky && event.kind === 'derive') return NO_PREMISES;
  const isAssumed = (at: number): boolean =>
    at < step && (log.kind(at) === Kind.assume || log.operand(at) === KnuthReason.autarky);
  const assumptions = derivation.sceneFor(step).state.trail.view().filter(isAssumed);
  return { ...NO_PREMISES, claims: Array.from(assumptions, (at) => claimAt(at)) };
}

/** For "only what mattered", which therefore keeps every clause once the lookahead has had a part. */
export function premises(derivation: Derivation, claim: Claim): Premises | undefined {
  const own = assumptionsBehind(derivation, claim);
  if (!own) return undefined;
  const { history } = derivation.recording;
  const setting: number[] = [];
  const start = history.notesUpTo(Topic.candidates, claim.step).at(-1) ?? claim.step;
  for (let step = start; step < claim.step; step++)
    if (FINDINGS.includes(topicAt(history.log, step) ?? '')) setting.push(step);
  return { ...own, setting, constraints: Array.from({ length: history.inputConstraints }, (_, clause) => clause) };
}

/** An argument does not list every clause at every line. */
export function argument({ recording, state, step }: Scene, { why }: ViewOptions): Argument | null {
  const explainer = { ...recording.explainer, premises: assumptionsBehind };
  return argumentFor(new Scene({ ...recording, explainer }, state), why ?? { step });
}

export function describe(scene: Scene, { step }: Claim, { cited }: Support): Said | undefined {
  const event = scene.eventAt(step);
  const reason = ownReason(event);
  if (reason === undefined) return undefined;
  const statement: MathText = event.kind === 'derive' ? scene.notation.literal(event.literal) : ['⊥'];
  const caption = originOf(reason);
  if (reason === KnuthReason.autarky && event.kind === 'derive')
    return { statement, caption, role: 'assumption', because: say`an autarky: a safe choice, not a consequence` };
  const isSafeOnly = scene.history.notesUpTo(KnuthTopic.conditionalAutarky, step).length > 0;
  const means = caption === 'lookahead' ? 'found by lookahead' : 'by binary clauses derived earlier';
  return {
    statement,
    caption,
    role: event.kind === 'derive' ? 'fact' : 'contradiction',
    because: say`${means}${cited.length > 0 ? say`, under ${cited}` : []}${isSafeOnly ? ', given the safe choices of autarkies' : ''}`,
  };
}
