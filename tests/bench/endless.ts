/** The peak memory of recorded solves that cannot finish, two at a time. `--minutes N` sets how long each runs. */
import { printRow, printTarget } from './figures.ts';
import { PROBLEMS } from './large-inputs.ts';
import { methodOf, withRunner } from './large-runner.ts';

/** Those that keep the most: the largest input, learned clauses that stay, and the longest steps and indices. */
const RUNS = [
  ['random, 1M clauses', 'cdcl'],
  ['circuit, 1M clauses', 'cdcl preset=fast preprocess=true detail=fine'],
  ['random, 1M clauses', 'knuth-l'],
  ['pigeons', 'stalmarck learn=true'],
];

export const benchEndless = ({ minutes }) =>
  withRunner(async ({ save, measure }) => {
    const waiting = RUNS.map(([problem, words]) => ({ problem, words, file: save(PROBLEMS[problem]()) }));
    const peaks = [];
    const work = async () => {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const { problem, words, file } = next;
        const task = { kind: 'solve', file, method: methodOf(words), seconds: 60 * minutes, frameEveryMs: 5000 };
        const { solveMs, steps, megabytes, stopMs, frameMs, verdict = '', gaveUp } = await measure(task);
        console.log(`${words}${gaveUp ? `, which gave up because ${gaveUp}` : ''}`);
        const cells = [solveMs / 1000, steps, megabytes, stopMs, frameMs].map((figure) => figure.toFixed(0));
        printRow(`  on ${problem}`, [...cells, verdict]);
        peaks.push(megabytes);
      }
    };
    printRow('', ['seconds', 'steps', 'peak MB', 'Stop ms', 'frame ms', 'verdict']);
    await Promise.all([work(), work()]);
    const most = Math.max(...peaks);
    printTarget(`${minutes} minutes of solving stay under 1 GB (most ${most.toFixed(0)} MB)`, most < 1024);
  });
