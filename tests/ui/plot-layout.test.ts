import { expect, test } from 'vitest';
import { readExperiment } from '../../src/run/compare/address.ts';
import { planOf } from '../../src/run/compare/experiment.ts';
import { threshold } from '../../src/ui/pages/compare/charts/growth.ts';
import { seriesOfFamily } from '../../src/ui/pages/compare/charts/marks.ts';
import { colourOf, shapeOf } from '../../src/ui/pages/compare/charts/series.ts';

const fields = { p1: 'pigeonhole size=3..7', p2: 'random-ksat size=20,40', c1: 'dpll', c2: 'cdcl' };
const plan = planOf(readExperiment(fields).experiment);

test('the threshold plots of two families stand side by side, within the pane', () => {
  const plots = threshold({ plan, points: [], measure: 'time', pair: [0, 1], width: 1000, height: 500 });
  expect(plots.map(({ width, height, x }) => [width, height, x.label?.split(':')[0]])).toEqual([
    [500, 170, undefined],
    [500, 170, undefined],
    [500, 330, 'Pigeonhole'],
    [500, 330, 'Random k-SAT'],
  ]);
});

test('a family has neither the colour nor the shape of a configuration', () => {
  const series = [0, 1, seriesOfFamily(plan, 0), seriesOfFamily(plan, 1)];
  for (const look of [colourOf, shapeOf]) expect(new Set(series.map(look)).size).toBe(4);
});
