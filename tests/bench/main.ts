/** `npm run bench` runs every benchmark; `npm run bench -- page trace` only those. `--all` adds the long parts. */
import { benchCdcl } from './cdcl.ts';
import { benchLargePage } from './large-page.ts';
import { benchLookahead } from './lookahead.ts';
import { benchPage } from './page.ts';
import { benchParallel } from './parallel.ts';
import { benchProof } from './proof.ts';
import { benchStalmarck } from './stalmarck.ts';
import { benchTrace } from './trace.ts';
import { benchWalksat } from './walksat.ts';

const BENCHMARKS = {
  page: benchPage,
  'large-page': benchLargePage,
  trace: benchTrace,
  cdcl: benchCdcl,
  proof: benchProof,
  stalmarck: benchStalmarck,
  lookahead: benchLookahead,
  walksat: benchWalksat,
  parallel: benchParallel,
};

const named = process.argv.slice(2).filter((word) => !word.startsWith('--'));
for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
  if (!(name in BENCHMARKS))
    throw new Error(`There is no benchmark "${name}"; there are ${Object.keys(BENCHMARKS).join(', ')}`);
  console.log(`\n== ${name}`);
  await BENCHMARKS[name]({ all: process.argv.includes('--all') });
}
