/** What the narrations of both lookahead solvers say alike. */
import { type Literal, negate } from '../../logic/literal.ts';
import { amountIn } from '../../trace/lookahead-notes.ts';
import { type EventOf, eventAt } from '../../trace/read.ts';
import { Notation } from '../notation.ts';
import type { Recording, Scene } from '../scene.ts';
import { formatCount, listed, math, type Narration, type Phrase, type Prose, say, stressed } from '../text.ts';

const MOST_SPOKEN = 3;

/** Whole numbers exactly, and others to about three digits. */
export function formatAmount(amount: number): string {
  if (Number.isInteger(amount) || amount >= 100) return formatCount(Math.round(amount));
  return amount < 1 ? String(Number(amount.toPrecision(2))) : amount.toFixed(amount < 10 ? 2 : 1);
}

export const spoken = ({ notation }: Scene, literal: Literal): Phrase => math(notation.literal(literal));
export const emphasised = ({ notation }: Scene, literal: Literal): Phrase => stressed(notation.literal(literal));

export const spokenList = (scene: Scene, literals: Int32Array): Prose =>
  listed(
    Array.from(literals.subarray(0, MOST_SPOKEN), (literal) => spoken(scene, literal)),
    literals.length,
  );

/** `amount` is what the algorithm calls the number that it has for each literal. */
export function narrateDecision(scene: Scene, { literal, chosen }: EventOf<'assume'>, amount: string): Narration {
  const { log } = scene.history;
  const pick = log.subject(scene.step - 1);
  const [own, other] = Array.from(log.payload(scene.step - 1), amountIn);
  const opens = say`Level ${scene.state.level} opens with the decision ${emphasised(scene, literal)}.`;
  const against = `${formatAmount(own)} against ${formatAmount(other)}`;
  let why = say`Its ${amount} is the same as that of ${spoken(scene, negate(pick))}, so true goes first.`;
  if (chosen) {
    why = say`It was chosen by hand${pick === literal ? ', and is the solver’s choice too' : say` in place of ${spoken(scene, pick)}`}.`;
  } else if (scene.recording.settings.direction === 'true') why = say`True always goes first.`;
  else if (own < other) why = say`It has the smaller ${amount}, ${against}, so it leaves more room for a model.`;
  else if (own > other) why = say`It has the larger ${amount}, ${against}, so it settles more at once.`;
  return { title: 'Decide', prose: say`${opens} ${why}` };
}

/** A note's line in lists is the literal that it is about. */
export function briefOfNote({ history, instance }: Recording, step: number): Prose | undefined {
  const event = eventAt(history.log, step);
  return event.kind === 'note' && event.literal > 0 ? [math(new Notation(instance).literal(event.literal))] : undefined;
}
