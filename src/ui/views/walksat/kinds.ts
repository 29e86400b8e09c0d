import type { Point } from '../../../explain/walksat/progress.ts';

/** One mark for each kind of step, in the chart and wherever else it is named. */
export const MARKS: Readonly<Record<Point['kind'], string>> = { start: '■', free: '○', greedy: '●', noisy: '▲' };
