import type { Random } from '../../logic/random.ts';
import type { Level } from './catalogue.ts';
import type { Exercise } from './exercise.ts';
import type { Source } from './source.ts';

export interface Invention {
  readonly text: string;
  /** The decisions that it was built around, or the variable to eliminate, as a link writes them. */
  readonly decisions?: readonly string[];
}

export interface Candidate {
  /** How far it is from what the level asks for. At 0 it is taken. */
  readonly misfit: number;
  build(): Exercise;
}

/**
 * One kind of exercise. Links depend on every number that `invent` and `pose` draw, and on each misfit: to change
 * those, add a kind.
 */
export interface Kind {
  invent(random: Random, level: Level): Invention;
  /** Undefined where this try found nothing to ask. */
  pose(source: Source, random: Random, level: Level): Candidate | undefined | Promise<Candidate | undefined>;
  /** Why a problem may give no exercise. */
  readonly needs: string;
}

/** The distance from a number to a range. */
export const outside = (value: number, least: number, most = least): number => Math.max(least - value, value - most, 0);

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];
