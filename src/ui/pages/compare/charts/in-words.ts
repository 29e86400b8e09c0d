/** What each plot shows, in sentences. */
import { counted, formatCount } from '../../../../explain/text.ts';
import { groupsOf, MEASURES, type Point, quantile } from '../../../../run/compare/results.ts';
import { formatMeasured } from '../wording.ts';
import type { Sketch } from './marks.ts';

export type Data = Omit<Sketch, 'width' | 'height'>;
export type Describe = (data: Data) => string[];

const QUANTILES = { least: 0, 'lower quartile': 0.25, median: 0.5, 'upper quartile': 0.75, most: 1 };

const isAnswered = ({ value }: Point): boolean => value < Infinity;
const unitOf = ({ measure }: Data): string => MEASURES[measure].title.toLowerCase();

function amountAt(runs: readonly Point[], share: number, { measure }: Data): string {
  const value = quantile(runs, share);
  return value < Infinity ? formatMeasured(value, measure) : 'no answer';
}

function spreads(data: Data, nameOf: (point: Point) => string): string[] {
  return Array.from(groupsOf(data.points, nameOf), ([name, runs]) => {
    const amounts = Object.entries(QUANTILES).map(([word, share]) => `${word} ${amountAt(runs, share, data)}`);
    const answered = `${formatCount(runs.filter(isAnswered).length)} of ${counted(runs.length, 'run')} answered`;
    return `${name}: ${answered}. In ${unitOf(data)}: ${amounts.join('; ')}.`;
  });
}

export const spreadByConfiguration: Describe = (data) => spreads(data, ({ label }) => label);

export const spreadByFamily: Describe = (data) =>
  spreads(data, ({ label, subject }) => `${label} on ${subject.family}`);

export const wins: Describe = (data) => {
  const [across, up] = data.pair;
  const [first, second] = [up, across].map((column) => data.plan.labels[column]);
  return Array.from(
    groupsOf(data.points, ({ subject }) => subject.family),
    ([family, runs]) => {
      const pairs = Array.from(groupsOf(runs, ({ row }) => row).values(), (both) =>
        [up, across].flatMap((column) => both.find((run) => run.column === column)?.value ?? []),
      ).filter(({ length }) => length === 2);
      const count = (holds: (a: number, b: number) => boolean): string =>
        formatCount(pairs.filter(([a, b]) => holds(a, b)).length);
      const better = `${first} is the better on ${count((a, b) => a < b)}, and ${second} on ${count((a, b) => a > b)}`;
      const rest = `${count((a, b) => a === b && a < Infinity)} tied, and ${count((a, b) => a === b && a === Infinity)} with no answer from either`;
      return `${family}, ${counted(pairs.length, 'problem')} by ${unitOf(data)}: ${better}; ${rest}.`;
    },
  );
};

/** A line for each group of generated problems that come in several sizes. */
function bySize(points: readonly Point[], nameOf: (point: Point) => string, read: (runs: Point[]) => string): string[] {
  return [...groupsOf(points, nameOf)].flatMap(([name, runs]) => {
    const sizes = groupsOf(runs, ({ subject: { recipe } }) => (typeof recipe === 'string' ? 0 : recipe.size));
    const readings = Array.from(sizes, ([size, same]) => `${read(same)} at size ${size}`);
    return sizes.size > 1 ? `${name}: ${readings.join('; ')}.` : [];
  });
}

export const medians: Describe = (data) =>
  bySize(
    data.points,
    ({ label, subject }) => `${label} on ${subject.family}, median ${unitOf(data)}`,
    (runs) => amountAt(runs, 0.5, data),
  );

export const satisfiableShares: Describe = (data) => [
  ...bySize(
    data.points.filter(isAnswered),
    ({ subject }) => `${subject.family}, satisfiable among the answered`,
    (runs) => {
      const problems = [...groupsOf(runs, ({ subject }) => subject.name).values()];
      return `${problems.filter(([{ ending }]) => ending === 'SAT').length} of ${problems.length}`;
    },
  ),
  ...medians(data),
];
