import { positive, variableOf } from '../../logic/literal.ts';
import { depthInEnvelope } from '../../trace/saturation-asides.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { type Envelope, envelopeAt } from './rounds.ts';

export interface EnvelopeView extends Omit<Envelope, 'variables'> {
  readonly bars: readonly {
    /** With its value now. */
    readonly term: Term;
    readonly depth: number;
    /** The assumption of the open split on it, if there is one. */
    readonly step?: number;
  }[];
}

/** The round's variables in their order, each with its depth. Null outside a round of nonuniform search. */
export function envelopeView(scene: Scene): EnvelopeView | null {
  const { state, history, notation } = scene;
  const envelope = envelopeAt(scene.recording, scene.step);
  if (!envelope) return null;
  const openings = Array.from({ length: state.level }, (_, i) => state.openingOf(i + 1));
  const open = new Map(openings.map((step) => [variableOf(history.log.subject(step)), step]));
  const { variables, ...rest } = envelope;
  const bars = variables.map((variable, i) => ({
    term: notation.term(positive(variable), scene.valueOf(positive(variable))),
    depth: depthInEnvelope(envelope.height, i + 1),
    step: open.get(variable),
  }));
  return { ...rest, bars };
}
