/**
 * `npm run bench` runs every benchmark but `endless`; `npm run bench -- page trace` only those. `--all` adds the long
 * parts, and `--minutes N` is for `endless`.
 */
import { parseArgs } from 'node:util';
import { benchCdcl } from './cdcl.ts';
import { benchEndless } from './endless.ts';
import { benchLarge } from './large.ts';
import { benchLargePage } from './large-page.ts';
import { benchLookahead } from './lookahead.ts';
import { benchPage } from './page.ts';
import { benchParallel } from './parallel.ts';
import { benchProof } from './proof.ts';
import { benchRefusals } from './refusals.ts';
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
  large: benchLarge,
  refusals: benchRefusals,
  endless: benchEndless,
};

const { values, positionals: named } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean', default: false }, minutes: { type: 'string', default: '10' } },
});
for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS).filter((each) => each !== 'endless')) {
  if (!(name in BENCHMARKS))
    throw new Error(`There is no benchmark "${name}"; there are ${Object.keys(BENCHMARKS).join(', ')}`);
  console.log(`\n== ${name}`);
  await BENCHMARKS[name]({ all: values.all, minutes: Number(values.minutes) });
}
