/** How soon input past each limit is refused, and with how much memory. */
import { printRow, printTarget, whole, worst } from './figures.ts';
import { withRunner } from './large-runner.ts';
import { run } from './timing.ts';
import { expectRefusal, FILES, LINKS } from './too-much.ts';

const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(
  `import { peakMegabytes } from "${new URL('peak.mjs', import.meta.url)}";
  process.on("exit", () => console.log(peakMegabytes()));`,
)}`;

/** A file goes to the built command, and a link to the page's parser. The time is the whole process's. */
async function refusals({ save, measure }) {
  printRow('past a limit', ['ms', 'MB']);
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
    const started = performance.now();
    const { message, megabytes } = name in LINKS ? await measure({ kind: 'link', file }) : solve(file);
    const ms = performance.now() - started;
    expectRefusal(name, message);
    rows.push({ name, ms, megabytes });
    printRow(name, [whole(ms), whole(megabytes)]);
  }
  printRefusalTargets(rows);
}

export function printRefusalTargets(rows) {
  const [slowest, { megabytes }] = [worst(rows, 'ms'), worst(rows, 'megabytes')];
  printTarget(`refused within 2 s (slowest ${whole(slowest.ms)} ms, ${slowest.name})`, slowest.ms <= 2000);
  printTarget(`refused under 1 GB (most ${whole(megabytes)} MB)`, megabytes < 1024);
}

export const benchRefusals = () => withRunner(refusals);
