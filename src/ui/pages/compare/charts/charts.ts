import type { Plan } from '../../../../run/compare/experiment.ts';
import { boxes } from './boxes.ts';
import { growth, hasSizes, threshold } from './growth.ts';
import { type Describe, medians, satisfiableShares, spreadByConfiguration, spreadByFamily, wins } from './in-words.ts';
import type { Draw } from './marks.ts';
import { cactus, tail } from './ranked.ts';
import { scatter } from './scatter.ts';

export interface ChartKind {
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  readonly draw: Draw;
  readonly describe: Describe;
  readonly suits?: (plan: Plan) => boolean;
}

export const CHARTS: readonly ChartKind[] = [
  {
    id: 'cactus',
    title: 'Cactus',
    caption: 'Higher and further left is better.',
    draw: cactus,
    describe: spreadByConfiguration,
  },
  {
    id: 'scatter',
    title: 'Scatter',
    caption: 'Below the diagonal, the configuration on the vertical axis is the better.',
    draw: scatter,
    describe: wins,
    suits: ({ labels }) => labels.length > 1,
  },
  {
    id: 'box',
    title: 'Box',
    caption: 'A box holds the middle half of the runs; the bar is the median.',
    draw: boxes,
    describe: spreadByFamily,
  },
  {
    id: 'growth',
    title: 'Growth',
    caption: 'Lines join the medians.',
    draw: growth,
    describe: medians,
    suits: hasSizes,
  },
  {
    id: 'tail',
    title: 'Tail',
    caption: 'A heavy tail falls slowly, in a nearly straight line.',
    draw: tail,
    describe: spreadByConfiguration,
  },
  {
    id: 'threshold',
    title: 'Threshold',
    caption: 'Above, the share of the answered problems that are satisfiable; below, lines join the medians.',
    draw: threshold,
    describe: satisfiableShares,
    suits: hasSizes,
  },
];
