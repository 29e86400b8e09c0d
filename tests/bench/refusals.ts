/** How soon input past each limit is refused, and with how much memory. */
import { printRow, printTarget, whole, worst } from './figures.ts';
import { withRunner } from './large-runner.ts';
import { run } from './timing.ts';
import { expectRefusal, FILES, LINKS } from './too-much.ts';

const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(
  `import { peakMegabytes } from "${new URL('peak.mjs', import.meta.url)}";
  process.on("exit", () => console.log(peakMegabytes()));`,
)}`;

export const REFUSAL_COLUMNS = ['median ms', 'longest ms', 'MB'];

/** A file goes to the built command, and a link to the page's parser. The time is the whole process's. */
async function refusals({ save, measure }) {
  printRow('past a limit', REFUSAL_COLUMNS);
  const rows = [];
  const solve = (file) => {
    const { stdout, stderr } = run(process.execPath, ['--import', PRINT_PEAK, 'build/dilemma.js', 'solve', file]);
    return { message: stderr, megabytes: Number(stdout) };
  };
  for (const [name, make] of Object.entries({ ...FILES, ...LINKS })) {
    const content = make();
    if (!content) {
      console.log(`Skipping the ${name}: its packer is not on the PATH`);
      continue;
    }
    const file = save(content);
    const refuse = async () => {
      const started = performance.now();
      const outcome = name in LINKS ? await measure({ kind: 'link', file }) : solve(file);
      return { ...outcome, ms: performance.now() - started };
    };
    rows.push(await refusalRow(name, refuse));
  }
  printRefusalTargets(rows);
}

/** Tries a case three times, and prints the median time, the longest, and the most memory. */
export async function refusalRow(name, refuse) {
  const tries = [await refuse(), await refuse(), await refuse()].sort((a, b) => a.ms - b.ms);
  for (const { message } of tries) expectRefusal(name, message);
  const row = { name, ms: tries[1].ms, longest: tries[2].ms, megabytes: worst(tries, 'megabytes').megabytes };
  printRow(name, [row.ms, row.longest, row.megabytes].map(whole));
  return row;
}

export function printRefusalTargets(rows) {
  const [{ ms, name }, { longest }, { megabytes }] = ['ms', 'longest', 'megabytes'].map((key) => worst(rows, key));
  printTarget(`refused within 2 s (median ${whole(ms)} ms for ${name}; longest try ${whole(longest)} ms)`, ms <= 2000);
  printTarget(`refused under 1 GB (most ${whole(megabytes)} MB)`, megabytes < 1024);
}

export const benchRefusals = () => withRunner(refusals);
