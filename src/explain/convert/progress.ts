import type { Harvest } from '../../logic/encode/distribute.ts';
import type { Instance } from '../../logic/encode/encode.ts';
import { constraintCount } from '../../logic/encoding.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Convert } from '../../trace/conversion.ts';
import { momentOf } from '../../trace/moment.ts';
import type { Scene } from '../scene.ts';
import type { ConstraintName } from '../text.ts';

/** What a step does: its topic, `start` or `unknown`, and the index that goes with the topic. */
export interface Move {
  readonly topic: string;
  readonly index: number;
}

export const moveOf = ({ event }: Pick<Scene, 'event'>): Move => ({
  topic: momentOf(event),
  index: event.kind === 'note' ? (event.words[0] ?? 0) : 0,
});

export const NNF_TOPICS: readonly string[] = [Convert.doubleNegation, Convert.deMorgan, Convert.connective];

export const wholeOf = (instance: Instance): Instance => instance.split?.whole ?? instance;

/** The first piece of a whole clause. The clause goes by that piece's name until it is split. */
export const firstPieceOf = ({ split }: Instance, whole: number): number =>
  split ? lastAtMost(split.origins, whole - 1) + 1 : whole;

export const nameOfWhole = ({ instance, notation }: Scene, whole: number): ConstraintName =>
  notation.name(firstPieceOf(instance, whole));

/** The whole clauses that a move adds: `from` up to `to`. */
export function addedBy({ gates, distributed }: Instance, { topic, index }: Move): { from: number; to: number } {
  if (topic === Convert.harvest) return distributed?.work[index] as Harvest;
  if (!gates || (topic !== Convert.root && topic !== Convert.gate)) return { from: 0, to: 0 };
  const triplet = topic === Convert.root ? -1 : index;
  return { from: lastAtMost(gates.clauseTriplets, triplet - 1) + 1, to: lastAtMost(gates.clauseTriplets, triplet) + 1 };
}

/** How many whole clauses there are so far, and how many of those splitting has dealt with. */
export function clausesSoFar(scene: Scene): { wholes: number; split: number } {
  const { instance, history } = scene;
  const move = moveOf(scene);
  const all = constraintCount(wholeOf(instance).encoding);
  if (move.topic === Convert.done) return { wholes: all, split: all };
  if (move.topic === Convert.split) return { wholes: all, split: move.index + 1 };
  if (instance.gates) return { wholes: addedBy(instance, move).to, split: 0 };
  if (!instance.distributed) return { wholes: all, split: 0 };
  const latest = history.notesUpTo(Convert.harvest, scene.step).at(-1);
  return { wholes: latest ? addedBy(instance, moveOf({ event: scene.eventAt(latest) })).to : 0, split: 0 };
}
