/** Each ready experiment is held to its words. To be quick, these take its first few seeds; DILEMMA_FULL=1 takes all. */
import { expect, test } from 'vitest';
import { READY_EXPERIMENTS, readyExperiment } from '../../src/course/experiments.ts';
import { readExperiment } from '../../src/run/compare/address.ts';
import { planOf } from '../../src/run/compare/experiment.ts';
import { disagreements, pointsOf, quantile } from '../../src/run/compare/results.ts';
import { resultsFor } from '../support/crew.ts';

/** Runs it, and gives the points of its own plot by the starts of a family and a label. */
async function plotted(id, reduced) {
  const { fields, view } = readyExperiment(id);
  const { experiment } = readExperiment(fields);
  const {
    seeds,
    sizes,
    repeats = experiment.repeats,
    work = experiment.limit.work,
  } = process.env.DILEMMA_FULL ? {} : reduced;
  const families = experiment.families.map((each) => ({
    ...each,
    seeds: each.seeds.slice(0, seeds),
    sizes: each.sizes.slice(0, sizes),
  }));
  const results = await resultsFor(planOf({ ...experiment, families, repeats, limit: { ...experiment.limit, work } }));
  expect(disagreements(results)).toEqual([]);
  expect(results.filter(({ ending }) => ending === 'failed' || ending === 'out of time')).toEqual([]);
  const points = pointsOf(results, view.by);
  const runs = (family, start, size) =>
    points.filter(
      ({ subject, label }) =>
        subject.family.startsWith(family) && label.startsWith(start) && (!size || subject.recipe.size === size),
    );
  const median = (...which) => quantile(runs(...which), 0.5);
  return { runs, median, families };
}

const CLAIMS = {
  async families() {
    const { median } = await plotted('families', { seeds: 1, sizes: 2, work: 3e6 });
    expect(median('Random', 'Lookahead')).toBeLessThan(median('Random', 'CDCL'));
    expect(median('Random', 'Lookahead')).toBeLessThan(median('Random', 'Stålmarck'));
    for (const rival of ['Stålmarck', 'Lookahead'])
      expect(median('Adder', rival)).toBeGreaterThan(10 * median('Adder', 'CDCL'));
    const factors = ['Adder', 'Parity', 'Van der', 'Graph'].map(
      (family) => median(family, 'Stålmarck') / median(family, 'CDCL'),
    );
    expect(Math.min(...factors)).toBeGreaterThan(1);
    expect(Math.max(...factors)).toBeGreaterThan(10 * Math.min(...factors));
  },

  async tails() {
    const { runs, median } = await plotted('tails', { repeats: 20 });
    const plain = runs('', 'No restarts');
    const longest = Math.max(...plain.map(({ outcome }) => outcome.counts.conflicts));
    expect(longest).toBeGreaterThan(50 * quantile(plain, 0.5));
    for (const schedule of ['Geometric', 'Inner', 'Luby'])
      expect(quantile(runs('', schedule), 1)).toBeLessThan(longest / 10);
    const unsaved = runs('', 'Luby').filter(({ label }) => label === 'Luby');
    expect(median('', 'Luby, saved') / quantile(unsaved, 0.5)).toBeGreaterThan(1.5);
  },

  async ladder() {
    const { median } = await plotted('ladder', { seeds: 3 });
    const gain = (family, rung) => median(family, `${rung - 1}.`) / median(family, `${rung}.`);
    for (const family of ['Random', 'Parity']) {
      for (const rung of [2, 4, 5]) expect(gain(family, rung)).toBeGreaterThan(2);
      for (const rung of [3, 6]) expect(gain(family, rung)).toSatisfy((factor) => factor > 0.7 && factor < 1.5);
    }
    expect([gain('Random', 7) > 3, gain('Random', 8) > 3]).toEqual([true, false]);
    expect([gain('Parity', 7) > 3, gain('Parity', 8) > 3]).toEqual([false, true]);
  },

  async heuristics() {
    const { median } = await plotted('heuristics', { seeds: 7, sizes: 5 });
    for (const label of ['VSIDS', 'EVSIDS', 'BerkMin', 'VMTF', 'CMTF']) {
      for (const family of ['Random', 'Adder'])
        expect(median(family, 'Random')).toBeGreaterThan(3 * median(family, label));
      expect(median('Random', 'DLIS')).toBeLessThan(1.25 * median('Random', label));
      expect(median('Adder', 'DLIS')).toBeGreaterThan(3 * median('Adder', label));
      expect(median('Adder', 'In order')).toBeLessThanOrEqual(median('Adder', label));
    }
  },

  async threshold() {
    const { runs, median, families } = await plotted('threshold', { seeds: 10 });
    const { sizes } = families[0];
    const share = (size) =>
      runs('', '', size).filter(({ ending }) => ending === 'SAT').length / runs('', '', size).length;
    for (const size of sizes.filter((each) => each <= 400)) expect(share(size)).toBeGreaterThanOrEqual(0.8);
    for (const size of sizes.filter((each) => each >= 460)) expect(share(size)).toBeLessThanOrEqual(0.2);
    const efforts = sizes.map((size) => median('', '', size));
    const peak = Math.max(...efforts);
    expect(sizes[efforts.indexOf(peak)]).toSatisfy((size) => size >= 400 && size <= 460);
    expect(Math.max(efforts[0], efforts.at(-1))).toBeLessThan(peak / 3);
  },

  async depth() {
    const { median, families } = await plotted('depth', { seeds: 1, sizes: 2, work: 5e5 });
    for (const size of families[0].sizes) {
      expect(median('Parity', 'Equivalences', size)).toBeLessThan(median('Parity', 'Assignments', size));
      expect(median('Parity', 'Affine', size)).toBeLessThan(median('Parity', 'Equivalences', size));
    }
    for (const size of families[1].sizes) {
      const depths = ['Assignments', 'Equivalences', 'Affine', 'Implications', 'BDDs'].map((label) =>
        median('Pigeon', label, size),
      );
      expect(depths).toEqual([size - 1, size - 1, size - 1, size - 2, size - 2]);
    }
  },

  async pigeonhole() {
    const { median, families } = await plotted('pigeonhole', { sizes: 5 });
    const { sizes } = families[0];
    const growth = (label) => sizes.slice(1).map((size) => median('', label, size) / median('', label, size - 1));
    for (const label of ['DPLL', 'CDCL, textbook', 'CDCL, MiniSat', 'CDCL, fast']) {
      expect(Math.min(...growth(label))).toBeGreaterThan(2.5);
      expect(growth(label).at(-1)).toBeLessThanOrEqual(growth('DPLL').at(-1));
    }
  },
};

test.each(READY_EXPERIMENTS)('$title shows what it says', ({ id }) => CLAIMS[id]());
