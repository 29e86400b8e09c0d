import type { Variable } from '../../logic/literal.ts';
import { unpackLists } from '../../trace/inference.ts';
import { Topic } from '../../trace/saturation-asides.ts';
import type { Recording } from '../scene.ts';
import { formatCount } from '../text.ts';

/** Round 0 is 0-saturation, and each `deepen` begins another. */
export function roundName({ history, settings }: Recording, round: number): string {
  const k = round === 0 ? 0 : history.log.operand(history.deepenSteps.items[round - 1]);
  if (round === 0 || settings.search === 'uniform') return `${k}-saturation`;
  return settings.search === 'depth-first' ? '∞-saturation' : `round ${formatCount(round)}, depth ${formatCount(k)}`;
}

/** A round of nonuniform search. */
export interface Envelope {
  readonly level: number;
  readonly isQuick: boolean;
  readonly height: number;
  readonly count: number;
  /** The first of the `count` variables. */
  readonly variables: readonly Variable[];
}

export function envelopeAt({ history }: Recording, step: number): Envelope | undefined {
  const aside = history.asideAt(Topic.envelope, step);
  if (!aside) return undefined;
  const [[level, quick, height, count], variables] = unpackLists(aside.words);
  return { level, isQuick: quick === 1, height, count, variables };
}
