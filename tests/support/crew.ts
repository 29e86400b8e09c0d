import { readExperiment } from '../../src/run/compare/address.ts';
import { planOf } from '../../src/run/compare/experiment.ts';
import { runLab } from '../../src/run/compare/lab.ts';
import { resultsOf } from '../../src/run/compare/results.ts';
import { Trials } from '../../src/worker/trials.ts';

/** A worker in this thread. One that is abandoned fails its call, as a real one does. */
export function handOf(api) {
  let fail = () => {};
  return {
    lost: false,
    call: (action) =>
      new Promise((resolve, reject) => {
        fail = reject;
        action(api).then(resolve, reject);
      }),
    abandon(why) {
      this.lost = true;
      fail(new Error(why));
    },
  };
}

export const crewOf = (size = 1, makeApi = () => new Trials(), signal = new AbortController().signal) => ({
  size,
  signal,
  hire: () => handOf(makeApi()),
});

export const planFor = (fields) => planOf(readExperiment(fields).experiment);

export async function resultsFor(plan, crew = crewOf()) {
  const outcomes = [];
  await runLab(plan, crew, (cell, outcome) => {
    outcomes[cell] = outcome;
  });
  return resultsOf(plan, outcomes);
}
